import {
  checkFunction,
  checkNumber,
  checkOptions,
  numbers,
} from "@tickwise/scheduler/internal/helpers";
import { checkObserverOptions, type ObserverOptions } from "../doubles/observer.js";
import type { Stage } from "../doubles/stage.js";
import { CallSite } from "./call-site.js";
import { isStream, toClosingObservable, type StreamInput } from "./inputs.js";
import { Reading } from "./reading.js";
import type { Surroundings } from "./surroundings.js";

/** Reads a stream's records in order. One that has already arrived is read without moving the clock. */
export interface Reader<T> {
  /** Moves the clock just to the next record, which must be a value, and gives that value. */
  next(this: void): Promise<T>;
  /** Reads `count` values (default: 1) and drops them. */
  skip(this: void, count?: number): Promise<void>;
  /** Moves the clock just to the next record, which must be an error, and gives that error. */
  error(this: void): Promise<unknown>;
  /** Moves the clock just to the next record, which must be completion. */
  completion(this: void): Promise<void>;
  /** Moves the clock by `ms`. No record may be unread, or arrive up to and including the end. */
  silence(this: void, ms: number): Promise<void>;
  /** Lets the read pass even if values or an error are unread when the body ends, except a crash. */
  ignoreUnread(this: void): void;
}

/** Options of `read`. */
export interface ReadOptions<T = unknown> extends Pick<ObserverOptions<T>, "snapshot"> {}

/** One call of `read`. */
interface Read<T, R> {
  readonly source: StreamInput<T>;
  readonly body: (reader: Reader<T>) => R | PromiseLike<R>;
  readonly options: ReadOptions<T>;
  readonly site: CallSite;
}

/** Real milliseconds for which other work may keep the clock going while a reader gets nothing. */
const LEAST_BUSY_PATIENCE = 10_000;

/** The reads of one scheduler. The drive of the innermost serves the readers of all. */
export class Reads {
  readonly #open: Pick<Reading<unknown>, "isWaiting" | "until" | "giveUp">[] = [];

  constructor(
    private readonly stage: Stage,
    private readonly surroundings: Surroundings,
  ) {}

  /** Subscribes, runs the body behind a drive, checks what it left, and unsubscribes. */
  async read<T, R>(read: Read<T, R>): Promise<R> {
    const { surroundings } = this;
    // A stream that the caller made pulls in the caller's scope, which must be on this clock too.
    const uninstall = isStream(read.source)
      ? surroundings.install(undefined, false, surroundings.installs)
      : undefined;
    try {
      return await surroundings.during(() => this.#drive(read));
    } finally {
      uninstall?.();
    }
  }

  async #drive<T, R>({ source, body, options, site }: Read<T, R>): Promise<R> {
    const { engine } = this.stage;
    const { host, stallTimeout, idleTimeout: idle, ioTimeout } = this.surroundings;
    let closing: Promise<void> | undefined;
    const stream = toClosingObservable("source", source, (promise) => (closing = promise));
    checkFunction("body", body);
    checkOptions(options, ["snapshot"]);
    checkObserverOptions(options);
    engine.checkFree("read");

    const busy = Math.max(LEAST_BUSY_PATIENCE, stallTimeout, ioTimeout);
    const reading = new Reading(this.stage, host, { idle, busy }, site, options);
    const converse = async (): Promise<R> => {
      try {
        reading.subscribe(stream);
        const value = await body(readerOf(reading));
        await reading.finish();
        reading.close();
        if (closing) await reading.awaitClosing(closing);
        return value;
      } finally {
        reading.close();
      }
    };

    let result!: Promise<R>;
    this.#open.unshift(reading);
    try {
      await engine.driveAsync({
        name: "read",
        background: {
          body: () => (result = converse()),
          stallTimeout,
          ahead: () => Math.min(...this.#open.map(({ until }) => until)) - engine.clock,
          reword: ({ message }) =>
            (this.#open.find(({ isWaiting }) => isWaiting) ?? reading).giveUp(message),
        },
      });
    } finally {
      this.#open.splice(this.#open.indexOf(reading), 1);
      reading.close();
    }
    return result;
  }
}

function readerOf<T>(reading: Reading<T>): Reader<T> {
  const reader: Reader<T> = {
    next: () => reading.take("N", new CallSite(reader.next)) as Promise<T>,
    error: () => reading.take("E", new CallSite(reader.error)),
    completion: () => reading.take("C", new CallSite(reader.completion)) as Promise<void>,
    skip(count = 1) {
      checkNumber("count", count, numbers.whole);
      return reading.take("N", new CallSite(reader.skip), count) as Promise<void>;
    },
    silence(ms) {
      checkNumber("ms", ms, numbers.time);
      return reading.silence(ms, new CallSite(reader.silence)) as Promise<void>;
    },
    ignoreUnread: () => void (reading.ignoresUnread = true),
  };
  return reader;
}
