import type { Instant } from "@tickwise/scheduler";
import { realDateNow, realHrtime, realNow } from "@tickwise/scheduler/internal/engine";
import { fromLocal, resolveZone, toEpochMs } from "@tickwise/scheduler/internal/helpers";
import { lagOf } from "./points.js";

/** The option of a `TestScheduler` that places it on the globe. */
export interface ZoneOptions {
  /**
   * The time zone of `Date` and `Intl` while they are virtual, as an IANA name such as
   * `"Europe/Berlin"`. A `start` without an offset is read in this zone if you set one, and
   * otherwise as UTC. Default: the machine's zone.
   */
  timeZone?: string;
}

/** What the host's clocks read when `clock` is 0, in milliseconds. */
export interface StartReadings {
  readonly wall: number;
  readonly monotonic: number;
  readonly hrtime: number;
  /** The real `performance.now()` when the scheduler was made. */
  readonly real: number;
  /** Whether they carry on from real time. */
  readonly isNow: boolean;
}

interface Clock {
  readonly startReadings: StartReadings;
  readonly engine: { readonly clock: number };
}

/** The furthest readings of any `"now"` clock, and the latest such clock, which may still move. */
const reached = { wall: 0, monotonic: 0, hrtime: 0 };
let latest: Clock | undefined;

/** Checks `start` and `timeZone`, and works out where each clock begins. */
export function settleStart(options: ZoneOptions & { start?: Instant }): {
  start: number;
  timeZone: string | undefined;
  startReadings: StartReadings;
} {
  const { start = 0 } = options;
  const timeZone = options.timeZone === undefined ? undefined : resolveZone(options.timeZone);
  const startReadings =
    start === "now"
      ? carryOn()
      : {
          wall: readInZone("start", start, timeZone),
          monotonic: 0,
          hrtime: 0,
          real: realNow(),
          isNow: false,
        };
  return { start: startReadings.wall, timeZone, startReadings };
}

/** Milliseconds since 1970. Text without an offset is read in `timeZone`, or else UTC. */
export function readInZone(name: string, date: Instant, timeZone: string | undefined): number {
  return toEpochMs(name, date, (local) => (timeZone ? fromLocal(local, timeZone) : local));
}

/** What `performance.now()` reads on a clock. */
export function monotonicTime(clock: Clock): number {
  return clock.startReadings.monotonic + clock.engine.clock - lagOf(clock);
}

/** Keeps later `"now"` clocks from starting before where this one is. */
export function noteReached(clock: Clock | undefined): void {
  if (!clock?.startReadings.isNow) return;
  const before = latest;
  latest = clock;
  for (const { startReadings, engine } of before ? [before, clock] : [clock]) {
    for (const key of ["wall", "monotonic", "hrtime"] as const) {
      reached[key] = Math.max(reached[key], startReadings[key] + engine.clock);
    }
  }
}

/** In whole milliseconds, so that differences between readings have no rounding error. */
function carryOn(): StartReadings {
  noteReached(latest);
  const real = realNow();
  return {
    wall: Math.ceil(Math.max(reached.wall, realDateNow())),
    monotonic: Math.ceil(Math.max(reached.monotonic, real)),
    hrtime: Math.ceil(Math.max(reached.hrtime, realHrtime())),
    real,
    isNow: true,
  };
}
