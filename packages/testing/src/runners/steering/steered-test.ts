import { isTimeFaked } from "../../interop/faked-time.js";
import type { OpenTest, Step, Verdict } from "../../interop/test-events.js";
import { DelayedTest } from "../../variation/delayed-test.js";
import type { Plan } from "../../variation/delays.js";
import { Draws } from "../../variation/random.js";
import type { Timing } from "../../variation/timings.js";
import type { Obstacle } from "./protocol.js";
import { Timeouts } from "./timeouts.js";

/** Each point takes a stack, so a test that reads the clock in a tight loop has only its first ones named. */
const MOST_POINTS = 20_000;

/** What a search brings to one test. */
export interface Search {
  readonly timing: Timing;
  readonly plan: Plan | undefined;
  readonly seed: number;
}

/** One attempt at a test under the `tickwise` command. */
export class SteeredTest implements OpenTest {
  readonly obstacles = new Set<Obstacle>();
  readonly run: DelayedTest | undefined;
  readonly draws: Draws | undefined;
  readonly timeouts: Timeouts | undefined;
  #points = 0;

  constructor(
    readonly parent: OpenTest | undefined,
    search: Search | undefined,
    private readonly onEnd: (verdict: Verdict, error: unknown) => void,
  ) {
    if (!search) return;
    const { timing, plan, seed } = search;
    this.run = new DelayedTest(timing, plan?.delays ?? []);
    this.draws = new Draws(() => seed);
    if (timing.host) this.timeouts = new Timeouts(timing, plan?.allowance ?? null);
  }

  /** Notes something that a search cannot vary. */
  note(obstacle: Obstacle): void {
    this.obstacles.add(obstacle);
  }

  /** Says whether one more point may be named. */
  mayCount(): boolean {
    if (++this.#points === MOST_POINTS + 1) this.note("many-points");
    return this.#points <= MOST_POINTS;
  }

  step<T>(step: Step, call: () => T): T {
    this.#lookForFakes();
    try {
      return this.timeouts ? this.timeouts.during(step, call) : call();
    } finally {
      this.#lookForFakes();
    }
  }

  endStep(): void {
    this.#lookForFakes();
    this.timeouts?.endStep();
  }

  end(verdict: Verdict, error?: unknown): void {
    this.endStep();
    this.onEnd(verdict, error);
  }

  #lookForFakes(): void {
    if (this.run && isTimeFaked()) this.note("fake-timers");
  }
}
