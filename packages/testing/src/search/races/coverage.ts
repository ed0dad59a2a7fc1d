import { Observable } from "rxjs";
import type { Registry } from "../../doubles/registry.js";
import { scripts } from "../../records/blind-spots.js";
import type { Trial } from "./trial.js";

const SOURCES = ["hot source", "cold source", "promise"] as const;

const NOTHING_TO_VARY =
  "explore() had nothing to vary: the body made no test source, test promise or service, and drew " +
  "no random number, so every run was the same.\n\nMake what is remote with " +
  "scheduler.createService(fn, { latency: [10, 200] }), or pass timerLateness so that mocks which " +
  "sleep may run late. If one schedule is all there is, pass allowEmpty: true.";
const UNUSED = {
  service: "The body made a service, but no run called it.",
  timers: "timerLateness is set, but no run set a timer on the scheduler that the body is given.",
};

const NOT_SUBSCRIBED =
  "explore() passed, but its body returned an observable, which nothing subscribes to. Await " +
  "scheduler.record(stream) in the body and check the result. If the body has done that, return nothing.";

const SAME_TIMING =
  "explore() passed, but no timing was varied: only Math.random changed, and every run had its timers " +
  "at the same times.\n\nMake what is remote with scheduler.createService, or pass timerLateness so that " +
  "mocks which sleep may run late. If the draws are all that should vary, pass allowEmpty: true.";

/** What the runs of a body have varied, which tells whether their passing means anything. */
export class Coverage {
  /** Whether any run had a test source or promise, a call, a timer to move or a random draw. */
  #sawVariety = false;
  #sawService = false;
  /** When the timers of the first run were due, and whether any run could have had other times. */
  #firstTimes: string | undefined;
  #variedTiming = false;
  #returnedObservable = false;

  /** Takes what the body returned. */
  noteResult(result: unknown): void {
    // Not `isObservable`, which reads properties: what `expect` returns throws at an unknown one.
    this.#returnedObservable ||= result instanceof Observable && !scripts.get(result);
  }

  notePass(trial: Trial, registry: Registry): void {
    this.#sawService ||= registry.countOf("service") > 0;
    const hasSources = SOURCES.some((role) => registry.countOf(role) > 0);
    this.#sawVariety ||= !trial.hasOnlyRecords || hasSources;
    const times = [...trial.times.keys()].join();
    this.#firstTimes ??= times;
    this.#variedTiming ||= hasSources || trial.movables > 0 || times !== this.#firstTimes;
  }

  /** Why every run was the same, if it was. */
  emptiness(timerLateness: number): string | undefined {
    if (this.#sawVariety) return undefined;
    const unused = [this.#sawService && UNUSED.service, timerLateness > 0 && UNUSED.timers];
    const reasons = unused.filter(Boolean).join(" ");
    return reasons
      ? `explore() had nothing to vary, so every run was the same. ${reasons}\n\nCheck that the ` +
          "body awaits the code under test. If one schedule is all there is, pass allowEmpty: true."
      : NOTHING_TO_VARY;
  }

  /** Why it may mean nothing that all runs passed, and how to state the intent. */
  doubt(allowEmpty: boolean): string | undefined {
    if (this.#returnedObservable) return NOT_SUBSCRIBED;
    return this.#firstTimes && !this.#variedTiming && !allowEmpty ? SAME_TIMING : undefined;
  }
}
