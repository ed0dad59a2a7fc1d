import type { VirtualTimeScheduler } from "@tickwise/scheduler";
import {
  describePlace,
  describeWork,
  engineOf,
  type Engine,
  type QueuedTask,
} from "@tickwise/scheduler/internal/engine";
import { bulletList, countOf, formatMs, formatValue } from "@tickwise/scheduler/internal/helpers";
import { inWords } from "../doubles/identity.js";
import { registries, type OpenSubscription } from "../doubles/registry.js";
import { notAwaited } from "../assert/blind-spots.js";
import { raise, type Failure } from "../assert/failure.js";
import { HostTimer } from "../host/timers/host-timer.js";

const MOST_SHOWN = 8;

/**
 * Asserts that the code under test left no work queued and no test source subscribed. `unref`ed
 * timers and what the test itself scheduled, such as undelivered records, do not count. It first
 * unsubscribes from any stream that `record` left open.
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
  const isLeak = ({ task }: QueuedTask): boolean =>
    task.describe().owner === "code" && !(task instanceof HostTimer && task.keptFor);
  return engine.queued({ groups: false }).filter(isLeak);
}

function checkNoLeaks(scheduler: VirtualTimeScheduler): Failure | undefined {
  const engine = engineOf(scheduler);
  const early = notAwaited(engine.facts);
  if (early) return { message: early, actual: undefined, expected: undefined };
  registries.get(scheduler)?.endLeftOpen();
  const queued = leakedWork(engine);
  const open = registries.get(scheduler)?.openSubscriptions.toArray() ?? [];
  // Reading a stack is slow, so only the leaks that are shown are described.
  const leaks = [
    ...open.map((subscription) => () => describeSubscription(subscription)),
    ...queued.map((task) => () => describeLeakedWork(task)),
  ];
  if (leaks.length === 0) return undefined;

  const message =
    `Found ${countOf(leaks.length, "leak")} at ${formatMs(engine.clock)}:\n\n` +
    `${bulletList(leaks, (describe) => describe(), MOST_SHOWN)}\n\n` +
    "Unsubscribe, clear or dispose each one, or advance until it has finished. " +
    "A timer that is meant to stay can be unref()ed." +
    adviceToKeep(queued);
  return { message, actual: leaks.length, expected: 0 };
}

function describeLeakedWork(work: QueuedTask): string {
  const name = packageThatSet(work);
  if (name === undefined) return describeWork(work);
  return `${describeWork(work)}, ${work.task.origin!.isExact ? "by" : "probably by"} ${name}`;
}

function packageThatSet({ task }: QueuedTask): string | undefined {
  // RxJS sets a timer for whoever subscribes.
  return task instanceof HostTimer
    ? task.origin?.packages.find((name) => name !== "rxjs")
    : undefined;
}

function adviceToKeep(leaks: readonly QueuedTask[]): string {
  const names = new Set(leaks.slice(0, MOST_SHOWN).flatMap((work) => packageThatSet(work) ?? []));
  if (names.size === 0) return "";
  return (
    "\n\nIf a package's timers are meant to outlive the test, as those of a pool or a cache are, " +
    `pass { keep: ${formatValue([...names], Infinity)} } to useVirtualTime.`
  );
}

function describeSubscription({ source, subscribed, origin }: OpenSubscription): string {
  const place = describePlace("subscribed", origin?.place);
  return `a subscription to ${inWords(source)}, open from ${formatMs(subscribed)}, ${place}`;
}
