import {
  queueRealTask,
  startRealTimer,
  type Gate,
  type GateHandle,
  type GateState,
} from "@tickwise/scheduler/internal/engine";
import type { Host } from "../host/host.js";
import { type Durations, POLLING_INTERVAL } from "../liveness/durations.js";
import type { Notes } from "../liveness/notes.js";
import { runningTime } from "../liveness/running-time.js";
import { Guesses } from "./guesses.js";
import { OpenWaits, type Survey } from "./open-waits.js";
import { Pacing } from "./pacing.js";
import type { Wait } from "./waits.js";
import { startWatching } from "./watch.js";

/** After a real event, its consequences get so many rounds of the event loop to show. */
const QUIET_ROUNDS = 3;

/**
 * The gate of one clock for all the real things that its code has open. The clock waits for work that
 * ends by itself, keeps real pace while another process may answer, and otherwise moves.
 */
export class IoGate implements Gate {
  readonly kind = "io";
  readonly advice =
    "If that is just slow, raise stallTimeout. If the clock need not wait for it, start it " +
    "before the run, or use new TestScheduler({ io: false }).";
  readonly #open: OpenWaits;
  readonly #guesses: Guesses;
  readonly #pacing: Pacing;
  /** While they are followed, the things that may call back though the clock does not wait for them. */
  #opened: (() => boolean)[] | undefined;
  /** How many scopes it watches, and how many of those and of calls of `atRealPace` need it. */
  #watchers = 0;
  #users = 0;
  #handle: GateHandle | undefined;
  #stopWatching: (() => void) | undefined;
  #stopListening: (() => void) | undefined;
  #cancelLook: (() => void) | undefined;
  #findWork: (() => boolean) | undefined;
  #rounds = 0;
  #isRoundCounted = false;
  /** How many events have counted as progress since the clock last rested. */
  #events = 0;
  #lastInstant: number | undefined;
  /** What it knew when it last let the clock move. */
  #lapsed: Survey["lapsed"] = [];

  constructor(
    readonly host: Host,
    readonly durations: Durations,
    readonly notes: Notes,
  ) {
    this.#open = new OpenWaits(durations);
    this.#guesses = new Guesses(host.engine, notes, durations);
    this.#pacing = new Pacing(host.engine, durations);
  }

  get isWatching(): boolean {
    return this.#watchers > 0;
  }

  /** Whether nothing is open, not even idly, and the last event has had its consequences. */
  get isEmpty(): boolean {
    this.#open.survey();
    return this.#open.isEmpty && this.#rounds === 0;
  }

