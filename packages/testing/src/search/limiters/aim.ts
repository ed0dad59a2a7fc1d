import type { CheckedLimit } from "../../limits/limit.js";
import {
  expectedLateness,
  LONGEST_SPAN,
  ROUNDING_ERROR,
  scaleOf,
  type Contract,
  type Scale,
} from "./contract.js";

/** Given when a request would like to come, gives the first whole millisecond at which it may. */
export type Pacer = (wanted: number) => number;

/** The measures of a limit, as it can be reached past the other limits of its contract. */
export interface Aim extends Scale {
  readonly limit: CheckedLimit;
  /** How long the other limits take to let it fill. */
  readonly lead: number;
  /** Set where the other limits would refuse the bursts that fill it. */
  readonly newPacer?: (() => Pacer) | undefined;
}

/** A bucket that refills nearly as fast as the other limits let it drain is tried for so long. */
const MOST_TO_FILL = 10_000;

export function aimsOf(contract: Contract): Aim[] {
  const late = expectedLateness(contract);
  return contract.limits.flatMap((limit) => {
    const aim = aimPast(contract, limit, late) ??
      aimPast(contract, limit, 0) ?? { limit, ...scaleOf(limit), lead: 0 };
    const hasBlock = limit.kind === "window" && limit.blockFor > 0;
    return hasBlock ? [aim, { ...aim, step: limit.blockFor }] : [aim];
  });
}

/** Gives nothing if the other limits, each `late` ms late, never let this one be passed. */
function aimPast({ limits, excess }: Contract, limit: CheckedLimit, late: number): Aim | undefined {
  const scale = scaleOf(limit);
  const others = limits.filter((other) => other !== limit);
  const newPacer = () => pacerOf(others, late);
  const [past, own] = [newPacer(), pacerOf([limit], 0)];
  for (let size = 0; size <= Math.max(MOST_TO_FILL, 2 * scale.size); size++) {
    const lead = past(0);
    if (lead > LONGEST_SPAN) break;
    const isFull = limit.kind === "concurrency" ? size === scale.size : own(lead) > lead;
    if (!isFull) continue;
    const aim = { limit, ...scale, size, lead };
    if (lead === 0) return aim;
    // The first call must still be in progress when the other limits let one too many start.
    const duration = scale.step + 2 * lead;
    return {
      ...aim,
      ...(limit.kind === "concurrency" && { step: duration }),
      // A queue keeps the pace by itself.
      newPacer: excess === "refused" ? newPacer : undefined,
    };
  }
  return undefined;
}

/** The fastest pace that keeps all the limits, for calls of 1 ms. It takes each window as sliding. */
function pacerOf(limits: readonly CheckedLimit[], late: number): Pacer {
  const times: number[] = [];
  const rules = limits.map((limit) => {
    const { size, step, span } = scaleOf(limit);
    const hold = limit.kind === "concurrency" ? 1 : step;
    let fullAt = -Infinity;
    return (): number => {
      if (limit.kind !== "bucket") return (times.at(-size) ?? -Infinity) + hold;
      if (times.length > 0) fullAt = Math.max(fullAt, times.at(-1)!) + step;
      return times.length < size ? -Infinity : fullAt - span + step;
    };
  });
  return (wanted) => {
    const free = Math.max(...rules.map((freeAt) => freeAt()));
    const time = Math.max(wanted, times.at(-1) ?? 0, Math.ceil(free + late - ROUNDING_ERROR));
    times.push(time);
    return time;
  };
}
