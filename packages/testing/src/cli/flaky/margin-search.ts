import { Random } from "../../search/random.js";
import { search } from "../../search/search.js";
import { Shrinker } from "../../search/shrinker.js";
import type { Place } from "../../runners/steering/protocol.js";
import { LONGEST_MARGIN, type Delay, type Point, type PointKind } from "../../variation/delays.js";
import type { Result } from "../logs.js";
import { candidatesOf } from "./candidates.js";
import { Unsearchable, type Gap, type Subject } from "./subjects.js";
import { CONFIRMATIONS, type Trial, type Trials } from "./trials.js";

/** One delay under which a test has failed. */
export interface Failure {
  readonly delay: Delay;
  readonly place: Place;
  readonly message: string;
}

/** A failure that its replay repeats. */
export interface Confirmed extends Failure {
  /** The size of its delay on real time. */
  readonly realMs: number;
}

/** What the search of one test has come to. */
export interface Conclusion {
  readonly failure?: Confirmed | undefined;
  readonly gap?: Gap | undefined;
}

/** The most trials for the points of one sort, not counting those that lower a delay. */
const MOST_TRIALS = 30;
/** The trials in which the file operations queue. */
const QUEUE_TRIALS = 8;
/** A delay on real time is longer than the margin by so many ms, if the test fails with that too. */
const HEADROOM = 10;

/** Looks for the smallest single delay that breaks one test. */
export class MarginSearch {
  #best: Failure | undefined;
  #gap: Gap | undefined;
  /** Whether a failure counts only if no other test was delayed before it. That takes far more runs. */
  #isCareful = false;

  constructor(
    private readonly subject: Subject,
    private readonly trials: Pick<Trials, "run" | "suspects">,
    private readonly options: { readonly margin: number; readonly seed: number },
  ) {}

