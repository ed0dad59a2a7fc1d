import type { Origin } from "@tickwise/scheduler/internal/engine";
import { environmentOf, type Environment } from "../../environment.js";
import { warnIfClockJumped } from "../../liveness/doubts.js";
import { warn } from "../../liveness/warnings.js";
import { TestScheduler, type TestSchedulerOptions } from "../../test-scheduler.js";
import type { Log, Plan } from "./log.js";
import { play, type Setup } from "./play.js";
import { usualStart } from "./start.js";

/** A stack for each piece of work would be much of a run's cost, and only a short run is reported. */
const MOST_ORIGINS = 10;

const ELSEWHERE =
  "Each run has a clock of its own, which an atRealPace around this call does not reach. If the " +
  "limiter keeps its time in another process, give it a store in this one, such as ioredis-mock.";
const NOT_VARIED =
  "This check passed, but the limiter's services were not varied: each call took its least time, " +
  "and none failed. Pass { vary: true } to vary them, or { vary: false } if that is not wanted.";
const NOTHING_TO_VARY =
  "This check passed, but vary had nothing to vary, since no call of a service was changed. Make what is " +
  "remote with scheduler.createService, pass { vary: { timerLateness } } to make timers late, or " +
  "leave vary out.";
const NO_DETAILS =
  "the limited function has a second parameter, and got no second argument. To give it " +
  "{ key, weight, signal }, pass keys, weights or aborts in the options, such as { keys: 3 }.";

/** Plays the runs of one search, each on a new scheduler, and keeps what they show together. */
export class Player {
  /** The wall clock at the start of each run. */
  readonly wallStart: number;
  readonly #options: TestSchedulerOptions;
  /** The last run whose clock had to guess. What another process keeps outlives each run. */
  #guessed: Environment | undefined;
  #sawServices = false;
  #sawVariety = false;
  #lackedDetails = false;

  constructor(
    private readonly setup: Setup,
    options: TestSchedulerOptions,
  ) {
    const { start = usualStart(setup.contract), maxOrigins = MOST_ORIGINS } = options;
    this.#options = { ...options, start, maxOrigins };
    this.wallStart = new TestScheduler(this.#options).now();
  }

  async play(plan: Plan): Promise<Log> {
    const scheduler = new TestScheduler(this.#options);
    const log = await play(this.setup, plan, scheduler);
    const environment = environmentOf(scheduler);
    if (environment.notes.has("jumped") || (!this.#guessed && environment.notes.all.length > 0))
      this.#guessed = environment;
    this.#sawServices ||= log.disturbance.hasServices;
    this.#sawVariety ||= log.disturbance.changes.size > 0;
    this.#lackedDetails ||= log.lacksDetails;
    return log;
  }

  /** Plays only the traffic of one key, with nothing varied. */
  playAlone({ traffic, seed }: Plan, key: number): Promise<Log> {
    const own = traffic.filter((burst) => (burst.key ?? 0) === key);
    return this.play({ traffic: own, seed, skipsProbes: true });
  }

  /** What else a failure may be due to. */
  get hint(): string | undefined {
    if (this.#lackedDetails) return `Hint: ${NO_DETAILS}`;
    return this.#guessed?.notes.has("jumped") ? ELSEWHERE : undefined;
  }

  /** The error, with the guesses that came before it. */
  withNotes<E extends Error>(error: E): E {
    return this.#guessed?.notes.addTo(error) ?? error;
  }

  /** Warns if a pass may mean less than it seems to. */
  warnOfDoubts(site: Origin): void {
    const { vary } = this.setup.contract;
    if (this.#guessed) warnIfClockJumped(this.#guessed, site, ELSEWHERE);
    if (this.#lackedDetails) warn(`This check passed, but ${NO_DETAILS}`, site);
    if (vary === undefined && this.#sawServices) warn(NOT_VARIED, site);
    if (vary && vary.timerLateness === 0 && !this.#sawVariety) warn(NOTHING_TO_VARY, site);
  }
}
