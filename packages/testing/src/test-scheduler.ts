/// <reference lib="esnext.disposable" preserve="true" />
import type { ObservableInput } from "rxjs";
import { VirtualTimeScheduler, type VirtualTimeOptions } from "@tickwise/scheduler";
import { VIRTUAL_TIME_OPTIONS } from "@tickwise/scheduler/internal/engine";
import {
  checkBoolean,
  checkFunction,
  checkNumber,
  checkOptions,
  numbers,
} from "@tickwise/scheduler/internal/helpers";
import { ColdSource } from "./doubles/cold.js";
import { HotSource } from "./doubles/hot.js";
import {
  checkObserverOptions,
  OBSERVER_OPTIONS,
  Recorder,
  type InnerMessages,
  type ObserverOptions,
  type TestObserver,
} from "./doubles/observer.js";
import { TimedPromise, type TestPromise } from "./doubles/promise.js";
import type { RecordArguments, TestObservable } from "./doubles/source.js";
import { createSpy, type Spy } from "./doubles/spy.js";
import { Stage, stages } from "./doubles/stage.js";
import type { Host } from "./host/host.js";
import { createHost, install } from "./host/install.js";
import { whileIsolated } from "./host/isolation.js";
import { watchPromises } from "./host/promise-watch.js";
import { onError, onNext, type Recorded } from "./records/records.js";
import { hold } from "./outside/hold.js";
import { Scenario, type StartOptions } from "./runs/scenario.js";

/** Options of a {@link TestScheduler}. */
export interface TestSchedulerOptions extends VirtualTimeOptions {
  /** Whether `startScheduler`, `startSchedulerAsync` and `run` install host time. Default: `true`. */
  host?: boolean;
  /** Real milliseconds without progress after which an async drive fails. Default: 2000. */
  stallTimeout?: number;
}

/** Host time on a scheduler, until it is uninstalled or leaves a `using` block. */
export interface Installation extends Disposable {
  /** Gives the host its own time back. Calling this again does nothing. */
  uninstall(): void;
}

/** The host of a scheduler, for the runners. */
export let hostOf: (scheduler: TestScheduler) => Host;

const OPTIONS = [...VIRTUAL_TIME_OPTIONS, "host", "stallTimeout"];

/**
 * A virtual clock with test sources, observers, promises, spies and the host's timers on it.
 * Work with no delay waits 1 ms, unless `zeroDelay` says otherwise.
 *
 * @example
 * const scheduler = new TestScheduler();
 * const keys = scheduler.createHotObservable(onNext(210, "a"), onNext(250, "ab"));
 * const result = scheduler.startScheduler(() => keys.pipe(debounceTime(100)));
 * assertMessages(result, [onNext(350, "ab")]);
 */
export class TestScheduler extends VirtualTimeScheduler {
  readonly #stage: Stage;
  readonly #host: Host;
  readonly #runsInstall: boolean;
  readonly #stallTimeout: number;

  static {
    hostOf = (scheduler) => scheduler.#host;
  }

