/// <reference lib="esnext.disposable" preserve="true" />
import { VirtualTimeScheduler, type Instant, type VirtualTimeOptions } from "@tickwise/scheduler";
import { engineOf, Origin, VIRTUAL_TIME_OPTIONS } from "@tickwise/scheduler/internal/engine";
import { checkBoolean, checkFunction, checkOptions } from "@tickwise/scheduler/internal/helpers";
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
import { createProbe, type Probe } from "./doubles/probe.js";
import { TimedPromise, type TestPromise } from "./doubles/promise.js";
import { registries, Registry } from "./doubles/registry.js";
import { createService, type Service, type ServiceOptions } from "./doubles/service.js";
import type { RecordArguments, TestObservable } from "./doubles/source.js";
import { createSpy, type Spy } from "./doubles/spy.js";
import { Environment, ENVIRONMENT_OPTIONS, type EnvironmentOptions } from "./environment.js";
import { readInZone, settleStart, type ZoneOptions } from "./host/clocks/start-readings.js";
import { Host } from "./host/host.js";
import { useStandIns } from "./host/install-stand-ins.js";
import { watchForRealTimers } from "./interop/node/real-timers.js";
import { hold } from "./io/hold.js";
import { readSwitches } from "./liveness/switches.js";
import { warn } from "./liveness/warnings.js";
import { Reads, type Reader, type ReadOptions } from "./reader/read.js";
import {
  onError,
  onNext,
  type Recorded,
  type SubscriptionLog,
  type ValueIn,
} from "./records/records.js";
import type { StreamInput } from "./scenario/inputs.js";
import { watchPromises } from "./scenario/promise-watch.js";
import type { RecordOptions, SubscribersOptions } from "./scenario/record-options.js";
import { record, type StreamOrFactory } from "./scenario/recording.js";
import { Scenario, type StartOptions } from "./scenario/scenario.js";
import { enter } from "./scope/enter.js";

/** Options of a {@link TestScheduler}. */
export interface TestSchedulerOptions extends VirtualTimeOptions, EnvironmentOptions, ZoneOptions {}

/** Options of {@link TestScheduler.install}. */
export interface InstallOptions {
  /**
   * Whether the clock moves by itself whenever the code is waiting. With `false`, it moves only
   * when you advance it. Default: `false`.
   */
  autoTick?: boolean;
}

/** Host time on a scheduler, until it is uninstalled or leaves a `using` block. */
export interface Installation extends Disposable {
  /** Gives the host its own time back. Calling this again does nothing. */
  uninstall(): void;
}

