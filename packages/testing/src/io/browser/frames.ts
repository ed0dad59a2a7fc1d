import { queueRealTask } from "@tickwise/scheduler/internal/engine";
import { requestRealFrame } from "../../host/timers/animation-frames.js";
import type { IoGate } from "../io-gate.js";
import { ExpectedWork } from "./expected-work.js";

/** An element that needs frames at more instants than this is taken to change without end. */
const MOST_INSTANTS = 100;

/**
 * A browser sends the events of animations and scrolling, and calls its observers, only when it draws a
 * frame. This has a clock wait for that.
 */
export class Frames {
  /** How many more frames must be asked for. */
  #left = 0;
  #work: ExpectedWork | undefined;
  /** For each element, at how many instants it has needed a frame, and the last of them. */
  readonly #needs = new WeakMap<object, { count: number; clock: number }>();

  constructor(private readonly io: IoGate) {}

  /** Has the clock wait until so many frames have been drawn for a change of `element`. */
  await(element: object, count = 1): void {
    // A hidden page draws none.
    if (document.hidden || this.#isEndless(element)) return;
    this.#left = Math.max(this.#left, count);
    if (this.#work) return;
    this.io.add((this.#work = new ExpectedWork("a real frame")));
    queueRealTask(this.#next);
  }

  /** It runs between frames, since a frame that has begun may already have sent its events. */
  readonly #next = (): void => {
    if (this.#left > 0) {
      this.#left--;
      return requestRealFrame(() => queueRealTask(this.#next));
    }
    this.io.finish(this.#work!);
    this.#work = undefined;
  };

  #isEndless(element: object): boolean {
    const { clock } = this.io.host.engine;
    const needs = this.#needs.get(element) ?? { count: 0, clock: NaN };
    if (needs.clock !== clock) this.#needs.set(element, { count: ++needs.count, clock });
    if (needs.count <= MOST_INSTANTS || this.io.isAtRealPace) return false;
    const what = `the real frames of ${element instanceof Element ? `a <${element.localName}>` : "the page"}`;
    const note = { waited: 0, from: clock, to: clock, subject: () => what };
    this.io.notes.add(what, { guess: "repeated", ...note });
    return true;
  }
}