  async run(): Promise<Conclusion> {
    try {
      // A test may fail for what an earlier one left behind. If so, its search starts over.
      for (const isCareful of [false, true]) {
        [this.#isCareful, this.#best, this.#gap] = [isCareful, undefined, undefined];
        await this.#lookAtAll().catch((error: unknown) => this.#noteCut(error));
        if (!this.#best) return { gap: this.#gap };
        const failure = await this.#confirm(this.#best);
        if (failure) return { failure, gap: this.#gap === "budget" ? "budget" : undefined };
      }
      return { gap: "varies" };
    } catch (error) {
      if (error instanceof Unsearchable) return { gap: error.gap };
      throw error;
    } finally {
      this.trials.suspects.delete(this.subject);
    }
  }

  /** What was found before a search was cut short is still worth confirming. */
  #noteCut(error: unknown): void {
    if (!(error instanceof Unsearchable) || error.gap === "varies") throw error;
    this.#gap = error.gap;
  }

  /** The largest delay that would be a better finding. */
  get #size(): number {
    return this.#best ? this.#best.delay.ms - 1 : this.options.margin;
  }

  async #lookAtAll(): Promise<void> {
    // Only a clock can tell that a timer was early.
    if (this.subject.points.some(({ kind }) => kind === "reading")) await this.#lookAt(["early"]);
    await this.#lookAt(["timer", "callback", "reading"]);
    await this.#lookAt(["file"]);
    if (!this.#best) await this.#lookAtQueuedFiles();
  }

  /** Delays whole groups of points, and halves each group that fails until one point is left. */
  async #lookAt(kinds: readonly PointKind[]): Promise<void> {
    const { seed } = this.options;
    const { groups, isSample } = candidatesOf(this.subject.points, kinds, Random.from(seed));
    const sized = (point: Point): Delay => ({
      ...point,
      ms: point.kind === "early" ? 1 : this.#size,
    });
    const judge = async (group: Point[]): Promise<Failure | undefined> => {
      const failure = await this.#judge(group.map(sized));
      if (!failure || group.length === 1) return failure;
      const half = group.length >> 1;
      return void groups.unshift(group.slice(0, half), group.slice(half));
    };
    const subject = {
      openings: [],
      draw: () => groups.shift() ?? [],
      judge,
      shrink: (failure: Failure) => this.#lower(failure),
    };
    for (let runs = MOST_TRIALS; runs > 0 && this.#size > 0;)
      runs -= (await search(subject, { runs, seed }))?.run ?? runs;
    if (isSample || groups.length > 0) this.#gap ??= "many-points";
  }

  /** A late operation goes after all that take no time. To land between two, they must take some. */
  async #lookAtQueuedFiles(): Promise<void> {
    const { seed, margin } = this.options;
    const { groups } = candidatesOf(this.subject.points, ["file"], Random.from(seed));
    const points = groups.flat().map((point): Point => ({ ...point, kind: "queue" }));
    // The queue alone must not break the test.
    if (points.length < 3 || (await this.#judge([{ ...points[0]!, ms: 0 }]))) return;
    let drawn = 0;
    await search<Delay, Failure>(
      {
        openings: [],
        draw: (random) => ({
          ...points[drawn++ % points.length]!,
          ms: random.nextInt(1, Math.min(margin, points.length - 1)),
        }),
        judge: (delay) => this.#judge([delay]),
        shrink: (failure) => this.#lower(failure),
      },
      { runs: QUEUE_TRIALS, seed },
    );
  }

  async #lower(first: Failure): Promise<Failure> {
    this.trials.suspects.add(this.subject);
    const shrinker = new Shrinker<Delay, Failure>((this.#best = first), {
      judge: (delay) => this.#judge([delay]),
      inputOf: ({ delay }) => delay,
      keyOf: ({ ms }) => String(ms),
      budget: { runs: Infinity },
    });
    const { delay } = first;
    try {
      await shrinker.lower({ value: delay.ms, least: 1, withValue: (ms) => ({ ...delay, ms }) });
    } finally {
      this.#best = shrinker.best;
    }
    return shrinker.best;
  }

  async #judge(delays: readonly Delay[]): Promise<Failure | undefined> {
    if (delays.length === 0) return undefined;
    return failureIn(await this.#try({ delays }, this.#isCareful), delays[0]!);
  }

  /** Gives the failure of a run that is the same as its replay. */
  async #confirm({ delay }: Failure): Promise<Confirmed | undefined> {
    const trial = { delays: [delay], confirms: true };
    let alone: Result | undefined;
    for (const hasDelay of CONFIRMATIONS) {
      const result = await this.#try(hasDelay ? trial : { ...trial, delays: [] }, false);
      if (!hasDelay) continue;
      if (result.verdict !== "failed") return undefined;
      if (!result.isDisturbed) alone = result;
    }
    const realMs = await this.#sizeOnRealTime(delay);
    const failure = failureIn(alone ?? (await this.#try({ ...trial, isAlone: true }, true)), delay);
    return failure && { ...failure, realMs };
  }

  async #sizeOnRealTime(delay: Delay): Promise<number> {
    const ms = Math.min(delay.ms + HEADROOM, LONGEST_MARGIN);
    if (delay.kind === "early") return delay.ms;
    const { verdict } = await this.#try({ delays: [{ ...delay, ms }], confirms: true }, false);
    return verdict === "failed" ? ms : delay.ms;
  }

  /** Throws if the test fails with no delay made, in it or before it. */
  async #try(trial: Omit<Trial, "subject">, isCareful: boolean): Promise<Result> {
    const result = await this.trials.run({ ...trial, subject: this.subject });
    if (result.verdict !== "failed") {
      if (result.wasRetried && result.place) this.#gap = "retries";
      return result;
    }
    if (result.isDisturbed && (isCareful || !result.place))
      return this.#try({ ...trial, isAlone: true }, isCareful);
    if (!result.place) throw new Unsearchable("varies");
    return result;
  }
}

function failureIn({ verdict, place, message = "" }: Result, delay: Delay): Failure | undefined {
  return verdict === "failed" ? { delay, place: place!, message } : undefined;
}
