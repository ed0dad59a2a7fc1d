import {
  NOT_QUEUED,
  startRealTimer,
  type Task,
  type TaskInfo,
} from "@tickwise/scheduler/internal/engine";
import { runningTime } from "../../liveness/running-time.js";
import { isDriven } from "../clock-state.js";
import type { IoGate } from "../io-gate.js";
import { Work, type Wait } from "../waits.js";

/** The timers of the helpers that are waiting now. */
const open = new Set<HelperTimer>();

/**
 * The timeout or a pause of a runner's helper that waits for a condition. It counts on a clock, and fires on
 * real time while that is held, not driven, or gone.
 */
export class HelperTimer implements Task {
  slot = NOT_QUEUED;
  readonly origin = undefined;
  readonly cost = 1;
  readonly #repeats: boolean;
  #due = Infinity;
  #cancelReal: (() => void) | undefined;

  constructor(
    private readonly io: IoGate,
    private readonly callback: () => void,
    private readonly delay: number,
    { repeats = false } = {},
  ) {
    this.#repeats = repeats;
    if (HelperTimer.#on(io).length === 0) HelperTimer.#paceFirstAndLast(io);
    open.add(this);
    this.#arm();
  }

  /** Resolves after so many milliseconds of such a timer. */
  static pause(io: IoGate, ms: number): Promise<void> {
    return new Promise((resolve) => new HelperTimer(io, resolve, ms));
  }

  /** Puts those that count on a clock back on real time alone. */
  static release(io: IoGate): void {
    for (const timer of HelperTimer.#on(io)) io.host.engine.cancel(timer);
  }

  static #on(io: IoGate): HelperTimer[] {
    return [...open].filter((timer) => timer.io === io);
  }

  /**
   * A condition may hang on something that the kit cannot see. So the clock keeps real pace for `ioLinger`
   * when the waiting begins, and for the last grace before a helper gives up.
   */
  static #paceFirstAndLast(io: IoGate): void {
    const began = runningTime();
    const demand: Wait["demand"] = (now, { ioLinger, grace }) => {
      const timers = HelperTimer.#on(io);
      if (timers.length === 0) return "over";
      // A timeout is longer than the pauses between attempts.
      const pause = Math.min(...timers.map(({ delay }) => delay));
      const isEnding = (timer: HelperTimer): boolean =>
        timer.delay > pause && timer.#due - io.host.engine.clock <= grace;
      return now - began < ioLinger || timers.some(isEnding) ? "paced" : "idle";
    };
    io.add(new Work("a helper of the runner's that waits for a condition", demand), false);
  }

  clear(): void {
    open.delete(this);
    this.io.host.engine.cancel(this);
    this.#cancelReal?.();
  }

  run(): void {
    if (this.#repeats) this.#arm();
    else this.clear();
    this.callback();
  }

  describe(): TaskInfo {
    const what = "a timer of the runner's that waits for a condition";
    return { kind: "platform", what, owner: "test", delay: this.delay, repeats: this.#repeats };
  }

  #arm(): void {
    const { engine } = this.io.host;
    this.#due = engine.clock + this.delay;
    if (this.io.isWatching) engine.queueAfter(this, this.delay);
    this.#armReal();
  }

  #armReal(): void {
    this.#cancelReal?.();
    this.#cancelReal = startRealTimer(() => {
      if (this.io.isWatching && isDriven(this.io)) this.#armReal();
      else this.run();
    }, this.delay);
  }
}
