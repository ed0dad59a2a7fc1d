// Makes and finds engines. It loads no RxJS, so that a process under `auto` need not.
import type { Engine } from "../engine/engine.js";
import { RunLoop } from "../engine/run-loop.js";
import { checkNumber, mustBe, numbers } from "../input/check.js";
import type { Instant } from "../input/instant.js";

/** Options of a `VirtualTimeScheduler`. */
export interface VirtualTimeOptions {
  /**
   * The date and time at which the clock starts: a `Date`, milliseconds since 1970, a date as text,
   * or `"now"` for the real present. Text without an offset is UTC, unless there is a `timeZone`.
   * Default: 0, or `"now"` under `useVirtualTime`.
   */
  start?: Instant;
  /**
   * How many virtual milliseconds work waits if it is scheduled with no delay, or a negative one.
   * Default: 1, or 0 on a plain `VirtualTimeScheduler`.
   */
  zeroDelay?: number;
  /**
   * How many timers and other scheduled actions may run before work that keeps coming is taken to
   * be endless, and the test fails. Default: 1,000,000.
   */
  maxActions?: number;
  /**
   * How many timers and other actions remember the line that scheduled them, for failure messages.
   * Each costs a stack trace, which is slow. Default: 200.
   */
  maxOrigins?: number;
}

export const VIRTUAL_TIME_OPTIONS = ["start", "zeroDelay", "maxActions", "maxOrigins"];

let readEngine: (scheduler: object) => Engine | undefined = () => undefined;

/** Checks the options, and makes an engine whose wall clock reads `wallStart` at 0. */
export function createEngine(options: VirtualTimeOptions, wallStart: number): RunLoop {
  const { zeroDelay = 0, maxActions = 1_000_000, maxOrigins = 200 } = options;
  const loop = new RunLoop(
    checkNumber("zeroDelay", zeroDelay, numbers.time),
    checkNumber("maxActions", maxActions, numbers.count),
    checkNumber("maxOrigins", maxOrigins, numbers.wholeOrInfinity),
  );
  loop.facts.wallStart = wallStart;
  return loop;
}

/** For `VirtualTimeScheduler`, which keeps its engine in a private field. */
export function findEnginesWith(read: typeof readEngine): void {
  readEngine = read;
}

/** The engine behind a scheduler, for the rest of the kit. */
export function engineOf(scheduler: object): Engine {
  const engine = readEngine(Object(scheduler));
  if (engine) return engine;
  throw new TypeError(mustBe("scheduler", "a TestScheduler or VirtualTimeScheduler", scheduler));
}
