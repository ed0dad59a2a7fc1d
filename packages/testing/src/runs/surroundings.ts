import { checkBoolean, checkNumber, numbers } from "@tickwise/scheduler/internal/helpers";
import type { Host } from "../host/host.js";
import { install } from "../host/install.js";
import { isolate, type Isolation } from "../host/isolation.js";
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
  /** Real milliseconds of silence after which the clock stops waiting for another process. Default: 2000. */
  ioTimeout?: number;
  /** Real milliseconds without progress after which an async drive fails. Default: 2000, or a longer `ioTimeout`. */
  stallTimeout?: number;
}

export const SURROUNDINGS_OPTIONS = ["host", "stallTimeout", "io", "ioTimeout"];

/** The hosts of the async runs in progress, where they cannot be told apart. */
const unisolated: Host[] = [];

/** What the code on one scheduler runs in: the time that it sees, and the outside that is waited for. */
export class Surroundings {
  /** Whether runs put the host's time on the scheduler. */
  readonly installs: boolean;
  readonly stallTimeout: number;
  readonly ioTimeout: number;
  readonly #io: boolean;
  /** Made on first need, since a synchronous test has none. */
  #outside: Outside | undefined;

  constructor(
    readonly host: Host,
    options: SurroundingsOptions,
  ) {
    const { host: installs = true, io = true, ioTimeout = 2000 } = options;
    this.ioTimeout = checkNumber("ioTimeout", ioTimeout, numbers.timeOrNever);
    const { stallTimeout = Math.max(2000, ioTimeout) } = options;
    this.stallTimeout = checkNumber("stallTimeout", stallTimeout, numbers.positiveOrNever);
    this.installs = checkBoolean("host", installs);
    this.#io = checkBoolean("io", io);
  }

  /** What the clock has stopped waiting for. */
  get silences(): readonly string[] {
    return this.#outside?.silences ?? [];
  }

  /** Puts the code in `scope` on this clock. Returns a function that undoes it. */
  install(scope: Scope = currentScope()): () => void {
    const uninstall = install(this.host, scope);
    try {
      const unwatch = this.#watch(scope);
      return () => [unwatch, uninstall].forEach((undo) => undo());
    } catch (error) {
      uninstall();
      throw error;
    }
  }

  /** The surroundings of one async run. Throws if another run would see its time. */
  isolate(installs = this.installs): Isolation {
    if (!installs) return isolate((scope) => this.#watch(scope));
    if (storage) return isolate((scope) => this.install(scope));
    if (unisolated.some((other) => other !== this.host)) {
      throw new Error(
        "Another scheduler's async run has the host's time installed, and without Node's " +
          "AsyncLocalStorage the two cannot be kept apart. Await one run before starting the next, " +
          "or use new TestScheduler({ host: false }).",
      );
    }
    return isolate((scope) => {
      const uninstall = this.install(scope);
      unisolated.push(this.host);
      return () => [uninstall, () => unisolated.pop()].forEach((undo) => undo());
    });
  }

  /** Runs an async `callback` in these surroundings until it settles. */
  async during<T>(callback: () => Promise<T>, installs = this.installs): Promise<T> {
    const isolation = this.isolate(installs);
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

  #watch(scope: Scope): () => void {
    return this.#io ? watch((this.#outside ??= new Outside(this.host, this)), scope) : () => {};
  }
}
