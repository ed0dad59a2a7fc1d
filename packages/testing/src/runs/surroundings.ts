import { checkBoolean, checkNumber, numbers } from "@tickwise/scheduler/internal/helpers";
import type { Host } from "../host/host.js";
import { install } from "../host/install.js";
import { isolate } from "../host/isolation.js";
import { currentScope, storage, type Scope } from "../host/scopes.js";
import { currentOutside } from "../outside/current.js";
import { Outside } from "../outside/outside.js";
import { withSilences } from "../outside/silences.js";
import { watch } from "../outside/watch.js";

/** The options of a `TestScheduler` that concern the world around the code under test. */
export interface SurroundingsOptions {
  /** Whether `startScheduler`, `startSchedulerAsync` and `run` install host time. Default: `true`. */
  host?: boolean;
  /** Whether async drives wait for files, sockets, processes and other real work. Default: `true`. */
  io?: boolean;
  /** Real milliseconds of silence after which the clock stops waiting for another process. Default: 2000, and 60,000 under `autoTick`. */
  ioTimeout?: number;
  /** Real milliseconds without progress after which an async drive fails. Default: 2000, or a longer `ioTimeout`. */
  stallTimeout?: number;
}

export const SURROUNDINGS_OPTIONS = ["host", "stallTimeout", "io", "ioTimeout"];

/** The hosts of the async runs in progress, where they cannot be told apart. */
let unisolated: { host: Host }[] = [];

/** What the code on one scheduler runs in: the time that it sees, and the outside that is waited for. */
export class Surroundings {
  /** Whether runs put the host's time on the scheduler. */
  readonly installs: boolean;
  readonly stallTimeout: number;
  /** How long a reader waits with nothing queued or open: `stallTimeout`, with a shorter default. */
  readonly idleTimeout: number;
  readonly silences: string[] = [];
  readonly #ioTimeout: number | undefined;
  readonly #io: boolean;
  readonly #scopes: Scope[] = [];
  /** Made on first need, since a synchronous test has none. */
  #outside: Outside | undefined;

  constructor(
    readonly host: Host,
    options: SurroundingsOptions,
  ) {
    const { host: installs = true, io = true, ioTimeout } = options;
    if (ioTimeout !== undefined) checkNumber("ioTimeout", ioTimeout, numbers.timeOrNever);
    this.#ioTimeout = ioTimeout;
    const { stallTimeout = Math.max(2000, ioTimeout ?? 0) } = options;
    this.stallTimeout = checkNumber("stallTimeout", stallTimeout, numbers.positiveOrNever);
    this.idleTimeout = options.stallTimeout ?? 750;
    this.installs = checkBoolean("host", installs);
    this.#io = checkBoolean("io", io);
  }

  /** What is open, once a run or an install has watched it. */
  get outside(): Outside | undefined {
    return this.#outside;
  }

  get ioTimeout(): number {
    return this.#ioTimeout ?? (this.host.autoTicks > 0 ? 60_000 : 2000);
  }

  /** Puts the code in `scope` on this clock. Returns a function that undoes it, once. */
  install(scope: Scope = currentScope(), autoTick = false, withTime = true): () => void {
    const undos: (() => void)[] = [];
    const undo = (): void => undos.splice(0).forEach((each) => each());
    try {
      if (withTime) undos.unshift(install(this.host, scope));
      undos.unshift(this.#watch(scope));
      if (autoTick) undos.unshift(this.#autoTick(scope));
    } catch (error) {
      undo();
      throw error;
    }
    return undo;
  }

  /** Has a run or a test begin in `scope`. Throws if another would see its time. Returns its end. */
  enter(scope: Scope, autoTick = false, installs = this.installs): () => void {
    if (storage || !installs) return this.install(scope, autoTick, installs);
    if (unisolated.some(({ host }) => host !== this.host)) {
      throw new Error(
        "Another scheduler's async run has the host's time installed, and without Node's " +
          "AsyncLocalStorage the two cannot be kept apart. Await one run before starting the next, " +
          "or use new TestScheduler({ host: false }).",
      );
    }
    const uninstall = this.install(scope, autoTick);
    const run = { host: this.host };
    unisolated = [...unisolated, run];
    return () => {
      uninstall();
      unisolated = unisolated.filter((other) => other !== run);
    };
  }

  /** Runs an async `callback` in these surroundings until it settles. */
  async during<T>(callback: () => Promise<T>, installs = this.installs): Promise<T> {
    const isolation = isolate((scope) => this.enter(scope, false, installs), this.#scopes);
    try {
      return await isolation.run(callback);
    } catch (error) {
      throw withSilences(error, this.silences);
    } finally {
      isolation.end();
    }
  }

  /** Runs an async drive that installs nothing, but waits for the real work that its tasks start. */
  watching<T>(drive: () => Promise<T>): Promise<T> {
    const isWatched = !this.#io || (this.#outside && currentOutside() === this.#outside);
    return isWatched ? drive() : this.during(drive, false);
  }

  #autoTick(scope: Scope): () => void {
    const { host } = this;
    // Its turns, and so the tasks that they run, belong to the scope.
    const start = () => host.engine.autoTick();
    const stop = scope === currentScope() ? start() : storage!.run(scope, start);
    host.autoTicks++;
    return () => {
      host.autoTicks--;
      stop();
    };
  }

  #watch(scope: Scope): () => void {
    return this.#io ? watch((this.#outside ??= new Outside(this.host, this)), scope) : () => {};
  }
}
