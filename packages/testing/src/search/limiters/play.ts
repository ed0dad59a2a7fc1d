import { StuckError } from "@tickwise/scheduler/internal/engine";
import { checkFunction, mustBe } from "@tickwise/scheduler/internal/helpers";
import { registries } from "../../doubles/registry.js";
import { enter } from "../../scope/enter.js";
import type { TestScheduler } from "../../test-scheduler.js";
import { largest, scaleOf, type Contract } from "./contract.js";
import { disposerOf } from "./dispose.js";
import { Disturber } from "./disturber.js";
import type { Log, Plan, Untruth } from "./log.js";
import { Sender, type Limited } from "./sender.js";
import { watchForSpin } from "./spin.js";

/** Gives the function that a new limiter puts in front of `call`, or one for each of its instances. */
export type CreateLimiter<F = Limited> = (
  call: (id: number) => Promise<void>,
  scheduler: TestScheduler,
) => F | readonly F[] | PromiseLike<F | readonly F[]>;

/** A limiter under test. */
export interface Setup {
  readonly create: CreateLimiter;
  readonly contract: Contract;
  /** Makes further requests after the traffic, which may depend on the answers. */
  readonly probe?: ((sender: Sender, plan: Plan) => Promise<Untruth | undefined>) | undefined;
}

/** A limiter with a timer that never stops is given up on after so many waits without a call. */
const QUIET_WAITS = 4;
/** A wait grows with the tolerance, up to so many spans of the limit. */
const LONGEST_WAIT = 16;

/**
 * Sends the traffic through a new limiter on a fresh scheduler, and disposes of it. Throws only what
 * `create` or the disposal throws.
 */
export async function play(setup: Setup, plan: Plan, scheduler: TestScheduler): Promise<Log> {
  const { create, contract } = setup;
  const wallStart = scheduler.now();
  const sender = new Sender(scheduler, contract);
  const disturber = new Disturber(registries.get(scheduler)!, contract, plan);
  const undos: (() => void)[] = [];
  let [instances, spins] = [0, false];
  let crash: Log["crash"];
  let untruth: Untruth | undefined;
  let dispose: (() => Promise<void>) | undefined;
  try {
    await scheduler.run(async () => {
      // Only here is the run's scope the current one.
      undos.push(enter({ variation: disturber.run }));
      const created = await create(sender.call, scheduler);
      dispose = disposerOf(created);
      const functions = instancesIn(created, checkFunction);
      sender.open(functions);
      instances = functions.length;
      undos.push(watchForSpin(scheduler, sender, contract, () => (spins = true)));
      await disturber.during(async () => {
        await sendAll(sender, plan);
        if (!plan.skipsProbes) untruth = await setup.probe?.(sender, plan);
        await drain(sender, contract, disturber);
      });
    });
  } catch (error) {
    crash = { error };
  }
  sender.close();
  for (const undo of undos) undo();
  const { requests, calls, lacksDetails } = sender;
  const [end, unhandled, disturbance] = [scheduler.clock, disturber.run.fault, disturber.report()];

  // In a run of its own, since the first may have been cut short.
  if (dispose && crash) await disposeDespiteErrors(scheduler, dispose, requests.length + 1);
  else if (dispose) await scheduler.run(dispose);
  if (crash && instances === 0) throw crash.error;
  return {
    requests,
    calls,
    instances,
    lacksDetails,
    wallStart,
    end,
    crash,
    spins,
    unhandled,
    disturbance,
    untruth,
  };
}

/** The first error says the most, and each request may have left a timer that throws it again. */
async function disposeDespiteErrors(
  scheduler: TestScheduler,
  dispose: () => Promise<void>,
  tries: number,
): Promise<void> {
  let disposal: Promise<void> | undefined;
  for (let left = tries; left > 0; left--) {
    try {
      return await scheduler.run(() => (disposal ??= dispose().catch(() => {})));
    } catch (error) {
      if (error instanceof StuckError) return;
    }
  }
}

/** What `create` gave, as a list of checked instances. */
export function instancesIn<T>(
  created: T | readonly T[],
  check: (name: string, instance: unknown) => void,
): readonly T[] {
  const name = "The result of create()";
  const isList = Array.isArray(created);
  const instances = (isList ? Array.from(created) : [created]) as T[];
  if (instances.length === 0) throw new RangeError(mustBe(name, "at least one instance", created));
  instances.forEach((each, index) => check(isList ? `${name}[${index}]` : name, each));
  return instances;
}

async function sendAll(sender: Sender, { traffic }: Plan): Promise<void> {
  const { scheduler } = sender;
  const ready = Math.ceil(scheduler.clock);
  for (const burst of traffic) {
    // What is due at an instant runs first, so a window that closes on a timer has closed.
    await scheduler.advanceToAsync(Math.max(ready + burst.time, scheduler.clock));
    sender.send(burst);
  }
}

/** Moves the clock until the limiter has nothing queued, or has done nothing for long. */
async function drain(sender: Sender, contract: Contract, disturber: Disturber): Promise<void> {
  const { requests, calls, scheduler } = sender;
  const span = largest(contract.limits.map(scaleOf), "span");
  const hasSlots = contract.limits.some(({ kind }) => kind === "concurrency");
  const patience = Math.min(span + Math.ceil(contract.tolerance), LONGEST_WAIT * span);
  for (let quiet = 0; quiet < QUIET_WAITS && calls.length <= requests.length;) {
    const before = sender.progress;
    const owesCalls = contract.excess !== "refused" && calls.length < requests.length;
    const owesAnswers = quiet > 0 && requests.some(({ isPending }) => isPending);
    const busy = owesAnswers || (owesCalls && hasSlots) ? sender.busyUntil - scheduler.clock : 0;
    const wait = owesAnswers || (owesCalls && quiet > 0) ? patience : span;
    const delays = Math.ceil(contract.slack + QUIET_WAITS * disturber.longestDelay);
    await scheduler.advanceByAsync(Math.max(busy, wait) + delays);
    // One step more, however far off, so that a limiter that is only slow is not said to lose.
    if (!(await scheduler.stepAsync())) return;
    quiet = sender.progress > before ? 0 : quiet + 1;
  }
}
