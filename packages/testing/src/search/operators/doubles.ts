// The source, the inner streams and the callbacks of one run.
import { defer, NEVER, Observable, type Subscriber } from "rxjs";
import {
  checkFunction,
  checkNumber,
  isThenable,
  numbers,
} from "@tickwise/scheduler/internal/helpers";
import type { Probe } from "../../doubles/probe.js";
import { notify } from "../../doubles/source.js";
import { onCompleted, onError, onNext, type Recorded } from "../../records/records.js";
import type { TestScheduler } from "../../test-scheduler.js";
import type { Script, Situation } from "./situation.js";

/** What `verifyOperator` hands to the function that makes the operator. */
export interface OperatorTools {
  /** Marks a function that the operator's user would pass in. The search may make it throw. */
  callback<Args extends unknown[], Result>(
    this: void,
    fn: (...args: Args) => Result,
  ): (...args: Args) => Result;
  /** A cold stream that gives one value after `ms`, and completes. The search may make it fail. */
  inner<T = undefined>(this: void, ms: number, value?: T): Observable<T>;
  /** The scheduler of this run. Operators need none, since the host's timers are on it. */
  readonly scheduler: TestScheduler;
}

/** Makes the nth input, from 0. */
export type MakeValue<T = unknown> = (n: number, tools: OperatorTools) => T;

/** The errors that the search puts in. */
export const ERRORS = {
  source: new Error("from the source"),
  inner: new Error("from an inner stream"),
  callback: new Error("from a callback"),
};

/** Whether an error is one of those. */
export function isPutIn(error: unknown): boolean {
  return Object.values<unknown>(ERRORS).includes(error);
}

/** What the source does, with the `n` of each value in its place. */
export function recordsOf({ values, ending }: Script): Recorded<number>[] {
  const records = values.map(({ time, n }) => onNext(time, n));
  if (!ending) return records;
  const { time, kind } = ending;
  return [...records, kind === "C" ? onCompleted(time) : onError(time, ERRORS.source)];
}

/** An operator that subscribes more often is taken to do so without end, and gets silence from then on. */
const MOST_SUBSCRIPTIONS = { source: 100, inner: 3000 };

export class Doubles {
  readonly tools: OperatorTools;
  readonly source: Observable<unknown>;
  readonly probes: { readonly source: Probe; readonly inner: Probe };
  /** For each call of a callback, when it came and whether it gave a promise. */
  readonly calls: { readonly time: number; isAsync: boolean }[] = [];
  /** The value of each inner stream that was subscribed to, in the order of the probe's logs. */
  readonly innerValues: unknown[] = [];
  hasCallbacks = false;
  hasInner = false;
  /** Whether the subscriptions went on without end. */
  ranAway = false;
  /** What a tool or the option `values` threw, which is a mistake in the test and no fault of the operator's. */
  misuse: { readonly error: unknown } | undefined;
  readonly #delays = new Set<number>();
  readonly #subscribers = new Set<Subscriber<unknown>>();

  /** @param rejects Whether the call that is to throw gives a rejected promise instead. */
  constructor(
    private readonly scheduler: TestScheduler,
    private readonly situation: Situation,
    private readonly makeValue: MakeValue,
    private readonly rejects: boolean,
  ) {
    this.probes = { source: scheduler.probe("source"), inner: scheduler.probe("inner") };
    this.tools = {
      callback: (fn) => this.#callback(fn),
      inner: (ms, value) => this.#inner(ms, value),
      scheduler,
    };
    this.source = new Observable((subscriber) => this.#play(subscriber)).pipe(this.probes.source);
  }

  /** How long the inner streams and the operator's timers were to take. */
  get delays(): ReadonlySet<number> {
    return this.#delays;
  }

  noteDelay(ms: number): void {
    this.#delays.add(ms);
  }

  valueOf(n: number): unknown {
    return this.#asTheTest(() => this.makeValue(n, this.tools));
  }

  /** Gives a function that pushes a value to whoever is subscribed to the source now. */
  feeder(n: number): () => void {
    const subscribers = [...this.#subscribers];
    return () => subscribers.forEach((subscriber) => subscriber.next(this.valueOf(n)));
  }

  #play(subscriber: Subscriber<unknown>): void {
    if (this.#runsAway("source")) return;
    this.#subscribers.add(subscriber);
    subscriber.add(() => this.#subscribers.delete(subscriber));

    const { script } = this.situation;
    const records = recordsOf(script);
    const observer = {
      // Each value is made anew, so that an operator may change it.
      next: (n: number) => subscriber.next(this.valueOf(n)),
      error: (error: unknown) => subscriber.error(error),
      complete: () => subscriber.complete(),
    };
    if (!script.isSync)
      return subscriber.add(this.scheduler.createColdObservable(records).subscribe(observer));
    for (const record of records) if (!subscriber.closed) notify(observer, record);
  }

  #inner<T>(ms: number, value?: T): Observable<T> {
    this.#asTheTest(() => checkNumber("The ms of inner()", ms, numbers.time));
    this.hasInner = true;
    // One that has failed does so again, so that a bounded retry gives up.
    let fails = false;
    return defer(() => {
      fails = this.innerValues.push(value) === this.situation.failingInner || fails;
      this.noteDelay(ms);
      if (this.#runsAway("inner")) return NEVER;
      const records = fails
        ? [onError(ms, ERRORS.inner)]
        : [onNext(ms, value as T), onCompleted(ms)];
      return this.scheduler.createColdObservable<T>(records);
    }).pipe(this.probes.inner);
  }

  #callback<Args extends unknown[], Result>(
    fn: (...args: Args) => Result,
  ): (...args: Args) => Result {
    this.#asTheTest(() => checkFunction("The argument of callback()", fn));
    this.hasCallbacks = true;
    const { calls, scheduler, situation, rejects } = this;
    return function (this: unknown, ...args) {
      const call = { time: scheduler.clock, isAsync: rejects };
      if (calls.push(call) === situation.throwAt) {
        if (rejects) return Promise.reject(ERRORS.callback) as Result;
        throw ERRORS.callback;
      }
      const result = fn.apply(this, args);
      call.isAsync = isThenable(result);
      return result;
    };
  }

  #runsAway(kind: "source" | "inner"): boolean {
    return (this.ranAway ||= this.probes[kind].subscriptions.length > MOST_SUBSCRIPTIONS[kind]);
  }

  /** Throws a mistake in the test. The operator may catch the error, so it is kept. */
  refuse(error: unknown): never {
    this.misuse ??= { error };
    throw error;
  }

  #asTheTest<T>(action: () => T): T {
    try {
      return action();
    } catch (error) {
      return this.refuse(error);
    }
  }
}
