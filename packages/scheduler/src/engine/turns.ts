import { queueRealTask } from "../real-time/real-time.js";

const FIRST_BATCH = 2;
const LARGEST_BATCH = 512;

/**
 * Calls a function again and again, in one real macrotask each time, so that every promise chain,
 * however deep, finishes in between. The host drains microtasks between the callbacks of one batch,
 * so the macrotasks are queued in growing batches, which saves a trip round the event loop for each.
 */
export class Turns {
  isActive = true;
  #batch = FIRST_BATCH;
  #queued = 0;
  #resume: (() => void) | undefined;

  constructor(private readonly turn: () => void) {
    this.#queueBatch();
  }

  pause(): void {
    this.isActive = false;
    // Through a promise, so that the turns keep this async context whoever resumes them.
    void new Promise<void>((resume) => (this.#resume = resume)).then(this.#queueBatch);
  }

  resume(): void {
    if (this.isActive) return;
    this.isActive = true;
    this.#batch = FIRST_BATCH;
    this.#resume!();
  }

  readonly #queueBatch = (): void => {
    for (; this.#queued < this.#batch; this.#queued++) queueRealTask(this.#take);
    this.#batch = Math.min(2 * this.#batch, LARGEST_BATCH);
  };

  readonly #take = (): void => {
    this.#queued--;
    if (!this.isActive) return;
    try {
      this.turn();
    } finally {
      if (this.isActive && this.#queued === 0) this.#queueBatch();
    }
  };
}
