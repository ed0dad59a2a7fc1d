import { Observable, tap } from "rxjs";
import { probedRuns, sourceFacts } from "../records/blind-spots.js";
import type { Recorded, SubscriptionLog } from "../records/records.js";
import { checkName } from "./identity.js";
import { Recorder } from "./observer.js";
import type { Registry } from "./registry.js";
import { formatDoubles } from "./timeline.js";

/** An operator that changes nothing, and records what passes through it. */
export interface Probe<T = unknown> {
  <Value extends T>(source: Observable<Value>): Observable<Value>;
  /** What has passed through, in all subscriptions together. */
  readonly messages: readonly Recorded<T>[];
  /** One log for each subscription so far. */
  readonly subscriptions: readonly SubscriptionLog[];
}

export function createProbe<T>(registry: Registry, name: string): Probe<T> {
  checkName(name);
  const { engine } = registry;
  const subscriptions: SubscriptionLog[] = [];
  const lane = { played: () => messages, subscriptions };
  const { observer, notes } = new Recorder<T>(registry, {}, { name, role: "probe", lane });
  const messages = observer.messages as readonly Recorded<T>[];
  sourceFacts.set(subscriptions, engine.facts);
  probedRuns.set(engine.facts, () => formatDoubles(registry)!);

  const operator = <Value extends T>(source: Observable<Value>): Observable<Value> => {
    notes.isUnused = false;
    return new Observable((subscriber) => {
      const log = { subscribed: engine.clock, unsubscribed: Infinity };
      subscriptions.push(log);
      subscriber.add(() => void (log.unsubscribed = engine.clock));
      const { next, error, complete } = observer;
      return source.pipe(tap<Value>({ next, error, complete })).subscribe(subscriber);
    });
  };
  notes.isUnused = true;
  return Object.assign(operator, { messages, subscriptions });
}
