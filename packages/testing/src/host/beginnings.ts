import type { Instant } from "@tickwise/scheduler";
import { behind, nodeModule, realNow } from "@tickwise/scheduler/internal/engine";
import { fromLocal, resolveZone, toEpochMs } from "@tickwise/scheduler/internal/helpers";

/** The option of a `TestScheduler` that places it on the globe. */
export interface ZoneOptions {
  /**
   * The IANA zone of `Date` and `Intl` while host time is installed. A `start` without an offset is
   * read in it. Default: the host's own zone stays, and such a `start` is UTC.
   */
  timeZone?: string;
}

/** What the host's clocks read when `clock` is 0, in milliseconds. */
export interface Beginnings {
  readonly wall: number;
  readonly monotonic: number;
  readonly hrtime: number;
  /** The real `performance.now()` when the scheduler was made. */
  readonly real: number;
  /** Whether they carry on from real time. */
  readonly isNow: boolean;
}

interface Clock {
  readonly beginnings: Beginnings;
  readonly engine: { readonly clock: number };
}

export const realDateNow = behind(Date.now);
export const realParse = behind(Date.parse);
const realHrtime = behind(nodeModule<{ hrtime?: () => [number, number] }>("process")?.hrtime);
/** The furthest readings of any `"now"` clock, and the latest such clock, which may still move. */
const reached = { wall: 0, monotonic: 0, hrtime: 0 };
let latest: Clock | undefined;

/** Checks `start` and `timeZone`, and works out where each clock begins. */
export function settleStart(options: ZoneOptions & { start?: Instant }): {
  start: number;
  timeZone: string | undefined;
  beginnings: Beginnings;
} {
  const { start = 0 } = options;
  const timeZone = options.timeZone === undefined ? undefined : resolveZone(options.timeZone);
  const beginnings =
    start === "now"
      ? carryOn()
      : {
          wall: readInZone("start", start, timeZone),
          monotonic: 0,
          hrtime: 0,
          real: realNow(),
          isNow: false,
        };
  return { start: beginnings.wall, timeZone, beginnings };
}

/** Milliseconds since 1970. Text without an offset is read in `timeZone`, or else UTC. */
export function readInZone(name: string, date: Instant, timeZone: string | undefined): number {
  return toEpochMs(name, date, (local) => (timeZone ? fromLocal(local, timeZone) : local));
}

/** What `performance.now()` reads on a clock. */
export function monotonicTime({ beginnings, engine }: Clock): number {
  return beginnings.monotonic + engine.clock;
}

/** Keeps later `"now"` clocks from starting before where this one is. */
export function noteReached(clock: Clock | undefined): void {
  if (!clock?.beginnings.isNow) return;
  const before = latest;
  latest = clock;
  for (const { beginnings, engine } of before ? [before, clock] : [clock]) {
    for (const key of ["wall", "monotonic", "hrtime"] as const) {
      reached[key] = Math.max(reached[key], beginnings[key] + engine.clock);
    }
  }
}

/** In whole milliseconds, so that differences between readings have no float noise. */
function carryOn(): Beginnings {
  noteReached(latest);
  const [seconds, nanos] = realHrtime?.() ?? [0, 0];
  const real = realNow();
  return {
    wall: Math.ceil(Math.max(reached.wall, realDateNow())),
    monotonic: Math.ceil(Math.max(reached.monotonic, real)),
    hrtime: Math.ceil(Math.max(reached.hrtime, seconds * 1000 + nanos / 1e6)),
    real,
    isNow: true,
  };
}
