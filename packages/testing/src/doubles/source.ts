import { checkClockTime, isWallTime } from "@tickwise/scheduler/internal/helpers";
import { Observable, type Observer, type Subscriber } from "rxjs";
import type { Origin } from "@tickwise/scheduler/internal/engine";
import { observerOf } from "../interop/rxjs/wiring.js";
import { foreignSources, scripts, sourceFacts } from "../records/blind-spots.js";
import { checkRecords, inTimeOrder } from "../records/read.js";
import type { Recorded, SubscriptionLog } from "../records/records.js";
import { runNotes } from "../records/run-notes.js";
import { currentHost } from "../scope/scopes.js";
import { inWords, rename, type Identity } from "./identity.js";
import type { Registry } from "./registry.js";

/** A hot or cold source. */
export interface TestObservable<T> extends Observable<T> {
  /** The records it was made from. */
  readonly messages: readonly Recorded<T>[];
  /** One log for each subscription so far. */
  readonly subscriptions: readonly SubscriptionLog[];
  /** Sets the name that timelines, leak reports and `explore` call it by. Returns the source. */
  named(name: string): this;
}

/** Records as separate arguments, or one array of them. */
export type RecordArguments<T> = Recorded<T>[] | [readonly Recorded<T>[]];

/** What hot and cold sources share: their records and the log of their subscriptions. */
export abstract class TestSource<T> extends Observable<T> implements TestObservable<T> {
  readonly messages: readonly Recorded<T>[];
  readonly subscriptions: SubscriptionLog[] = [];
  protected readonly identity: Identity;
  /** The records in the order in which they play. */
  protected readonly records: readonly Recorded<T>[];

  constructor(
    protected readonly registry: Registry,
    role: "hot source" | "cold source",
    args: RecordArguments<T>,
  ) {
    super((subscriber) => this.open(subscriber));
    const given = args.length === 1 && Array.isArray(args[0]) ? args[0].slice() : args;
    this.messages = checkRecords("records", given);
    const { engine } = registry;
    const dated = this.messages.findIndex(({ time }) => isWallTime(time, engine));
    if (dated >= 0) checkClockTime(`records[${dated}].time`, this.messages[dated]!.time, engine);
    sourceFacts.set(this.subscriptions, engine.facts);
    scripts.set(this, true);
    this.records = inTimeOrder(this.messages);
    this.identity = registry.register(role, this);
  }

  named(name: string): this {
    rename(this.identity, name);
    return this;
  }

  /** What a timeline shows of it, at absolute times. */
  abstract played(): readonly Recorded<T>[];

  /** Starts sending records to a subscriber. Returns a function that stops. */
  protected abstract connect(subscriber: Subscriber<T>, origin: Origin | undefined): () => void;

  private open(subscriber: Subscriber<T>): () => void {
    const { engine, openSubscriptions } = this.registry;
    const log = { subscribed: engine.clock, unsubscribed: Infinity };
    const open = { source: this.identity, subscribed: engine.clock, origin: engine.trace() };
    this.subscriptions.push(log);
    this.registry.subscriptionCount++;
    if (!engine.facts.mode) this.noteIfForeign(subscriber);
    const place = openSubscriptions.add(open);
    const disconnect = this.connect(subscriber, open.origin);
    return () => {
      log.unsubscribed = engine.clock;
      openSubscriptions.remove(place);
      disconnect();
    };
  }

  /** If the subscriber is in another scheduler's run, lets the checks of that run know. */
  private noteIfForeign(subscriber: Subscriber<T>): void {
    const { engine } = this.registry;
    const { messages } = Object(observerOf(subscriber)) as { messages?: unknown };
    const observed = Array.isArray(messages) ? runNotes.get(messages)?.facts : undefined;
    const running = currentHost()?.engine.facts;
    const facts = observed ?? (running?.mode && running);
    if (!facts || facts === engine.facts || this.records.length === 0) return;
    const [clock, wasDriven] = [engine.clock, engine.facts.everDriven];
    const hasStood = (): boolean => engine.clock === clock && engine.facts.everDriven === wasDriven;
    foreignSources.set(facts, () => (hasStood() ? inWords(this.identity) : undefined));
  }
}

/** Tells an observer of one record. */
export function notify<T>(observer: Observer<T>, record: Recorded<T>): void {
  if (record.kind === "N") observer.next(record.value);
  else if (record.kind === "E") observer.error(record.error);
  else observer.complete();
}
