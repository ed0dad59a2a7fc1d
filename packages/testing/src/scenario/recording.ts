import { isObservable, Subscriber, type Observable } from "rxjs";
import { StuckError, type Origin, type Task } from "@tickwise/scheduler/internal/engine";
import { Recorder, type ObserverOptions, type TestObserver } from "../doubles/observer.js";
import type { Registry } from "../doubles/registry.js";
import { watchForRealTimers } from "../interop/node/real-timers.js";
import type { SubscriptionLog } from "../records/records.js";
import { runNotes } from "../records/run-notes.js";
import { flood } from "../report/read-words.js";
import { AHEAD } from "../variation/variation.js";
import { toClosingObservable, type StreamInput } from "./inputs.js";
import { readSpans, type RecordOptions, type SubscribersOptions } from "./record-options.js";
import { nextDueForStream, startOf, Step, watchForUse } from "./steps.js";

/** A stream, or a function that makes it once the host's time is on the clock. */
export type StreamOrFactory<T> = StreamInput<T> | (() => StreamInput<T>);

/** Checks everything, makes the stream, and records it. Gives the observer of each subscriber. */
export async function record<T>(
  registry: Registry,
  input: StreamOrFactory<T>,
  options: RecordOptions<T> & Partial<SubscribersOptions<T>>,
): Promise<TestObserver<T, unknown>[]> {
  const spans = readSpans(options, registry.engine);
  registry.engine.checkFree("record");
  const [rank, wasUsed] = [registry.engine.nextRank, watchForUse(registry)];
  const stream = streamOf(input);
  const recording = new Recording(registry, spans, options, { rank, madeWork: wasUsed() });
  if (registry.engine.clock > 0 && options.subscribed === undefined && !options.subscribers)
    runNotes.get(recording.observers[0]!.messages)!.late = startOf(registry);
  await recording.run(stream);
  return recording.observers;
}

/** What a recording needs to know beside its subscribers. */
interface Setting {
  /** The engine's next rank before the stream was made, and whether making it used the clock. */
  readonly rank?: number;
  readonly madeWork?: boolean;
  /** For a search: background work is waited for too, and the subscribers leave after so many moves of the clock. */
  readonly mostMoves?: number;
}

/** The subscribers of one stream, from the first subscription until none can hear more. */
export class Recording<T> {
  readonly name = "record";
  readonly origin: Origin | undefined;
  readonly #recorders: Recorder<T>[];
  /** Those whose stream has neither ended nor been disposed, with their steps. */
  readonly #open = new Map<Recorder<T>, Step[]>();
  #moves = 0;
  #end!: () => void;
  #wasUsed!: () => boolean;

