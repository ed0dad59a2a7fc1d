import { Origin } from "@tickwise/scheduler/internal/engine";
import {
  checkFunction,
  checkNumber,
  checkOptions,
  numbers,
} from "@tickwise/scheduler/internal/helpers";
import { checkObserverOptions, type ObserverOptions } from "../doubles/observer.js";
import type { Registry } from "../doubles/registry.js";
import { isStream, toClosingObservable, type StreamInput } from "../scenario/inputs.js";
import { Reading } from "./reading.js";
import type { Environment } from "../environment.js";

/** Reads a stream's records in order. One that has already arrived is read without moving the clock. */
export interface Reader<T> {
  /** Moves the clock just to the next record, which must be a value, and gives that value. */
  next(this: void): Promise<T>;
  /** The same, and the value must be the one expected, unless that is `undefined`. */
  next(this: void, expected: T): Promise<T>;
  /** Reads `count` values (default: 1) and drops them. */
  skip(this: void, count?: number): Promise<void>;
  /** Moves the clock just to the next record, which must be an error, and gives that error. */
  error(this: void): Promise<unknown>;
  /** The same, and the error must be the one expected, or an instance of that class. */
  error(this: void, expected: unknown): Promise<unknown>;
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
  readonly site: Origin;
}

/** The reads of one scheduler. The drive of the innermost serves the readers of all. */
export class Reads {
  readonly #open: Pick<Reading<unknown>, "isWaiting" | "until" | "giveUp">[] = [];

  constructor(
    private readonly registry: Registry,
    private readonly environment: Environment,
  ) {}

  /** Subscribes, runs the body behind a drive, checks what it left, and unsubscribes. */
  async read<T, R>(read: Read<T, R>): Promise<R> {
    const { environment } = this;
    // A stream that the caller made pulls in the caller's scope, which must be on this clock too.
    const uninstall = isStream(read.source) ? environment.enter({}) : undefined;
    try {
      return await environment.during(() => this.#drive(read));
    } finally {
      uninstall?.();
    }
  }

  async #drive<T, R>({ source, body, options, site }: Read<T, R>): Promise<R> {
    const { engine } = this.registry;
    let closing: Promise<void> | undefined;
    const stream = toClosingObservable("source", source, (promise) => (closing = promise));
    checkFunction("body", body);
    checkOptions(options, ["snapshot"]);
    checkObserverOptions(options);
    engine.checkFree("read");

    const reading = new Reading(this.registry, this.environment, site, options);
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
        mode: "body",
        name: "read",
        body: () => (result = converse()),
        ahead: () => Math.min(...this.#open.map(({ until }) => until)) - engine.clock,
        reword: ({ message }) =>
          (this.#open.find(({ isWaiting }) => isWaiting) ?? reading).giveUp(message),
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
    next: (expected?: T) =>
      reading.take("N", Origin.ofCallTo(reader.next), { expected }) as Promise<T>,
    error: (expected?: unknown) => reading.take("E", Origin.ofCallTo(reader.error), { expected }),
    completion: () => reading.take("C", Origin.ofCallTo(reader.completion)) as Promise<void>,
    skip(count = 1) {
      checkNumber("count", count, numbers.whole);
      return reading.take("N", Origin.ofCallTo(reader.skip), { skipped: count }) as Promise<void>;
    },
    silence(ms) {
      checkNumber("ms", ms, numbers.time);
      return reading.silence(ms, Origin.ofCallTo(reader.silence)) as Promise<void>;
    },
    ignoreUnread: () => reading.ignoreUnread(),
  };
  return reader;
}
