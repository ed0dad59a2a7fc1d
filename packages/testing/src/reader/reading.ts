import { Subject, takeUntil, type Observable } from "rxjs";
import type { Origin } from "@tickwise/scheduler/internal/engine";
import { classNameOf, formatMs, isError } from "@tickwise/scheduler/internal/helpers";
import { isCrash } from "../assert/crash.js";
import { AssertionError } from "../assert/failure.js";
import { findDifference } from "../compare/find-difference.js";
import { payloadOf } from "../compare/records.js";
import { Recorder, type ObserverOptions } from "../doubles/observer.js";
import type { Registry } from "../doubles/registry.js";
import { formatDoubles } from "../doubles/timeline.js";
import type { Environment } from "../environment.js";
import { warnIfUnheard } from "../liveness/doubts.js";
import type { Recorded } from "../records/records.js";
import { describeDifference } from "../report/difference-words.js";
import { formatTimeline } from "../report/timeline/text.js";
import { afterInstant, afterInstantOrSoon } from "./instants.js";
import { readBudget } from "./read-budget.js";
import { WatchedPromise } from "./watched-promise.js";
import * as words from "../report/read-words.js";

/** How many more records an ignored stream may give at the last instant, while a crash is looked for. */
const MOST_IGNORED = 1000;

/** One call of the reader. */
interface Step {
  readonly site: Origin;
  readonly from: number;
  /** Where it ends, if it waits for a time and not for a record. */
  readonly until?: number;
  /** What it waits for, in words. */
  wanted(): string;
  /** Looks at the records that have come, and ends the step if they decide it. */
  look(): void;
  /** Begins to wait. Returns a function that ends that. */
  wait(): () => void;
}

/** The records of one subscription, and how far the test has read them. */
export class Reading<T> {
  readonly #recorder: Recorder<T>;
  readonly #records: readonly Recorded<unknown>[];
  readonly #closing = new Subject<void>();
  /** The calls whose promise nothing has awaited or chained, with what they asked for. */
  readonly #unawaited = new Map<Origin, string>();
  #position = 0;
  #isClosed = false;
  #isBodyOver = false;
  #ignoresUnread = false;
  /** The first failure stands, so that a body which drops or catches it cannot pass. */
  #failure: Error | undefined;
  #step: (Step & { resolve(value: unknown): void; reject(error: Error): void }) | undefined;
  #stopWaiting: (() => void) | undefined;

  /** @param site The call of `read`. */
  constructor(
    private readonly registry: Registry,
    private readonly environment: Environment,
    private readonly site: Origin,
    options: ObserverOptions<T>,
  ) {
    this.#recorder = new Recorder(registry, options);
    this.#records = this.#recorder.observer.messages;
  }

  get isWaiting(): boolean {
    return this.#step !== undefined;
  }

  /** The time that it is waiting for, or `Infinity`. */
  get until(): number {
    return this.#step?.until ?? Infinity;
  }

