import { formatMs } from "@tickwise/scheduler/internal/helpers";
import type { CheckedLimit } from "../../limits/limit.js";
import { originOf } from "../../limits/windows.js";
import type { Contract } from "./contract.js";

const RECENT = Date.UTC(2025, 0, 1);
/** How far into its window a run starts, where the windows are on the wall clock. */
const INTO_WINDOW = 0.3;

function fixedWindows(limits: readonly CheckedLimit[]) {
  return limits.flatMap((limit) =>
    limit.kind === "window" && limit.window === "fixed" ? limit : [],
  );
}

/** Where the first fixed window from time 0 on starts. Other limits have no edges of their own. */
export function firstEdge(limit: CheckedLimit, wallStart: number): number {
  if (limit.kind !== "window" || limit.window !== "fixed") return 0;
  return ((originOf(limit, wallStart) % limit.per) + limit.per) % limit.per;
}

/**
 * A wall clock for a limiter that takes a time of 0 for long ago, as many do. Windows that count
 * from 1970 have an edge there, as they have at 0, so a number as `origin` means the same. Those
 * with a date as `origin` have none, or a limiter that counts from its creation would pass.
 */
export function usualStart({ limits }: Contract): number {
  const windows = fixedWindows(limits);
  const period = commonPeriod(windows);
  const onEdge = period > RECENT ? 0 : Math.ceil(RECENT / period) * period;
  const dated = windows.filter(({ originIsDate }) => originIsDate);
  const step = commonPeriod(windows.filter(({ originIsDate }) => !originIsDate));
  if (dated.length === 0 || step > RECENT) return onEdge;

  const steps = Math.ceil((INTO_WINDOW * Math.min(...dated.map(({ per }) => per))) / step);
  const starts = [0, 1, 2, 3].map((more) => onEdge + (steps + more) * step);
  const edgesAt = (start: number) => dated.filter((limit) => firstEdge(limit, start) === 0).length;
  return starts.reduce((best, start) => (edgesAt(start) < edgesAt(best) ? start : best));
}

/** The least time that holds a whole number of each window, or `Infinity` if one has a fraction. */
function commonPeriod(windows: readonly { per: number }[]): number {
  const divisor = (a: number, b: number): number => (b === 0 ? a : divisor(b, a % b));
  if (!windows.every(({ per }) => Number.isInteger(per))) return Infinity;
  return windows.reduce((multiple, { per }) => (multiple / divisor(multiple, per)) * per, 1);
}

/** Says where the fixed windows lie, if the wall clock's have their edges elsewhere than the run's. */
export function originHint({ limits }: Contract, wallStart: number): string | undefined {
  const start = `The run starts at ${new Date(wallStart).toISOString()}`;
  for (const limit of fixedWindows(limits)) {
    const windows = `fixed windows of ${formatMs(limit.per)} ms`;
    const edge = firstEdge(limit, wallStart);
    if (limit.originIsDate && edge > 0) {
      return `${start}, so the ${windows} have their first edge at ${formatMs(edge)}.`;
    }
    if (!limit.originIsDate && limit.origin === 0 && wallStart % limit.per !== 0) {
      return (
        `${start}, and the ${windows} count from there. If the limiter's follow the wall clock, ` +
        'give a date as origin, such as "1970-01-01".'
      );
    }
  }
  return undefined;
}
