import { isObservable, Subscription, type Observable, type Observer } from "rxjs";
import { Origin } from "@tickwise/scheduler/internal/engine";
import { checkBoolean, formatMs, formatValue, mustBe } from "@tickwise/scheduler/internal/helpers";
import { missedPromise } from "../assert/blind-spots.js";
import { isCrash } from "../assert/crash.js";
import { AssertionError } from "../assert/failure.js";
import { warn } from "../liveness/warnings.js";
import type { Recorded } from "../records/records.js";
import { runNotes, withWallStart, type RunNotes } from "../records/run-notes.js";
import type { Role } from "./identity.js";
import { snapshotOf } from "./observer-snapshot.js";
import type { Registry } from "./registry.js";

/** An observer that records what it is told, and when. `V` is what it records for a `T`. */
export interface TestObserver<T, V = T> extends Observer<T> {
  /** Everything so far, as records. */
  readonly messages: readonly Recorded<V>[];
  /** The values so far, without their times. Throws if a synchronous run missed a settled promise. */
  readonly values: V[];
}

/** How an observer records values. */
export interface ObserverOptions<T = unknown> {
  /**
   * Copies each value as it is emitted, for a stream that changes an object after emitting it.
   * `true` makes a deep copy, and a function makes the copy itself. Default: `false`.
   */
  snapshot?: boolean | ((value: T) => T);
  /**
   * For a stream of observables: subscribes to each one that is emitted, and records its messages
   * as the value. Default: `false`.
   */
  inner?: boolean;
}

/** What the `inner` option records for a value of type `T`. */
export type InnerMessages<T> =
  T extends Observable<infer U> ? readonly Recorded<InnerMessages<U>>[] : T;

export const OBSERVER_OPTIONS = ["snapshot", "inner"];

/** Throws unless the observer's options are of the right types. */
export function checkObserverOptions<T>({
  snapshot = false,
  inner = false,
}: ObserverOptions<T>): void {
  if (typeof snapshot !== "boolean" && typeof snapshot !== "function") {
    throw new TypeError(mustBe("snapshot", "true, false or a function", snapshot));
  }
  checkBoolean("inner", inner);
}

/** One getter for all observers: V8 would keep a getter of each one's own, and its run, alive longer. */
const VALUES = {
  enumerable: true,
  get(this: TestObserver<unknown>): unknown[] {
    const notes = runNotes.get(this.messages);
    // With `disposed: Infinity` the stream stays subscribed, and the test may have awaited since.
    const missed = !notes?.heardOutsideRun && missedPromise(notes);
    if (missed)
      throw Origin.capture().pointedAtBy(
        new AssertionError(`The values may be incomplete: ${missed}`),
      );
    const last = this.messages.at(-1);
    if (last?.kind === "E" && isCrash(last.error)) {
      warn(
        `These values end early, since the stream crashed at ${formatMs(last.time)} with ` +
          `${formatValue(last.error, 200)}.\n\nIf the test expects that error, check .messages instead.`,
      );
    }
    return this.messages.filter((record) => record.kind === "N").map((record) => record.value);
  },
};

/** How a recording appears on a timeline, if not as one more observer. */
interface Appearance {
  readonly name?: string;
  readonly role?: Role;
  readonly lane?: object;
}

/** The recording behind a {@link TestObserver}. */
export class Recorder<T> {
  readonly observer: TestObserver<T, unknown>;
  readonly notes: RunNotes;
  /** Holds the subscriptions to inner observables. */
  readonly subscription = new Subscription();
  /** Called when the stream and all its inner streams have ended. */
  onEnd: (() => void) | undefined = undefined;
  private open = 0;

  constructor(
    private readonly registry: Registry,
    private readonly options: ObserverOptions<T>,
    { name, role = "observer", lane }: Appearance = {},
  ) {
    this.notes = {
      facts: registry.engine.facts,
      guesses: registry.notes,
      snapshot: Boolean(options.snapshot),
      isInSyncRun: false,
      heardOutsideRun: false,
    };
    this.observer = this.record();
    registry.register(role, lane ?? this.observer).name = name;
  }

  /** Whether any stream that it records has yet to end. */
  get isOpen(): boolean {
    return this.open > 0;
  }

  /** An endless generator needs no task to go on, so no drive would ever stop it. */
  get isFlooded(): boolean {
    const { clock, facts } = this.registry.engine;
    return this.isOpen && this.observer.messages.at(-1 - facts.maxActions)?.time === clock;
  }

  private record(): TestObserver<T, unknown> {
    const { engine } = this.registry;
    const messages: Recorded<unknown>[] = [];
    runNotes.set(messages, this.notes);
    const add = (record: Recorded<unknown>): void => {
      if (!this.notes.isInSyncRun) this.notes.heardOutsideRun = true;
      messages.push(record);
    };
    const end = (record: Recorded<unknown>): void => {
      add(record);
      if (--this.open === 0) this.onEnd?.();
    };
    this.open++;
    const observer: Omit<TestObserver<T, unknown>, "values"> = {
      messages,
      next: (value) =>
        add(
          withWallStart({ time: engine.clock, kind: "N", value: this.keep(value) }, engine.facts),
        ),
      error: (error: unknown) => end({ time: engine.clock, kind: "E", error }),
      complete: () => end({ time: engine.clock, kind: "C" }),
    };
    return Object.defineProperty(observer, "values", VALUES) as TestObserver<T, unknown>;
  }

  private keep(value: T): unknown {
    const { snapshot, inner } = this.options;
    if (inner && isObservable(value)) {
      const observer = this.record();
      this.subscription.add((value as Observable<T>).subscribe(observer));
      return observer.messages;
    }
    if (!snapshot) return value;
    try {
      return snapshot === true ? snapshotOf(value) : snapshot(value);
    } catch (error) {
      // RxJS would throw it from a timer, which may be a real one, after the test has passed.
      const { engine } = this.registry;
      if (!engine.facts.mode) throw error;
      engine.report(() => {
        throw error;
      });
      return value;
    }
  }
}