  subscribe(stream: Observable<T>): void {
    const { observer } = this.#recorder;
    const hear = (record: () => void): void => {
      if (this.#isClosed) return;
      record();
      this.#stopFlood();
      this.#step?.look();
    };
    // Unlike a subscription, takeUntil can stop a source that is still emitting synchronously.
    const subscription = stream.pipe(takeUntil(this.#closing)).subscribe({
      next: (value) => hear(() => observer.next(value)),
      error: (error) => hear(() => observer.error(error)),
      complete: () => hear(() => observer.complete()),
    });
    this.#recorder.subscription.add(subscription);
  }

  /** Reads a record of that kind and gives its value or error, or else drops `skipped` of them. */
  take(
    kind: keyof typeof words.WANTED,
    site: Origin,
    { skipped, expected }: { skipped?: number; expected?: unknown } = {},
  ): Promise<unknown> {
    const [first, count] = [this.#position, skipped ?? 1];
    const wanted = (): string =>
      count === 1 ? words.WANTED[kind] : `value ${this.#position - first + 1} of ${count} to skip`;
    const look = (): void => {
      for (; this.#position < first + count; this.#position++) {
        const record = this.#records[this.#position];
        if (!record && this.#recorder.isOpen) return;
        if (!record) return void this.#fail(words.pastTheEnd(wanted(), this.#records.at(-1)!));
        if (record.kind !== kind)
          return void this.#fail(words.wrongRecord(wanted(), record), record);
        if (expected !== undefined && !this.#isAsExpected(record, expected)) return;
      }
      this.#pass(skipped === undefined ? payloadOf(this.#records[first]!) : undefined);
    };
    const { environment } = this;
    const wait = () =>
      environment.watchdog.watch(readBudget(environment, (why) => this.giveUp(why)));
    return this.#begin({ site, from: this.registry.engine.clock, wanted, look, wait });
  }

  /** Lets `ms` pass, in which no record may come. */
  silence(ms: number, site: Origin): Promise<unknown> {
    const from = this.registry.engine.clock;
    const [until, before] = [from + ms, this.#records.length];
    const wanted = (): string => `silence from ${formatMs(from)} to ${formatMs(until)}`;
    const look = (): void => {
      const record = this.#records[this.#position];
      if (!record || record.time > until) return;
      this.#fail(words.brokenSilence(wanted(), record, this.#position < before), record);
    };
    const wait = () =>
      afterInstant(this.registry.engine, until, () => this.#passSilence(from, site));
    return this.#begin({ site, from, until, wanted, look, wait });
  }

  /** Lets `finish` pass with records unread. */
  ignoreUnread(): void {
    this.#ignoresUnread = true;
  }

  /** After the body: rejects if it left a failure, a step, a promise or a record behind. */
  async finish(): Promise<void> {
    this.#isBodyOver = true;
    if (this.#step) this.#fail(words.stillWaiting("The body ended", this.#step.wanted()));
    for (const [site, wanted] of this.#unawaited)
      this.#fail(words.neverAwaited(wanted), undefined, site);
    if (this.#failure) throw this.#failure;
    // What comes at the same instant as the last record that was read has arrived too.
    if (this.#recorder.isOpen) await this.#endInstant(this.#ignoresUnread);

    const { clock } = this.registry.engine;
    const unread = this.#records.slice(this.#position).filter(({ kind }) => kind !== "C");
    const last = unread.at(-1);
    if (last && !this.#ignoresUnread) throw this.#fail(words.leftUnread(unread, clock), last);
    if (last?.kind === "E" && isCrash(last.error)) throw this.#fail(words.unreadCrash(last), last);
  }

  /** Rejects if the source's `closing` does so at this instant. It may never settle. */
  async awaitClosing(closing: Promise<void>): Promise<void> {
    await Promise.race([closing, this.#endInstant(true)]);
  }

  /** Fails because waiting is of no use, for the reason given. Returns the failure. */
  giveUp(why: string): Error {
    const step = this.#step;
    if (!step) return this.#fail(why);
    return this.#fail(
      step.until === undefined
        ? words.nothingCame(step.wanted(), step.from, this.registry.engine.clock, why)
        : words.cutShort(step.wanted(), why),
    );
  }

  /** Unsubscribes. A step that is still waiting never settles. */
  close(): void {
    this.#isClosed = true;
    this.#endStep();
    this.#recorder.subscription.unsubscribe();
    this.#closing.next();
  }

  /** @param isBrief Whether real work, or a source that goes on and on, is left unfinished. */
  #endInstant(isBrief: boolean): Promise<unknown> {
    const [from, enough] = [this.registry.engine.clock, this.#records.length + MOST_IGNORED];
    const wanted = (): string => `the work at ${formatMs(from)} to end`;
    const look = (): void => {
      if (!isBrief || this.#records.length < enough) return;
      this.#pass();
      this.close();
    };
    const wait = () =>
      isBrief
        ? afterInstantOrSoon(this.environment, () => this.#pass())
        : afterInstant(this.registry.engine, from, () => this.#pass());
    return this.#start({ site: this.site, from, until: from, wanted, look, wait });
  }

  #begin(step: Step): Promise<unknown> {
    const { site } = step;
    if (this.#isClosed && !this.#failure)
      return Promise.reject(site.pointedAtBy(new AssertionError(words.USED_LATE)));
    if (this.#step) this.#fail(words.stillWaiting("Another call came", this.#step.wanted()));
    this.#unawaited.set(site, step.wanted());
    const promise = this.#start(step);
    promise.onUse = () => this.#unawaited.delete(site);
    return promise;
  }

  #start(step: Step): WatchedPromise<unknown> {
    const promise = new WatchedPromise((resolve, reject) => {
      if (this.#failure) return reject(this.#failure);
      this.#step = { ...step, resolve, reject };
      step.look();
      if (this.#step) this.#stopWaiting = step.wait();
    });
    // The read fails with the same error, so it need not be an unhandled rejection as well.
    promise.catch(() => {});
    return promise;
  }

  /** Fails the step if it is not. */
  #isAsExpected(record: Recorded<unknown>, expected: unknown): boolean {
    try {
      const difference = differenceFrom(record, expected);
      if (difference) this.#fail(words.wrongContent(record, difference), record);
      return !difference;
    } catch (refusal) {
      this.#failWith(refusal as Error);
      return false;
    }
  }

  #pass(value?: unknown): void {
    this.#step?.resolve(value);
    this.#endStep();
  }

  /** With `TICKWISE=strict`, a warning is a failure. */
  #passSilence(from: number, site: Origin): void {
    try {
      warnIfUnheard(this.environment, from, site);
      this.#pass();
    } catch (warning) {
      this.#failWith(warning as Error);
    }
  }

  #fail(message: string, record?: Recorded<unknown>, site = this.#step?.site): Error {
    if (this.#failure) return this.#failWith(this.#failure);
    const error = new AssertionError(
      this.environment.notes.after(`${message}${this.#timeline()}`),
      {
        actual: record,
        expected: this.#step?.wanted(),
        ...(record?.kind === "E" && { cause: record.error }),
      },
    );
    return this.#failWith((site ?? this.site).pointedAtBy(error));
  }

  #failWith(error: Error): Error {
    this.#failure ??= error;
    this.#step?.reject(this.#failure);
    this.#endStep();
    return this.#failure;
  }

  #endStep(): void {
    this.#stopWaiting?.();
    this.#step = this.#stopWaiting = undefined;
  }

  #stopFlood(): void {
    const { clock, facts } = this.registry.engine;
    if (!this.#recorder.isFlooded) return;
    if (this.#isBodyOver && this.#ignoresUnread) this.#pass();
    else this.#fail(words.flood(facts.maxActions, clock));
    this.close();
  }

  #timeline(): string {
    const { observer } = this.#recorder;
    const isShown = this.registry.lanes.some(({ lane }) => lane === observer);
    return `\n\n${isShown ? formatDoubles(this.registry) : formatTimeline({ observer })}`;
  }
}

/** How a record's content differs from what is expected, in words. An error may be expected by its class. */
function differenceFrom(record: Recorded<unknown>, expected: unknown): string | undefined {
  const [root, actual] = [record.kind === "E" ? "error" : "value", payloadOf(record)];
  if (root === "error" && typeof expected === "function" && expected.prototype) {
    // Under Jest, Node's own errors are of another realm's classes.
    const isOfClass =
      actual instanceof expected ||
      (isError(actual) && [classNameOf(actual), "Error"].includes(expected.name));
    return isOfClass ? undefined : `error should be an instance of ${expected.name}`;
  }
  const difference = findDifference(actual, expected);
  return difference && describeDifference(root, difference);
}
