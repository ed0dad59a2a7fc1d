import type { Origin } from "@tickwise/scheduler/internal/engine";
import type { TimerPoint } from "../host/clocks/points.js";
import type { Postponer, Refusal } from "../io/node/file-operations.js";
import { nameOf, type Delay, type PointKind } from "./delays.js";
import type { Timing } from "./timings.js";

/** A call that is a point. */
export interface Call {
  readonly site: string;
  /** The function that was called, in words. */
  readonly what: string;
  /** Its stack, if some test has a delay at its site. */
  readonly origin: Origin | undefined;
}

/** How often a test came to the points of one kind and site. */
export interface PointCount {
  readonly kind: PointKind;
  readonly site: string;
  count: number;
}

/** A late operation starts between two milliseconds. At a timer's own instant, it would really race that. */
const BETWEEN = 0.5;

/** One run of one test: counts its points, and makes its delays when they come. */
export class DelayedTest {
  /** The call at which the latest delay was made. */
  made: Call | undefined;
  /** Set once it has failed under a search. The timers that it left then do not reach the next test. */
  isAbandoned = false;
  readonly #counts = new Map<string, PointCount>();
  readonly #refused = new Set<string>();
  readonly #sizes: ReadonlyMap<string, number>;
  readonly #queuesFiles: boolean;
  #lastFileStart = -Infinity;

  constructor(
    private readonly timing: Timing,
    private readonly delays: readonly Delay[],
  ) {
    this.#sizes = new Map(delays.map((delay) => [nameOf(delay), delay.ms]));
    this.#queuesFiles = this.hasDelayAt("queue");
  }

  /** In the order of their first coming. */
  get points(): PointCount[] {
    return [...this.#counts.values()].filter(({ site }) => !this.#refused.has(site));
  }

  /** Whether a point of one of these kinds is to be delayed. */
  hasDelayAt(...kinds: PointKind[]): boolean {
    return this.delays.some(({ kind }) => kinds.includes(kind));
  }

  /** Stalls, if that is planned for this point. */
  stallAt(kind: "timer" | "callback" | "reading", call: Call): void {
    const ms = this.#arrive(kind, call);
    if (ms === undefined) return;
    this.made = call;
    this.timing.stall(ms);
  }

  /** A timeout is being set. If it is to be early, this says how. */
  earlyAt(call: Call, delay: number): TimerPoint | undefined {
    const isEarly = this.#arrive("early", call) !== undefined;
    const comesBefore = this.hasDelayAt("early") && !this.made;
    const timer = isEarly ? this.timing.early(delay) : comesBefore && this.timing.onTime?.(delay);
    if (!timer) return undefined;
    return {
      delay: timer.delay,
      fires: () => {
        if (timer.fire() && isEarly) this.made = call;
        return true;
      },
    };
  }

  /** A file operation is about to start. */
  fileAt(call: Call, refusal: Refusal): Postponer | undefined {
    // Put off, the error would be an uncaught one, which no slow disk can cause.
    refusal.hear = () => this.#refused.add(call.site);
    const ms = this.#arrive(this.#queuesFiles ? "queue" : "file", call);
    if (ms !== undefined) this.made = call;
    if (!ms) return this.#queuesFiles ? (start) => this.#queue(start) : undefined;
    return (start) => {
      this.timing.after(ms - BETWEEN, () => (this.#queuesFiles ? this.#queue(start) : start()));
    };
  }

  /** Each operation gets a millisecond of its own. */
  #queue(start: () => void): void {
    const now = this.timing.now();
    this.#lastFileStart = Math.floor(Math.max(now, this.#lastFileStart) + BETWEEN) + BETWEEN;
    this.timing.after(this.#lastFileStart - now, start);
  }

  /** Counts a point, and gives the size of its delay. */
  #arrive(kind: PointKind, { site }: Call): number | undefined {
    const key = `${kind}:${site}`;
    const point = this.#counts.get(key) ?? { kind, site, count: 0 };
    this.#counts.set(key, point);
    return this.#sizes.get(nameOf({ kind, site, occurrence: ++point.count }));
  }
}
