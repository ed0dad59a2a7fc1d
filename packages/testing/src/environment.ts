import { checkBoolean } from "@tickwise/scheduler/internal/helpers";
import type { Host } from "./host/host.js";
import { stopWithJestFile } from "./interop/jest/sandbox.js";
import { IoGate } from "./io/io-gate.js";
import { forgetLastRun, noteEndOfRun } from "./liveness/doubts.js";
import { Durations, type DurationOptions } from "./liveness/durations.js";
import { Notes } from "./liveness/notes.js";
import { Watchdog } from "./liveness/watchdog.js";
import { hiddenField } from "./records/hidden-field.js";
import { enter } from "./scope/enter.js";
import { currentIo, Scope } from "./scope/scopes.js";

/** The options of a `TestScheduler` that concern the world around the code under test. */
export interface EnvironmentOptions extends DurationOptions {
  /**
   * Whether the global timers and clocks, such as `setTimeout` and `Date`, are virtual during
   * `record`, `read`, `run`, `startScheduler` and `startSchedulerAsync`. With `false`, only code
   * that is given the scheduler has virtual time. Default: `true`.
   */
  host?: boolean;
  /**
   * Whether the clock waits for files, sockets, child processes and other real work before it moves
   * on. Synchronous calls such as `advanceBy` never wait. Default: `true`.
   */
  io?: boolean;
}

export const ENVIRONMENT_OPTIONS = ["host", "stallTimeout", "io", "ioTimeout", "ioLinger"];

/** How code is put on a scheduler. */
export interface Use {
  /** Whether it sees the scheduler's time. Default: as the `host` option says. */
  readonly time?: boolean;
  readonly autoTick?: boolean;
  /** Whether it is an async run or a test, and not a plain install. */
  readonly isRun?: boolean;
}

const environments = hiddenField<Environment>();

/** The environment of a host or of its scheduler. The host of `auto` has no `TestScheduler`. */
export function environmentOf(owner: Host | Host["scheduler"]): Environment {
  return environments.get(owner)!;
}

/** What the code on one scheduler runs in: the time that it sees, the I/O that is waited for, and the watchdog. */
export class Environment {
  /** Whether runs put the host's time on the scheduler. */
  readonly installs: boolean;
  readonly durations: Durations;
  readonly notes = new Notes();
  readonly watchdog: Watchdog;
  readonly #waitsForIo: boolean;
  readonly #scopes: Scope[] = [];
  #io: IoGate | undefined;

  constructor(
    readonly host: Host,
    options: EnvironmentOptions,
  ) {
    const { host: installs = true, io = true } = options;
    this.durations = new Durations(options, host);
    this.installs = checkBoolean("host", installs);
    this.#waitsForIo = checkBoolean("io", io);
    this.watchdog = new Watchdog(host.engine, this.durations.stallTimeout);
    for (const owner of [host, host.scheduler]) environments.set(owner, this);
    forgetLastRun();
  }

  /** The gate for real I/O, unless that is not waited for. */
  get io(): IoGate | undefined {
    return this.#waitsForIo ? this.#gate : undefined;
  }

  /** Made on first need, since a synchronous test has none. */
  get #gate(): IoGate {
    return (this.#io ??= new IoGate(this.host, this.durations, this.notes));
  }

  /** Keeps the clock at real pace until the returned function is called. */
  keepRealPace(): () => void {
    return this.#gate.keepRealPace();
  }

  /** Puts the code in `scope` on this clock. Returns a function that undoes it, once. */
  enter({ time = this.installs, autoTick, isRun }: Use, scope?: Scope): () => void {
    const { host, io } = this;
    return enter(
      { time: time ? host : undefined, io, autoTick: autoTick ? host : undefined, isRun },
      scope,
    );
  }

  /** Runs an async `callback` on this clock, in a scope of its own, until it settles. */
  during<T>(callback: () => Promise<T>, time = this.installs): Promise<T> {
    return Scope.during(async (scope) => {
      const leave = this.enter({ time, isRun: true }, scope);
      const stopWatching = stopWithJestFile(this.host.engine, leave);
      try {
        return await callback();
      } catch (error) {
        throw this.notes.addTo(error);
      } finally {
        stopWatching?.();
        leave();
        noteEndOfRun(this);
      }
    }, this.#scopes);
  }

  /** Runs an async drive that installs nothing, but waits for the real work that its tasks start. */
  watching<T>(drive: () => Promise<T>): Promise<T> {
    if (this.io && currentIo() !== this.io) return this.during(drive, false);
    return drive().catch((error: unknown) => {
      throw this.notes.addTo(error);
    });
  }
}