  constructor(options: TestSchedulerOptions = {}) {
    checkOptions(options, OPTIONS);
    const { start, zeroDelay = 1, maxActions, maxOrigins, host = true } = options;
    super({ start, zeroDelay, maxActions, maxOrigins });
    const { stallTimeout = 2000 } = options;
    this.#stallTimeout = checkNumber("stallTimeout", stallTimeout, numbers.positiveOrNever);
    this.#runsInstall = checkBoolean("host", host);
    this.#host = createHost(this);
    this.#stage = new Stage(this.#host.engine);
    stages.set(this, this.#stage);
  }

  /** A source that plays its records once, at absolute times, whoever is subscribed. */
  createHotObservable<T = never>(records: readonly Recorded<T>[]): TestObservable<T>;
  createHotObservable<T = never>(...records: Recorded<T>[]): TestObservable<T>;
  createHotObservable<T>(...records: RecordArguments<T>): TestObservable<T> {
    return new HotSource(this.#stage, records);
  }

  /** A source that plays its records for each subscription, at times that count from it. */
  createColdObservable<T = never>(records: readonly Recorded<T>[]): TestObservable<T>;
  createColdObservable<T = never>(...records: Recorded<T>[]): TestObservable<T>;
  createColdObservable<T>(...records: RecordArguments<T>): TestObservable<T> {
    return new ColdSource(this.#stage, records);
  }

  /** An observer that records what it is told, and when. */
  createObserver<T = unknown>(
    options: ObserverOptions<T> & { inner: true },
  ): TestObserver<T, InnerMessages<T>>;
  createObserver<T = unknown>(options?: ObserverOptions<T>): TestObserver<T>;
  createObserver<T>(options: ObserverOptions<T> = {}): TestObserver<T, unknown> {
    checkOptions(options, OBSERVER_OPTIONS);
    checkObserverOptions(options);
    return new Recorder(this.#stage, options).observer;
  }

  /** A promise that resolves at `time`. It calls back synchronously, so any run can use it. */
  createResolvedPromise<T>(time: number, value: T): TestPromise<T> {
    return new TimedPromise(this.#stage, onNext(time, value));
  }

  /** A promise that rejects at `time`. It calls back synchronously, so any run can use it. */
  createRejectedPromise<T = never>(time: number, reason: unknown): TestPromise<T> {
    return new TimedPromise<T>(this.#stage, onError(time, reason));
  }

  /** Wraps `fn` in a function that records the time, arguments and end of each call. */
  spy<Args extends unknown[] = unknown[], Result = void>(
    fn?: (...args: Args) => Result,
  ): Spy<Args, Result>;
  spy(fn?: (...args: unknown[]) => unknown): Spy<unknown[], unknown> {
    return createSpy(this.#stage, fn === undefined ? () => {} : fn);
  }

  /**
   * Calls `create` at 100, subscribes to its result at 200 and disposes at 1000, with the host's
   * time on this scheduler. Returns the observer. Native promises need {@link startSchedulerAsync}.
   */
  startScheduler<T>(
    create: () => ObservableInput<T>,
    options: StartOptions<T> & { inner: true },
  ): TestObserver<T, InnerMessages<T>>;
  startScheduler<T>(create: () => ObservableInput<T>, options?: StartOptions<T>): TestObserver<T>;
  startScheduler<T>(
    create: () => ObservableInput<T>,
    options: StartOptions<T> = {},
  ): TestObserver<T, unknown> {
    const { drive, recorder } = new Scenario(this.#stage, "startScheduler", create, options);
    // No callbacks here: every stack that the run captures pays for each frame below it.
    const uninstall = this.#runsInstall ? install(this.#host) : undefined;
    const leftPromisesWaiting = watchPromises();
    try {
      this.#stage.engine.drive(drive);
    } finally {
      recorder.notes.promisesLeftWaiting = leftPromisesWaiting();
      uninstall?.();
    }
    return recorder.observer;
  }

  /** {@link startScheduler}, letting promises settle before and after every action. */
  startSchedulerAsync<T>(
    create: () => ObservableInput<T>,
    options: StartOptions<T> & { inner: true },
  ): Promise<TestObserver<T, InnerMessages<T>>>;
  startSchedulerAsync<T>(
    create: () => ObservableInput<T>,
    options?: StartOptions<T>,
  ): Promise<TestObserver<T>>;
  startSchedulerAsync<T>(
    create: () => ObservableInput<T>,
    options: StartOptions<T> = {},
  ): Promise<TestObserver<T, unknown>> {
    return this.#withHost(async () => {
      const { drive, recorder } = new Scenario(this.#stage, "startSchedulerAsync", create, options);
      await this.#stage.engine.driveAsync(drive);
      return recorder.observer;
    });
  }

  /**
   * Runs an async body with the host's time on this scheduler, moves the clock whenever everything
   * is waiting, and settles as the body does.
   *
   * @example
   * const user = await scheduler.run(() => fetchWithRetry("/user"));
   */
  run<T>(body: (scheduler: this) => T | PromiseLike<T>): Promise<T> {
    return this.#withHost(async () => {
      checkFunction("body", body);
      let result!: Promise<T>;
      const start = () => (result = new Promise<T>((resolve) => resolve(body(this))));
      const background = { body: start, stallTimeout: this.#stallTimeout };
      await this.#stage.engine.driveAsync({ name: "run", background });
      return result;
    });
  }

  /** Keeps the clock still until real I/O settles. Work that is due now still runs. */
  hold<T>(promise: PromiseLike<T>): Promise<T> {
    return hold(this.#stage.engine, promise, this.#stallTimeout);
  }

  /** Puts the host's timers and clocks on this scheduler. Installs nest: the innermost wins. */
  install(): Installation {
    const uninstall = install(this.#host);
    return { uninstall, [Symbol.dispose]: uninstall };
  }

  #withHost<T>(callback: () => Promise<T>): Promise<T> {
    return this.#runsInstall ? whileIsolated(this.#host, callback) : callback();
  }
}
