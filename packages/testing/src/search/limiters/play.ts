import { checkFunction, isThenable } from "@tickwise/scheduler/internal/helpers";
import { TestScheduler } from "../../test-scheduler.js";
import { largest, scaleOf, type Contract } from "./contract.js";
import { watchForSpin } from "./spin.js";
import type { Traffic } from "./traffic.js";

/** Gives the function that a new limiter puts in front of `call`. */
export type CreateLimiter = (
  call: (id: number) => Promise<void>,
  scheduler: TestScheduler,
) => ((id: number) => unknown) | PromiseLike<(id: number) => unknown>;

/** A request that was made. Its id is its place in the list, from 1. */
export interface Request {
  readonly time: number;
  readonly duration: number;
  /** How often it reached `call`. */
  calls: number;
  /** What the limited function threw or rejected with. */
  thrown?: { readonly error: unknown };
}

/** A call that the limiter made. */
export interface Call {
  readonly id: unknown;
  readonly time: number;
  readonly end: number;
}

/** What a limiter did with some traffic, as plain data. */
export interface Log {
  readonly requests: Request[];
  readonly calls: Call[];
  readonly wallStart: number;
  /** When the last call so far ends. */
  busyUntil: number;
  /** When the run ended. */
  end: number;
  /** What ended it early, such as an error in one of the limiter's timers. */
  crash?: { readonly error: unknown };
  /** Whether that was a timer which fires too often. */
  spins: boolean;
}

/** A limiter with a timer that never stops is given up on after so many waits without a call. */
const QUIET_WAITS = 4;
/** A wait grows with the tolerance, up to so many spans of the limit. */
const LONGEST_WAIT = 16;

/** Sends the traffic through a new limiter on a fresh scheduler. Throws only what `create` throws. */
export async function play(
  create: CreateLimiter,
  traffic: Traffic,
  contract: Contract,
  scheduler: TestScheduler,
): Promise<Log> {
  const log: Log = {
    requests: [],
    calls: [],
    wallStart: scheduler.now(),
    busyUntil: 0,
    end: 0,
    spins: false,
  };
  let created = false;
  try {
    await scheduler.run(async () => {
      const limited = await create(recordCalls(scheduler, log), scheduler);
      checkFunction("The result of create()", limited);
      created = true;
      watchForSpin(scheduler, log, contract, () => (log.spins = true));
      const ready = Math.ceil(scheduler.clock);
      for (const { time, count, duration } of traffic) {
        // What is due at an instant runs first, so a window that closes on a timer has closed.
        await scheduler.advanceToAsync(Math.max(ready + time, scheduler.clock));
        for (let made = 0; made < count; made++) {
          send(limited, { time: scheduler.clock, duration, calls: 0 }, log);
        }
      }
      await drain(scheduler, log, contract);
    });
  } catch (error) {
    if (!created) throw error;
    log.crash = { error };
  }
  log.end = scheduler.clock;
  return log;
}

function recordCalls(scheduler: TestScheduler, log: Log): (id: number) => Promise<void> {
  // Calls that end together share a timer, since each timer costs a turn of the real event loop.
  const endings = new Map<number, Promise<void>>();
  return (id) => {
    const request = typeof id === "number" ? log.requests[id - 1] : undefined;
    const end = scheduler.clock + (request?.duration ?? 1);
    if (request) request.calls++;
    log.calls.push({ id, time: scheduler.clock, end });
    log.busyUntil = Math.max(log.busyUntil, end);
    if (!endings.has(end)) {
      endings.set(end, new Promise((resolve) => scheduler.scheduleAbsolute(end, () => resolve())));
    }
    // A promise of its own, because a limiter may keep its running calls in a Set.
    return endings.get(end)!.then();
  };
}

function send(limited: (id: number) => unknown, request: Request, log: Log): void {
  const note = (error: unknown): void => void (request.thrown = { error });
  try {
    const result = limited(log.requests.push(request));
    if (isThenable(result)) result.then(() => {}, note);
  } catch (error) {
    note(error);
  }
}

/** Moves the clock until the limiter has nothing queued, or has made no call for long. */
async function drain(scheduler: TestScheduler, log: Log, contract: Contract): Promise<void> {
  const { requests, calls } = log;
  const span = largest(contract.limits.map(scaleOf), "span");
  const hasSlots = contract.limits.some(({ kind }) => kind === "concurrency");
  const patience = Math.min(span + Math.ceil(contract.tolerance), LONGEST_WAIT * span);
  for (let quiet = 0; quiet < QUIET_WAITS && calls.length <= requests.length;) {
    const before = calls.length;
    const owesCalls = contract.excess === "queued" && before < requests.length;
    const busy = owesCalls && hasSlots ? log.busyUntil - scheduler.clock : 0;
    await scheduler.advanceByAsync(Math.max(busy, owesCalls && quiet > 0 ? patience : span));
    // One step more, however far off, so that a limiter that is only slow is not said to lose.
    if (!(await scheduler.stepAsync())) return;
    quiet = calls.length > before ? 0 : quiet + 1;
  }
}
