import { checkClockTime } from "@tickwise/scheduler/internal/helpers";
import type { ErrorRecord, NextRecord, Recorded } from "../records/records.js";
import { rename, type Identity } from "./identity.js";
import { Playback } from "./playback.js";
import type { Registry } from "./registry.js";
import { SyncPromise } from "./thenable.js";

/** A promise that settles at a virtual time and calls back synchronously. */
export interface TestPromise<T> extends Promise<T> {
  /** Sets the name that timelines and `explore` call it by. Returns the promise. */
  named(name: string): this;
}

/** Plays one record into a promise. */
export class TimedPromise<T> extends SyncPromise<T> implements TestPromise<T> {
  readonly #identity: Identity;
  readonly #playback: Playback<T>;

  constructor(registry: Registry, outcome: NextRecord<T> | ErrorRecord) {
    const { engine, variation } = registry;
    super(engine);
    checkClockTime("time", outcome.time, engine);
    this.#identity = registry.register("promise", this);
    const script = {
      source: this.#identity,
      play: 1,
      records: [{ ...outcome, time: Math.max(outcome.time, engine.clock) }],
      offset: 0,
      origin: engine.trace(),
      deliver: () =>
        this.settle(
          outcome.kind === "N"
            ? { fulfilled: true, result: outcome.value }
            : { fulfilled: false, result: outcome.error },
        ),
    };
    this.#playback = new Playback<T>(engine, script, { variation });
    // Code can make new promises without end, so each counts as an action.
    this.#playback.cost = 1;
  }

  named(name: string): this {
    rename(this.#identity, name);
    return this;
  }

  /** What a timeline shows of it. */
  played(): readonly Recorded<T>[] {
    return this.#playback.played(1);
  }
}
