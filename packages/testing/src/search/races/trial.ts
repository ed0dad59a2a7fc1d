import { formatMs } from "@tickwise/scheduler/internal/helpers";
import { keyOf, SEED, wordsFor } from "../../variation/changes.js";
import type {
  Calling,
  CallPlan,
  Moment,
  Playing,
  Setting,
  Variation,
} from "../../variation/variation.js";
import type { Chooser, Leeway } from "./chooser.js";
import { TimerNames, wordsForCall, wordsForLateness } from "./words.js";

/** The most milliseconds that records and timers may be late. */
export interface Limits {
  readonly lateness: number;
  readonly timerLateness: number;
}

/** So many events of a run are kept to aim at. Later ones are only moved at random. */
const MOST_KEPT = 1000;
/** At so many calls the queue is read, for work at stated times, which nothing else tells of. */
const QUEUE_READINGS = 8;
const PLACES = ["first", "last"] as const;
const FAILURES = ["before", "after"] as const;

/** One run of a body: applies a chooser's changes, and notes each and what else could have changed. */
export class Trial implements Variation {
  /** The changes that took effect. */
  readonly changes = new Map<string, number>();
  readonly leeways: Leeway[] = [];
  /** The changes that would make a call fail. */
  readonly failures: string[] = [];
  /** How many events were due at each time, cancelled ones included. */
  readonly times = new Map<number, number>();
  /** The timers that were late only for being behind another, and by how much. */
  readonly heldUp = new Map<string, number>();
  /** How many calls and movable timers there were. */
  movables = 0;
  hasDrawn = false;
  readonly movesTimers: boolean;
  private readonly sentences: (() => string)[] = [];
  private readonly playing = new Set<Playing>();
  private readonly timerCounts = new Map<number, number>();
  private readonly timerNames = new TimerNames();
  private readonly movedTimers: { readonly timer: Setting; readonly name: () => string }[] = [];
  private queueReadings = 0;

  constructor(
    private readonly chooser: Chooser,
    readonly limits: Limits,
  ) {
    this.movesTimers = limits.timerLateness > 0;
  }

  /** Whether only records could be varied. */
  get hasOnlyRecords(): boolean {
    return this.movables === 0 && !this.hasDrawn;
  }

  lateness(playing: Playing, time: number): number {
    this.playing.add(playing);
    const key = keyOf(playing);
    const late = this.chooser.lateness(key);
    const most = this.limits.lateness;
    if (most > 0) this.keep({ key, time, most, direction: 1, places: [] });
    this.noteTime(time + late);
    if (late > 0) {
      const record = wordsFor(playing);
      this.note(key, late, () => `${record()} arrives ${formatMs(late)} ms late`);
    }
    return late;
  }

  goesFirst(playing: Playing): Playing {
    for (const other of this.playing) if (other.due === undefined) this.playing.delete(other);
    const rivals = [...this.playing].filter(
      (other) => other !== playing && other.due === playing.due,
    );
    if (rivals.length === 0) return playing;
    const keys = rivals.map((rival) => `${keyOf(rival)}>${keyOf(playing)}`);
    const choice = this.chooser.overtaking(keys);
    if (choice < 0) return playing;

    const [first, second] = [wordsFor(rivals[choice]!), wordsFor(playing)];
    this.note(keys[choice]!, 0, () => `${first()} goes before ${second()}`);
    return rivals[choice]!;
  }

  planCall(call: Calling): CallPlan {
    const { time, least, most } = call;
    const [key, before] = [`s${call.service.number}.${call.number}`, this.changes.size];
    this.movables++;
    if (this.queueReadings++ < QUEUE_READINGS)
      for (const due of call.queuedTimes()) if (!this.times.has(due)) this.noteTime(due);

    const places = PLACES.map((place) => `${key}:${place}`);
    const longer = this.shift({
      key,
      time: time + least,
      most: most - least,
      direction: 1,
      places,
    });
    const latency = Math.min(most, least + longer);
    const answer = this.settle(time + latency, places);
    const fails = call.mayFail ? this.planFailure(key) : undefined;
    const work = fails === "before" ? undefined : this.planWork(key, time, latency);
    const plan = { answer, work, fails };
    if (this.changes.size > before) this.sentences.push(() => wordsForCall(call, plan));
    return plan;
  }