  /** Which of the three things it asks of the clock now. */
  get demand(): "waits" | "paced" | "moves" {
    const { work, isPaced } = this.#open.survey();
    if (work || this.#rounds > 0) return "waits";
    return isPaced || this.#pacing.isForced ? "paced" : "moves";
  }

  /** Whether a call of `atRealPace` is open. */
  get isAtRealPace(): boolean {
    return this.#pacing.isForced;
  }

  /** Whether its code has asked a server that runs on that clock. */
  awaits(other: IoGate): boolean {
    return this.#open.awaits(other);
  }

  /** The real milliseconds for which it has kept the clock at real pace, in all. */
  get pacedTime(): number {
    return this.#pacing.total;
  }

  /** For `enter`: watches until the returned function is called. */
  attach(): () => void {
    const { platformCallers, selfRunning } = this.host;
    if (this.#watchers === 0) this.#stopWatching = startWatching(this);
    const release = this.#use();
    if (this.#watchers++ === 0) {
      platformCallers.expect();
      selfRunning.yieldTo({ isBusy: () => this.demand === "waits", durations: this.durations });
      if (!this.#open.isEmpty) this.#settle();
    }
    return () => {
      release();
      if (--this.#watchers > 0) return;
      // The end of what is open will go unseen.
      this.giveUp();
      platformCallers.forget();
      selfRunning.yieldTo(undefined);
      this.#stopWatching?.();
    };
  }

  /** Keeps the clock at real pace until the returned function is called. */
  keepRealPace(): () => void {
    const [release, stopPacing] = [this.#use(), this.#pacing.force()];
    this.#handle!.wake(true);
    return () => {
      stopPacing();
      this.#handle!.wake(true);
      release();
    };
  }

  #use(): () => void {
    const { engine } = this.host;
    if (this.#users++ === 0) this.#handle = engine.addGate(this);
    return () => {
      if (--this.#users > 0) return;
      this.#handle!.remove();
      this.#stopListening?.();
      this.#handle = this.#stopListening = undefined;
      this.#rest();
    };
  }

  /** From now on keeps track of what may call back though the clock does not wait for it. */
  followOpened(): { isAnyOpen(): boolean; stop(): void } {
    this.#opened = [];
    return {
      isAnyOpen: () => (this.#opened = this.#opened!.filter((isOpen) => isOpen())).length > 0,
      stop: () => (this.#opened = undefined),
    };
  }

  /** Tells of such a thing: a server, a watcher, a real timer. */
  noteOpened(isOpen: () => boolean): void {
    this.#opened?.push(isOpen);
  }

  /**
   * For work that no call announces: has `find` look for it before each move. `undefined` ends that.
   *
   * @param find Says whether it has changed the queue, so that the drive must choose its next task again.
   */
  findWorkWith(find: (() => boolean) | undefined): void {
    this.#findWork = find;
  }

  /** Whether a runner's helpers that wait for a condition count on this clock: only while it moves by itself. */
  get takesWaitHelpers(): boolean {
    return this.host.movesByItself || this.host.engine.facts.mode === "body";
  }

  /** @param isNewJob Whether it is a link of a chain, and not a further part of work that is sure to end. */
  add(wait: Wait, isNewJob = true): void {
    this.#open.add(wait);
    if (isNewJob) this.noteActivity();
    else this.#settle();
  }

  finish(wait: Wait): void {
    if (!this.#open.delete(wait)) return;
    this.#settle();
    this.#noteProgress();
  }

  /** Waits for a promise of the platform's. The caller gets one that is not marked as handled. */
  until<T>(promise: Promise<T>, work: Wait): Promise<T> {
    this.add(work);
    return promise.finally(() => this.finish(work));
  }

  /** Something real has happened. With `progress`, the stall timeout starts over. */
  noteActivity(progress = false): void {
    // All that happens in one round of the event loop is one link of a chain.
    if (!this.#isRoundCounted) this.noteJobs(1);
    this.#isRoundCounted = this.#handle !== undefined;
    this.#settle();
    if (progress) this.#noteProgress();
  }

  /** So many jobs have followed one another. */
  noteJobs(count: number): void {
    this.#pacing.noteJobs(count);
  }

  /** For what can send without leaving a trace: has quiet rounds pass at each instant. */
  settleEachInstant(): void {
    if (this.#lastInstant !== this.host.engine.clock) this.#settle();
    this.#lastInstant = this.host.engine.clock;
  }

  /** A question has gone to another process or thread. Code that asks is not stuck. */
  noteQuestion(peer: Wait): void {
    this.#guesses.noteQuestion(peer);
    this.#pacing.noteQuestion();
    this.noteActivity(true);
  }

  /** Has a drive that waits ask again. */
  wake(): void {
    this.#handle?.wake(false);
  }

  #settle(): void {
    if (!this.#handle) return;
    this.#pacing.noteEvent();
    this.host.platformCallers.expect();
    this.#stopListening ??= this.host.engine.onMove((step) => this.#noteMove(step));
    if (this.#rounds === 0) queueRealTask(this.#countRound);
    this.#rounds = QUIET_ROUNDS;
  }

  readonly #countRound = (): void => {
    this.#isRoundCounted = false;
    if (--this.#rounds > 0) queueRealTask(this.#countRound);
    else this.wake();
  };

  /** Work that never ends, with no timer to stop it, must still come to a stall. */
  #noteProgress(): void {
    if (this.#events++ < this.host.engine.facts.maxActions) this.#handle?.wake(true);
  }

  stateFor(step: number): GateState {
    if (this.#findWork?.()) {
      queueRealTask(() => this.wake());
      return "timed";
    }
    // The path of every timer in a test that touches nothing real.
    if (this.#open.isEmpty && this.#rounds === 0 && this.#pacing.isAtRest && !this.#lapsed[0])
      return "open";

    const [now, time] = [runningTime(), this.host.engine.clock + step];
    const survey = this.#open.survey(now);
    const isSettling = this.#rounds > 0;
    this.#lapsed = survey.lapsed;
    // With nothing queued, there is no move for `atRealPace` to slow down.
    const isForced = this.#pacing.isForced && step < Infinity;
    if (!survey.work && !isSettling && !survey.isPaced && !isForced) {
      this.#rest();
      return "open";
    }

    const left = this.#pacing.leftBefore(time, now, survey, isSettling);
    if (left <= 0) return "open";
    const postponed = this.#pacing.takePostponed(time);
    if (postponed) this.#guesses.notePostponed(postponed.timer, postponed.waited);
    this.#lookAgain(Math.min(left, POLLING_INTERVAL));
    return left < Infinity || survey.isSureToEnd ? "timed" : "shut";
  }

  #noteMove(step: number): void {
    const { isPaced, endless } = this.#pacing;
    this.#guesses.noteMove({ step, isPaced, endless, lapsed: this.#lapsed });
  }

  describe(): string[] {
    return this.#open.describe().awaited;
  }

  describeIdle(): string[] {
    return this.#open.describe().idle;
  }

  giveUp(): void {
    this.#open.clear();
    this.#lapsed = [];
    this.#rest();
  }

  #rest(): void {
    this.#cancelLook?.();
    this.#cancelLook = undefined;
    this.#events = 0;
    this.#pacing.rest();
  }

  #lookAgain(ms: number): void {
    this.#cancelLook?.();
    const keepsAlive = this.host.engine.facts.mode !== "auto";
    this.#cancelLook = startRealTimer(() => this.wake(), Math.ceil(ms), keepsAlive);
  }
}