  constructor(
    private readonly registry: Registry,
    private readonly spans: readonly SubscriptionLog[],
    options: ObserverOptions<T>,
    private readonly setting: Setting,
  ) {
    this.origin = spans.some((span) => this.#hasSteps(span)) ? registry.engine.trace() : undefined;
    this.#recorders = spans.map((_, index) => {
      const name = spans.length === 1 ? "result" : `subscriber ${index + 1}`;
      return new Recorder(registry, options, { name });
    });
  }

  get observers(): TestObserver<T, unknown>[] {
    return this.#recorders.map(({ observer }) => observer);
  }

  /** Whether it ended for the limit on moves. */
  get wasCut(): boolean {
    return this.#moves > (this.setting.mostMoves ?? Infinity);
  }

  /** Drives the clock until no subscriber can hear more. */
  async run(stream: Observable<T>): Promise<void> {
    const { engine } = this.registry;
    const ended = new Promise<void>((resolve) => (this.#end = resolve));
    const last = this.spans.reduce((latest, span) => Math.max(latest, lastStated(span)), 0);
    // It is asked only once promises and real work have ended, and nothing more is due at this instant.
    const gate = engine.addGate({
      kind: "instant",
      stateFor: () => {
        if (this.#open.size === 0) return "open";
        if (this.#hasWork() && ++this.#moves <= (this.setting.mostMoves ?? Infinity)) return "open";
        this.#leaveOpen();
        void ended.then(gate.remove);
        return "timed";
      },
    });
    try {
      await engine.driveAsync({
        mode: "body",
        name: this.name,
        body: async () => {
          this.#begin(stream);
          await ended;
        },
        ahead: () => (last > engine.clock ? last - engine.clock : Infinity),
      });
    } finally {
      gate.remove();
      for (const recorder of this.#open.keys()) this.#dispose(recorder);
    }
  }

  #hasSteps({ subscribed, unsubscribed }: SubscriptionLog): boolean {
    return subscribed > this.registry.engine.clock || unsubscribed < Infinity;
  }

  #begin(stream: Observable<T>): void {
    const { engine } = this.registry;
    const now: (() => void)[] = [];
    this.spans.forEach(({ subscribed, unsubscribed }, index) => {
      const recorder = this.#recorders[index]!;
      const subscribe = (): void => this.#subscribe(stream, recorder);
      const dispose = (): void => this.#cutOff(recorder);
      const steps: Step[] = [];
      if (subscribed === engine.clock) now.push(subscribe);
      else steps.push(new Step(this, "subscribe", subscribed, subscribe));
      if (unsubscribed < Infinity) steps.push(new Step(this, "dispose", unsubscribed, dispose));
      // As with marbles, a step comes before all else at its instant.
      for (const step of steps)
        engine.queueAt(step, step.time, engine.queueAt(step, step.time) - AHEAD);
      this.#open.set(recorder, steps);
      recorder.onEnd = () => this.#close(recorder);
    });
    this.#wasUsed = watchForUse(this.registry);
    for (const subscribe of now) subscribe();
    if (this.#open.size > 0 && this.setting.madeWork === false && !this.#wasUsed())
      this.#watchCaller();
  }

  /** The stream is waiting to be fed by hand, and the code that goes on after `record()` is not on its clock. */
  #watchCaller(): void {
    const wasSet = watchForRealTimers();
    queueMicrotask(() => {
      for (const { notes } of this.#recorders) notes.callerSetRealTimer = wasSet();
    });
  }

  #subscribe(stream: Observable<T>, recorder: Recorder<T>): void {
    const { observer, subscription } = recorder;
    const next = (value: T): void => {
      observer.next(value);
      if (recorder.isFlooded) this.#stopFlood(recorder);
    };
    // Made first, so that it can be ended while a source is still emitting synchronously.
    const subscriber = Subscriber.create<T>(next as () => void, observer.error, observer.complete);
    subscription.add(subscriber);
    stream.subscribe(subscriber);
  }

  #stopFlood(recorder: Recorder<T>): void {
    const { engine } = this.registry;
    const error = new StuckError("spinning", "body", flood(engine.facts.maxActions, engine.clock));
    engine.report(() => {
      throw error;
    });
    this.#dispose(recorder);
  }

  #cutOff(recorder: Recorder<T>): void {
    this.#noteEnd(recorder, nextDueForStream(this.registry), "stated");
    this.#dispose(recorder);
  }

  #dispose(recorder: Recorder<T>): void {
    this.#close(recorder);
    recorder.subscription.unsubscribe();
  }

  /** As with marbles, a stream that is never disposed stays subscribed. The leak check ends that. */
  #leaveOpen(): void {
    const isOwn = ({ task, rank }: { task: Task; rank: number }): boolean =>
      rank >= (this.setting.rank ?? 0) && task.describe().owner === "background";
    const due = this.registry.engine.queued({ groups: false }).find(isOwn)?.due ?? Infinity;
    for (const recorder of this.#open.keys()) {
      this.#noteEnd(recorder, due, "background");
      this.registry.leaveOpen(recorder.subscription);
      this.#close(recorder);
    }
  }

  #noteEnd({ notes }: Recorder<T>, due: number, reason: "stated" | "background"): void {
    if (due < Infinity) notes.cutOff = { disposed: this.registry.engine.clock, due, reason };
    notes.leftClockUnused = !this.setting.madeWork && !this.#wasUsed();
  }

  #close(recorder: Recorder<T>): void {
    for (const step of this.#open.get(recorder) ?? []) this.registry.engine.cancel(step);
    this.#open.delete(recorder);
    if (this.#open.size === 0) this.#end();
  }

  #hasWork(): boolean {
    const { pull } = this.registry.engine;
    return pull === "firm" || (pull === "faint" && "mostMoves" in this.setting);
  }
}

function lastStated({ subscribed, unsubscribed }: SubscriptionLog): number {
  return unsubscribed < Infinity ? unsubscribed : subscribed;
}

function streamOf<T>(input: StreamOrFactory<T>): Observable<T> {
  const isFactory = typeof input === "function" && !isObservable(input);
  const [name, stream] = isFactory ? ["The result of create()", input()] : ["stream", input];
  // An error in closing comes after the last record, where it is not the stream's any more.
  return toClosingObservable(name, stream as StreamInput<T>, () => {});
}