export const OPTIONS = [...VIRTUAL_TIME_OPTIONS, ...ENVIRONMENT_OPTIONS, "timeZone"];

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
  readonly #registry: Registry;
  readonly #environment: Environment;
  #reads: Reads | undefined;

  constructor(options: TestSchedulerOptions = {}) {
    checkOptions(options, OPTIONS);
    readSwitches();
    const { zeroDelay = 1, maxActions, maxOrigins } = options;
    const { start, timeZone, startReadings } = settleStart(options);
    super({ start, zeroDelay, maxActions, maxOrigins });
    const engine = engineOf(this);
    const host = new Host({ scheduler: this, engine, timeZone, startReadings, useStandIns });
    this.#environment = new Environment(host, options);
    this.#registry = new Registry(engine, this.#environment.notes);
    registries.set(this, this.#registry);
  }

  /** The zone of `Date` and `Intl` under it, if it was given one. */
  get timeZone(): string | undefined {
    return this.#environment.host.timeZone;
  }

  /** Moves the wall clock either way. Text without an offset is read in `timeZone`, or else UTC. */
  override setWallClock(date: Instant): void {
    super.setWallClock(readInZone("date", date, this.#environment.host.timeZone));
  }

  /**
   * A source that plays its records once, at absolute times, whoever is subscribed.
   *
   * @example
   * const keys = scheduler.createHotObservable(onNext(10, "r"), onNext(50, "rx"), onCompleted(90));
   */
  createHotObservable<T = never>(records: readonly Recorded<T>[]): TestObservable<T>;
  createHotObservable<T = never>(...records: Recorded<T>[]): TestObservable<T>;
  createHotObservable<R extends readonly Recorded<unknown>[]>(
    ...records: R | [R]
  ): TestObservable<ValueIn<R[number]>>;
  createHotObservable<T>(...records: RecordArguments<T>): TestObservable<T> {
    return new HotSource(this.#registry, records);
  }

  /**
   * A source that plays its records for each subscription, at times that count from it.
   *
   * @example
   * const response = scheduler.createColdObservable(onNext(80, "found"), onCompleted(80));
   */
  createColdObservable<T = never>(records: readonly Recorded<T>[]): TestObservable<T>;
  createColdObservable<T = never>(...records: Recorded<T>[]): TestObservable<T>;
  createColdObservable<R extends readonly Recorded<unknown>[]>(
    ...records: R | [R]
  ): TestObservable<ValueIn<R[number]>>;
  createColdObservable<T>(...records: RecordArguments<T>): TestObservable<T> {
    return new ColdSource(this.#registry, records);
  }

  /** An observer that records what it is told, and when. */
  createObserver<T = unknown>(
    options: ObserverOptions<T> & { inner: true },
  ): TestObserver<T, InnerMessages<T>>;
  createObserver<T = unknown>(options?: ObserverOptions<T>): TestObserver<T>;
  createObserver<T>(options: ObserverOptions<T> = {}): TestObserver<T, unknown> {
    checkOptions(options, OBSERVER_OPTIONS);
    checkObserverOptions(options);
    const { observer, notes } = new Recorder(this.#registry, options);
    const { host } = this.#environment;
    const wasSet = host.isInstalled ? undefined : watchForRealTimers();
    notes.hasRealTimer = () => !host.isInstalled && wasSet?.() === true;
    return observer;
  }

  /**
   * An operator that changes nothing, and records what passes through it. Once a scheduler has one,
   * a failed check of its run draws the sources, the probes and the result on one timeline.
   *
   * @example
   * keys.pipe(debounceTime(300), scheduler.probe("debounced"), switchMap(search));
   */
  probe<T = unknown>(name: string): Probe<T> {
    return createProbe(this.#registry, name);
  }

  /** A promise that resolves at `time`. It calls back synchronously, so any run can use it. */
  createResolvedPromise<T>(time: number, value: T): TestPromise<T> {
    return new TimedPromise(this.#registry, onNext(time, value));
  }

  /** A promise that rejects at `time`. It calls back synchronously, so any run can use it. */
  createRejectedPromise<T = never>(time: number, reason: unknown): TestPromise<T> {
    return new TimedPromise<T>(this.#registry, onError(time, reason));
  }

  /**
   * Wraps `fn` in a function that records the time, arguments and end of each call.
   *
   * @example
   * const post = scheduler.spy((text: string) => text.length);
   * post("hello"); // post.calls is now [{ time: 0, args: ["hello"], end: 0 }]
   */
  spy<Args extends unknown[] = unknown[], Result = void>(
    fn?: (...args: Args) => Result,
  ): Spy<Args, Result>;
  spy(fn?: (...args: unknown[]) => unknown): Spy<unknown[], unknown> {
    return createSpy(this.#registry, fn === undefined ? () => {} : fn);
  }

  /**
   * A spy that stands for something remote. A call takes the least latency, and then settles as
   * `fn` does. `explore` varies the latency, the moment when `fn` runs, and whether the call fails.
   *
   * @example
   * const save = scheduler.createService((row) => db.put(row), { latency: [10, 200] });
   */
  createService<Args extends unknown[], Result>(
    fn: (...args: Args) => Result,
    options: ServiceOptions = {},
  ): Service<Args, Awaited<Result>> {
    return createService(this.#registry, fn, options);
  }

  /** {@link record} for several subscribers. Gives an observer for each. */
  record<T, const Logs extends readonly SubscriptionLog[]>(
    stream: StreamOrFactory<T>,
    options: SubscribersOptions<T, Logs> & { inner: true },
  ): Promise<{ -readonly [K in keyof Logs]: TestObserver<T, InnerMessages<T>> }>;
  record<T, const Logs extends readonly SubscriptionLog[]>(
    stream: StreamOrFactory<T>,
    options: SubscribersOptions<T, Logs>,
  ): Promise<{ -readonly [K in keyof Logs]: TestObserver<T> }>;
  record<T>(
    stream: StreamOrFactory<T>,
    options: RecordOptions<T> & { inner: true },
  ): Promise<TestObserver<T, InnerMessages<T>>>;
  record<T>(
    // On its own, for the same reason as in `read`.
    stream: ReadableStream<T> | (() => ReadableStream<T>),
    options?: RecordOptions<T>,
  ): Promise<TestObserver<T>>;
  /**
   * Subscribes now, with the host's time on this scheduler, and records the stream until it ends,
   * `disposed` comes, or only background work is left. Promises settle between all steps.
   *
   * @param stream The stream, or a function that makes it. Timers that the function sets are virtual too.
   * @example
   * const result = await scheduler.record(keys.pipe(debounceTime(300), switchMap(search)));
   * assertValues(result, [["rxjs"]]);
   */
  record<T>(stream: StreamOrFactory<T>, options?: RecordOptions<T>): Promise<TestObserver<T>>;
  record<T>(
    stream: StreamOrFactory<T>,
    options: RecordOptions<T> & Partial<SubscribersOptions<T>> = {},
  ): Promise<unknown> {
    return this.#environment.during(async () => {
      const observers = await record(this.#registry, stream, options);
      return options.subscribers ? observers : observers[0];
    });
  }

  /**
   * Calls `create` at 100, subscribes to its result at 200 and disposes at 1000, with the host's
   * time on this scheduler. Returns the observer. Native promises need {@link startSchedulerAsync}.
   *
   * @example
   * const result = scheduler.startScheduler(() => timer(50));
   * assertMessages(result, [onNext(250, 0), onCompleted(250)]);
   */
  startScheduler<T>(
    create: () => StreamInput<T>,
    options: StartOptions<T> & { inner: true },
  ): TestObserver<T, InnerMessages<T>>;
  startScheduler<T>(create: () => StreamInput<T>, options?: StartOptions<T>): TestObserver<T>;
  startScheduler<T>(
    create: () => StreamInput<T>,
    options: StartOptions<T> = {},
  ): TestObserver<T, unknown> {
    const { drive, recorder } = new Scenario(this.#registry, "startScheduler", create, options);
    // No callbacks here: every stack that the run captures pays for each frame below it.
    const { installs, host } = this.#environment;
    const uninstall = installs ? enter({ time: host }) : undefined;
    const stopWatching = watchPromises(this.#registry.engine, recorder.notes);
    try {
      this.#registry.engine.drive(drive);
    } finally {
      stopWatching();
      uninstall?.();
    }
    return recorder.observer;
  }

  /** {@link startScheduler}, letting promises settle before and after every action. */
  startSchedulerAsync<T>(
    create: () => StreamInput<T>,
    options: StartOptions<T> & { inner: true },
  ): Promise<TestObserver<T, InnerMessages<T>>>;
  startSchedulerAsync<T>(
    create: () => StreamInput<T>,
    options?: StartOptions<T>,
  ): Promise<TestObserver<T>>;
  startSchedulerAsync<T>(
    create: () => StreamInput<T>,
    options: StartOptions<T> = {},
  ): Promise<TestObserver<T, unknown>> {
    return this.#environment.during(async () => {
      const { drive, recorder } = new Scenario(
        this.#registry,
        "startSchedulerAsync",
        create,
        options,
      );
      await this.#registry.engine.driveAsync(drive);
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
    return this.#environment.during(async () => {
      checkFunction("body", body);
      let result!: Promise<T>;
      const { engine } = this.#registry;
      let unawaited: string | undefined;
      const start = async () => {
        await (result = new Promise<T>((resolve) => resolve(body(this))));
        unawaited = engine.facts.beforeFirstTurn;
      };
      await engine.driveAsync({ mode: "body", name: "run", body: start });
      if (unawaited)
        warn(
          `The body of run() ended before ${unawaited}() had run anything, so its checks came too early. Await that call.`,
        );
      return result;
    });
  }

  /**
   * Subscribes to `source` now, runs `body` as {@link run} does, and unsubscribes. Fails if the
   * body leaves a value or an error unread.
   *
   * @example
   * const keys = new Subject<string>();
   * await scheduler.read(keys.pipe(debounceTime(300)), async (reader) => {
   *   keys.next("a");
   *   await reader.silence(299);
   *   expect(await reader.next()).toBe("a");
   * });
   */
  read<T, R = void>(
    // On its own, since through `ObservableInput` a stream's values would be `T | undefined`.
    source: ReadableStream<T> | AsyncIterable<T>,
    body: (reader: Reader<T>) => R | PromiseLike<R>,
    options?: ReadOptions<T>,
  ): Promise<R>;
  read<T, R = void>(
    source: StreamInput<T>,
    body: (reader: Reader<T>) => R | PromiseLike<R>,
    options?: ReadOptions<T>,
  ): Promise<R>;
  read<T, R>(
    source: StreamInput<T>,
    body: (reader: Reader<T>) => R | PromiseLike<R>,
    options: ReadOptions<T> = {},
  ): Promise<R> {
    // oxlint-disable-next-line typescript/unbound-method -- it only marks where the stack is cut
    const site = Origin.ofCallTo(this.read);
    this.#reads ??= new Reads(this.#registry, this.#environment);
    return this.#reads.read({ source, body, options, site });
  }

  /**
   * Keeps the clock still for real work that it cannot see. Work that is due now still runs.
   *
   * @example
   * const rows = await scheduler.hold(nativeQuery());
   */
  hold<T>(promise: PromiseLike<T>): Promise<T> {
    return hold(this.#registry.engine, promise);
  }

  /**
   * Puts the host's timers and clocks on this scheduler. Installs nest: the innermost wins.
   *
   * @example
   * const installation = scheduler.install();
   * setTimeout(() => console.log("a minute later"), 60_000);
   * scheduler.advanceBy(60_000);
   * installation.uninstall();
   */
  install(options: InstallOptions = {}): Installation {
    checkOptions(options, ["autoTick"]);
    const { autoTick = false } = options;
    checkBoolean("autoTick", autoTick);
    const uninstall = this.#environment.enter({ time: true, autoTick });
    return { uninstall, [Symbol.dispose]: uninstall };
  }

  override advanceToAsync(time: number): Promise<void> {
    return this.#environment.watching(() => super.advanceToAsync(time));
  }

  override advanceByAsync(ms: number): Promise<void> {
    return this.#environment.watching(() => super.advanceByAsync(ms));
  }

  override startAsync(): Promise<void> {
    return this.#environment.watching(() => super.startAsync());
  }

  override stepAsync(): Promise<boolean> {
    return this.#environment.watching(() => super.stepAsync());
  }
}