  planTimer(timer: Setting): Moment {
    const [key, name] = [this.keyOfTimer(timer), this.timerNames.next(timer)];
    const before = this.changes.size;
    this.movables++;
    const places = [`${key}:first`];
    const most = this.limits.timerLateness;
    const late = this.shift({ key, time: timer.due, most, direction: 1, places });
    const isHeld = timer.due + late <= timer.behind;
    if (isHeld) this.changes.delete(key);
    if (isHeld && timer.behind > timer.due && this.heldUp.size < MOST_KEPT)
      this.heldUp.set(key, timer.behind - timer.due);
    const moment = isHeld ? this.settle(timer.behind, []) : this.settle(timer.due + late, places);
    if (this.changes.size > before) {
      this.movedTimers.push({ timer, name });
      this.sentences.push(() => `${name()} ${wordsForLateness(timer, moment)}`);
    }
    return moment;
  }

  noteTime(due: number): void {
    if (this.times.size < MOST_KEPT) this.times.set(due, (this.times.get(due) ?? 0) + 1);
  }

  seed(): number {
    this.hasDrawn = true;
    const seed = this.chooser.seed();
    if (seed > 0) this.note(SEED, seed, () => `Math.random has the seed ${seed}`);
    return seed;
  }

  /** The first changes in words, or all. */
  describe(most?: number): string[] {
    return this.sentences.slice(0, most).map((sentence) => sentence());
  }

  /** The lines that set the first few timers which were moved. */
  origins(): string[] {
    return this.movedTimers.slice(0, 8).flatMap(({ timer, name }) => {
      const place = timer.origin?.place;
      return place ? `To see ${name()}, go to ${place}` : [];
    });
  }

  private planFailure(call: string): CallPlan["fails"] {
    const failures = FAILURES.map((when) => `${call}:fails-${when}`);
    if (this.failures.length < MOST_KEPT) this.failures.push(...failures);
    return FAILURES[this.flag(failures, this.chooser.failure(failures))];
  }

  private planWork(call: string, time: number, latency: number): Moment | undefined {
    const places = PLACES.map((place) => `${call}:work-${place}`);
    const [key, end] = [`${call}:early`, time + latency];
    const early = this.shift({ key, time: end, most: latency, direction: -1, places });
    return early > 0 ? this.settle(time + (latency - early), places) : undefined;
  }

  /** By delay and not by count alone, so that a key outlasts changes to other timers. */
  private keyOfTimer({ delay }: Setting): string {
    const whole = Math.min(Math.round(delay), Number.MAX_SAFE_INTEGER);
    const count = (this.timerCounts.get(whole) ?? 0) + 1;
    this.timerCounts.set(whole, count);
    return `t${whole}.${count}`;
  }

  private shift(leeway: Leeway): number {
    this.keep(leeway);
    const amount = Math.min(this.chooser.shift(leeway), leeway.most);
    if (amount > 0) this.changes.set(leeway.key, amount);
    return amount;
  }

  private settle(due: number, places: readonly string[]): Moment {
    this.noteTime(due);
    const choice = places.length > 0 ? this.chooser.place(places) : -1;
    return { due, place: PLACES[this.flag(places, choice)] };
  }

  private flag(candidates: readonly string[], choice: number): number {
    if (choice >= 0) this.changes.set(candidates[choice]!, 0);
    return choice;
  }

  private keep(leeway: Leeway): void {
    if (this.leeways.length < MOST_KEPT) this.leeways.push(leeway);
  }

  private note(key: string, late: number, sentence: () => string): void {
    this.changes.set(key, late);
    this.sentences.push(sentence);
  }
}
