import type { VirtualTimeScheduler } from "@tickwise/scheduler";
import {
  describePlace,
  describeWork,
  engineOf,
  type Engine,
  type QueuedTask,
} from "@tickwise/scheduler/internal/engine";
import { bulletList, countOf, formatMs } from "@tickwise/scheduler/internal/helpers";
import { inWords } from "../doubles/identity.js";
import { registries, type OpenSubscription } from "../doubles/registry.js";
import { notAwaited } from "../assert/blind-spots.js";
import { raise, type Failure } from "../assert/failure.js";

/**
 * Asserts that the code under test left no work queued and no test source subscribed. `unref`ed
 * timers and what the test itself scheduled, such as undelivered records, do not count.
 *
 * @example
 * scheduler.startScheduler(() => poller.results);
 * assertNoLeaks(scheduler);
 */
export function assertNoLeaks(scheduler: VirtualTimeScheduler): void {
  raise(checkNoLeaks(scheduler), assertNoLeaks);
}

/** Whether {@link assertNoLeaks} would find queued work. */
export function hasLeakedWork(engine: Engine): boolean {
  return leakedWork(engine).length > 0;
}

function leakedWork(engine: Engine): QueuedTask[] {
  return engine.queued({ groups: false }).filter(({ task }) => task.describe().owner === "code");
}

function checkNoLeaks(scheduler: VirtualTimeScheduler): Failure | undefined {
  const engine = engineOf(scheduler);
  const early = notAwaited(engine.facts);
  if (early) return { message: early, actual: undefined, expected: undefined };
  const queued = leakedWork(engine);
  const open = registries.get(scheduler)?.openSubscriptions.toArray() ?? [];
  // Reading a stack is slow, so only the leaks that are shown are described.
  const leaks = [
    ...open.map((subscription) => () => describeSubscription(subscription)),
    ...queued.map((task) => () => describeWork(task)),
  ];
  if (leaks.length === 0) return undefined;

  const message =
    `Found ${countOf(leaks.length, "leak")} at ${formatMs(engine.clock)}:\n\n` +
    `${bulletList(leaks, (describe) => describe())}\n\n` +
    "Unsubscribe, clear or dispose each one, or advance until it has finished. " +
    "A timer that is meant to stay can be unref()ed.";
  return { message, actual: leaks.length, expected: 0 };
}

function describeSubscription({ source, subscribed, origin }: OpenSubscription): string {
  const place = describePlace("subscribed", origin?.place);
  return `a subscription to ${inWords(source)}, open from ${formatMs(subscribed)}, ${place}`;
}
