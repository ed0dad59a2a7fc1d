import type { Engine, Task } from "@tickwise/scheduler/internal/engine";
import type { Durations } from "../liveness/durations.js";
import { ForcedPace } from "./forced-pace.js";
import type { Survey } from "./open-waits.js";
import { RealPace } from "./real-pace.js";
import { WaitingTimers } from "./waiting-timers.js";
import { Work, type Lapse, type Wait } from "./waits.js";
import { WorkChain } from "./work-chain.js";

/** How much real time must pass before a clock may move, from when it first had to wait until it rests again. */
export class Pacing {
  /** The real pace that other processes get. Time spent on work in this one does not count. */
  #forPeers: RealPace | undefined;
  /** The real pace of `atRealPace`, and how many calls of it are open. */
  #forced: ForcedPace | undefined;
  #forcers = 0;
  #chain: WorkChain | undefined;
  #lastWork: Wait | undefined;
  #newJobs = 0;
  #hasNewQuestion = false;
  /** When it was last asked, and whether the clock was then waiting for other processes alone. */
  #askedAt: number | undefined;
  #wasForPeers = false;
  #total = 0;
  #hasToldOfPostponing = false;
  readonly #timers: WaitingTimers;

  constructor(
    private readonly engine: Engine,
    private readonly durations: Durations,
  ) {
    this.#timers = new WaitingTimers(engine);
  }

  get isForced(): boolean {
    return this.#forcers > 0;
  }

  get isAtRest(): boolean {
    return this.#askedAt === undefined && !this.isForced;
  }

  /** Whether the clock's last move waited for real time. */
  get isPaced(): boolean {
    return this.#askedAt !== undefined;
  }

  /** The loop that the clock has stopped waiting for, if there is one. */
  get endless(): (Lapse & { readonly wait: Wait }) | undefined {
    const waited = this.#chain?.endlessAfter;
    if (waited === undefined) return undefined;
    const wait = this.#lastWork ?? new Work("real events");
    return { guess: "endless", waited, wait };
  }

  /** The real milliseconds that have gone to real pace that the test did not ask for, in all. */
  get total(): number {
    return this.#total;
  }

  /** Keeps real pace whatever is open, until the returned function is called. */
  force(): () => void {
    this.#forcers++;
    const forced = (this.#forced ??= new ForcedPace(this.engine));
    return () => {
      if (--this.#forcers > 0) return;
      forced.stop();
      this.#forced = undefined;
    };
  }

  /** Something real has happened. Under `atRealPace`, its callback must see the time that it took. */
  noteEvent(): void {
    this.#forced?.catchUp();
  }

  noteJobs(count: number): void {
    if (this.#chain) this.#newJobs += count;
  }

  noteQuestion(): void {
    this.#hasNewQuestion = true;
  }

  /**
   * The real milliseconds until the clock may move to `time`: `Infinity` while it must wait for work.
   *
   * @param isSettling Whether the last event may still have consequences.
   */
  leftBefore(time: number, now: number, { work, isPaced }: Survey, isSettling: boolean): number {
    // Many tests in a row, each with work under a timeout of its own, starve nothing and are no loop.
    if (this.#timers.areAllCancelled()) this.rest();
    const passed = now - (this.#askedAt ?? now);
    this.#askedAt = now;
    this.#countWork(passed, work, isSettling, time);
    this.#countForPeers(passed, isPaced, work);
    this.#forced?.catchUp();

    const chain = this.#chain;
    if (chain && chain.endlessAfter === undefined) return Infinity;
    if (time <= this.engine.clock) return 0;
    const isLoop = chain !== undefined || this.isForced || this.#isLoopOfQuestions;
    // `atRealPace` counts all real time, so it also gives other processes theirs.
    const pace = this.#forced?.pace ?? chain?.pace ?? this.#forPeers!;
    const left = pace === chain?.pace ? chain.leftUntil(time) : pace.leftUntil(time);
    if (!this.#forced) this.#total += passed;
    const { ioLinger, endlessLoop } = this.durations;
    if (left > 0 && isLoop && !this.engine.isHeld)
      pace.letOverdueGoFirst(time, Math.min(ioLinger, endlessLoop));
    return left;
  }

  /**
   * Once in each stretch of real pace: a timer that real time would have fired, but that a row of
   * questions keeps waiting, and the real milliseconds that the row has taken.
   */
  takePostponed(time: number): { timer: Task; waited: number } | undefined {
    const pace = this.#forPeers;
    if (!pace || this.#hasToldOfPostponing || this.isForced || this.#chain?.endlessAfter)
      return undefined;
    const timer = pace.postponed(time, this.durations.ioLinger);
    this.#hasToldOfPostponing = timer !== undefined;
    return timer && { timer, waited: Math.round(pace.spent) };
  }

  /** Nothing keeps the clock from moving. */
  rest(): void {
    this.#forPeers = this.#chain = this.#lastWork = this.#askedAt = undefined;
    this.#wasForPeers = this.#hasToldOfPostponing = false;
  }

  get #isLoopOfQuestions(): boolean {
    return (this.#forPeers?.spent ?? 0) >= this.durations.rowOfQuestions;
  }

  #countWork(passed: number, work: Wait | undefined, isSettling: boolean, time: number): void {
    this.#lastWork = work ?? this.#lastWork;
    if (!work && !isSettling) this.#chain = undefined;
    else if (this.#chain) this.#chain.count(passed, this.#newJobs, time);
    else this.#chain = new WorkChain(this.engine, this.durations);
    this.#newJobs = 0;
  }

  #countForPeers(passed: number, isPaced: boolean, work: Wait | undefined): void {
    if (isPaced) this.#forPeers ??= new RealPace(this.engine);
    const pace = this.#forPeers;
    pace?.count(this.#wasForPeers ? passed : 0);
    // An answer costs no virtual time, so each question gets every timer's whole delay. But a loop of
    // questions must not starve the timer that would stop it.
    if (this.#isLoopOfQuestions) pace?.undoRestarts();
    else if (this.#hasNewQuestion) pace?.restart();
    this.#hasNewQuestion = false;
    this.#wasForPeers = isPaced && !work;
  }
}
