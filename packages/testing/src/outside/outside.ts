import {
  describePlace,
  queueRealTask,
  realNow,
  startRealTimer,
  type Gate,
  type GateHandle,
} from "@tickwise/scheduler/internal/engine";
import { formatMs } from "@tickwise/scheduler/internal/helpers";
import type { Host } from "../host/host.js";
import { Work, type Demand, type Wait } from "./waits.js";

/** Real milliseconds that say how long a clock waits. */
export interface Patience {
  readonly stallTimeout: number;
  readonly ioTimeout: number;
  /** What the clock stopped waiting for, as sentences for a failure that follows. */
  readonly silences: string[];
}

/** After a real event, its consequences get so many rounds of the event loop to show. */
const QUIET_ROUNDS = 3;
/** A waiting gate looks again after so many real ms, since not every change sends an event. */
const LOOK_AGAIN = 25;
const AUTO_TICK_PATIENCE = 250;
/** After a real event, so many timers are checked for being the platform's own. */
const CALLER_CHECKS = 50;

/** The gate of one clock for all the real things that its code has open. */
export class Outside implements Gate {
  readonly strict = false;
  readonly advice =
    "If that is just slow, raise stallTimeout. If the clock need not wait for it, start it " +
    "before the run, or use new TestScheduler({ io: false }).";
  /** If set, it is told of what may call back though the clock does not wait for it. */
  onOpen: ((isOpen: () => boolean) => void) | undefined;
  readonly #waits = new Set<Wait>();
  #handle: GateHandle | undefined;
  #pruneAt = 256;
  #rounds = 0;
  #cancelLook: (() => void) | undefined;
  /** At real pace, the clock read `clock` at the real time `from`. */
  #pace: { readonly from: number; readonly clock: number } | undefined;
  /** The time that the last wait at real pace was for. The gate may be asked about it again. */
  #earned = NaN;
  /** Real times: when the gate shut, and the last event. */
  #shutAt: number | undefined;
  #stirredAt = 0;
  #events = 0;
  #lastInstant: number | undefined;
  /** Set while real work keeps coming with no pause, as in a loop that polls a file. */
  #restless = false;

  constructor(
    readonly host: Host,
    private readonly patience: Patience,
  ) {}

  get isWatching(): boolean {
    return this.#handle !== undefined;
  }

  /** Whether nothing is open, not even idly, and the last event has had its consequences. */
  get isEmpty(): boolean {
    this.#survey(realNow());
    return this.#waits.size === 0 && this.#rounds === 0;
  }

  start(): void {
    this.#handle = this.host.engine.addGate(this);
    this.host.callerChecks = CALLER_CHECKS;
    this.host.idleWork.mustWait = () => this.#survey(realNow()) === "busy" || this.#rounds > 0;
  }

  /** Forgets what is open, since its end will go unseen. */
  stop(): void {
    this.#handle?.remove();
    this.#handle = undefined;
    this.giveUp();
    this.host.callerChecks = 0;
    this.host.idleWork.mustWait = undefined;
  }

