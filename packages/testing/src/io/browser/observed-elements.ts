import type { Page } from "./page.js";

/** An observer is called during a frame or just after it, so only the next one shows that it has been. */
const FRAMES = 2;

/** The elements that a `ResizeObserver` or an `IntersectionObserver` was asked to watch. */
export class ObservedElements {
  /** Where each was at the last look. */
  readonly #boxes = new Map<Element, string>();

  constructor(private readonly page: Pick<Page, "frames">) {}

  /** An observer's first call comes with no change. */
  add(element: Element): void {
    this.#boxes.set(element, "");
    this.page.frames.await(element, FRAMES);
  }

  /** Has the clock wait for the observers of those that have moved, or changed their size. */
  findChanges(): void {
    for (const [element, before] of this.#boxes) {
      const { x, y, width, height } = element.getBoundingClientRect();
      const box = [x, y, width, height].map(Math.round).join();
      if (box === before) continue;
      // One that has left the page is forgotten, but not one that has yet to enter it.
      if (element.isConnected || before === "") this.#boxes.set(element, box);
      else this.#boxes.delete(element);
      this.page.frames.await(element, FRAMES);
    }
  }
}