  add(wait: Wait): void {
    this.#waits.add(wait);
    this.stir();
    if (this.#waits.size < this.#pruneAt) return;
    // Not at once: what is being added is only half made.
    this.#pruneAt = Infinity;
    queueRealTask(() => {
      this.#survey(realNow());
      this.#pruneAt = 2 * this.#waits.size + 256;
    });
  }

  finish(wait: Wait): void {
    if (this.#waits.delete(wait)) this.stir(true);
  }

  /** Waits for a promise of the platform's. The caller gets one that is not marked as handled. */
  until<T>(promise: Promise<T>, work: Work): Promise<T> {
    this.add(work);
    return promise.finally(() => this.finish(work));
  }

  /** Something real has happened. `progress` says that it was work which ends by itself. */
  stir(progress = false): void {
    if (!this.#handle) return;
    this.#stirredAt = realNow();
    this.host.callerChecks = CALLER_CHECKS;
    if (this.#rounds === 0) queueRealTask(this.#countRound);
    this.#rounds = QUIET_ROUNDS;
    if (progress && this.#events++ < this.host.engine.facts.maxActions) this.#handle.wake(true);
  }

  /** For what can send without leaving a trace: has quiet rounds pass at each instant. */
  stirEachInstant(): void {
    if (this.#lastInstant !== this.host.engine.clock) this.stir();
    this.#lastInstant = this.host.engine.clock;
  }

  /** A new question is out, so no real time has been spent on the next step yet. */
  restartPace(): void {
    this.#pace = undefined;
    this.stir();
  }

  readonly #countRound = (): void => {
    if (--this.#rounds > 0) queueRealTask(this.#countRound);
    else this.#handle?.wake(false);
  };

  shutFor(step: number): number | undefined {
    // The path of every timer in a test that touches nothing real.
    if (this.#waits.size === 0 && this.#rounds === 0 && this.#shutAt === undefined && !this.#pace)
      return undefined;

    const { stallTimeout } = this.patience;
    const now = realNow();
    const demand = this.#survey(now);
    const busy = demand === "busy" || this.#rounds > 0;
    if (!busy && demand !== "paced") {
      this.#restless = false;
      this.#events = 0;
      this.#pace = undefined;
      return this.#open();
    }

    this.#shutAt ??= now;
    this.#restless ||= this.#hasKeptComing(now, this.#shutAt);
    const from = this.#restless ? this.#shutAt : busy ? Infinity : this.#pacedFrom(now);
    const left = from + step - now;
    const target = this.host.engine.clock + step;
    if (left <= 0 || (this.#restless && target === this.#earned)) {
      this.#earned = target;
      return this.#open();
    }
    if (this.#waits.size > 0 || this.#rounds === 0) this.#lookAgain(Math.min(left, LOOK_AGAIN));
    return left === Infinity ? stallTimeout : Infinity;
  }

  describe(): string[] {
    return [...this.#list(["busy", "paced"]), ...this.patience.silences];
  }

  describeIdle(): string[] {
    return this.#list(["idle"]);
  }

  #list(demands: Demand[]): string[] {
    const [now, { ioTimeout }] = [realNow(), this.patience];
    return [...this.#waits]
      .filter((wait) => demands.includes(wait.demand(now, ioTimeout)))
      .map(inWords);
  }

  giveUp(): void {
    this.#waits.clear();
    this.#pace = undefined;
    this.#open();
  }

  /** Real pace is never wrong, but it does not repeat. A clock that moves by itself takes it up soon. */
  #hasKeptComing(now: number, since: number): boolean {
    if (this.host.engine.facts.driving === "autoTick") return now - since > AUTO_TICK_PATIENCE;
    return this.#stirredAt - since > Math.min(Math.max(this.patience.stallTimeout, 2000), 10_000);
  }

  /** The real time from which the next step counts. Steps add up, so that many short ones do not lag. */
  #pacedFrom(now: number): number {
    const [pace, { clock }] = [this.#pace, this.host.engine];
    const goesOn = pace && (clock === pace.clock || clock === this.#earned);
    this.#pace = { from: goesOn ? pace.from + clock - pace.clock : now, clock };
    return this.#pace.from;
  }

  #open(): undefined {
    this.#cancelLook?.();
    return (this.#cancelLook = this.#shutAt = undefined);
  }

  #lookAgain(ms: number): void {
    this.#cancelLook?.();
    const keepsAlive = this.host.engine.facts.driving !== "autoTick";
    this.#cancelLook = startRealTimer(() => this.#handle?.wake(false), Math.ceil(ms), keepsAlive);
  }

  /** The strongest demand of all that is open. */
  #survey(now: number): Demand {
    const { ioTimeout } = this.patience;
    let strongest: Demand = "idle";
    for (const wait of this.#waits) {
      const demand = wait.demand(now, ioTimeout);
      if (demand === "over") this.#waits.delete(wait);
      else if (demand === "silent") this.#noteSilence(wait);
      else if (demand !== "idle" && strongest !== "busy") strongest = demand;
    }
    return strongest;
  }

  #noteSilence(wait: Wait): void {
    const { silences } = this.patience;
    if (silences.length >= 3) silences.shift();
    silences.push(
      `${inWords(wait)}, which was silent for ${formatMs(this.patience.ioTimeout)} ms of real time, so the ` +
        `clock went on from ${formatMs(this.host.engine.clock)} without it. If it is just slow, raise ioTimeout.`,
    );
  }
}

function inWords({ what, origin }: Wait): string {
  return origin?.place === undefined ? what : `${what} ${describePlace("started", origin.place)}`;
}
