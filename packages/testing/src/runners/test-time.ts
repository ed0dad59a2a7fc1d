import { describeWork, type Task } from "@tickwise/scheduler/internal/engine";
import {
  bulletList,
  checkBoolean,
  checkOptions,
  formatMs,
} from "@tickwise/scheduler/internal/helpers";
import { registries } from "../doubles/registry.js";
import { formatDoubles } from "../doubles/timeline.js";
import { useStandIns } from "../host/install-stand-ins.js";
import { hasNoDelay } from "../liveness/no-delay.js";
import { assertNoLeaks } from "../scenario/leaks.js";
import { enter } from "../scope/enter.js";
import { currentScope, Scope } from "../scope/scopes.js";
import { environmentOf } from "../environment.js";
import { OPTIONS, TestScheduler, type TestSchedulerOptions } from "../test-scheduler.js";
import { carryTimers } from "./carried-timers.js";
import { awaitClosingIo } from "./closing-io.js";
import { checkKeep, keepTimers } from "./kept-timers.js";

/** Options of `useVirtualTime`: a `TestScheduler`'s, where `start` is `"now"` by default, and three more. */
export interface UseVirtualTimeOptions extends TestSchedulerOptions {
  /**
   * Whether the clock moves by itself whenever the code is waiting. With `false`, it moves only
   * when you advance it. Default: `true`.
   */
  autoTick?: boolean;
  /**
   * Whether a test fails if it leaves a timer or a subscription behind, after all its clean-up.
   * Default: `true`.
   */
  checkLeaks?: boolean;
  /**
   * The names of packages whose timers may outlive a test, such as a connection pool, a cache or an
   * animation loop. Their timers and frames are not reported as leaks, and go on in the next test
   * with the delay that they had left. Default: none.
   */
  keep?: readonly string[];
}

/** What `useVirtualTime` returns. */
export interface VirtualTime {
  /** The scheduler of the test that is running. It can be read in the test, its hooks and its fixtures. */
  readonly scheduler: TestScheduler;
}

/** A chain of work with no delay that is longer than this is taken to be endless, and so a leak. */
const MOST_ZERO_DELAYS = 100;

/** One test's scheduler, with the host's time on it. The fixture and `useVirtualTime` both use it. */
export class TestTime {
  readonly scheduler: TestScheduler;
  readonly #checkLeaks: boolean;
  readonly #autoTick: boolean;
  readonly #scope: Scope;
  readonly #undos: (() => void)[] = [];
  readonly #uninstall: () => void;
  readonly #searches = new Set<{ readonly name: string }>();
  #unawaited: string | undefined;

  /** @param scope Whose time it is: the calling test's own scope, or by default the whole process. */
  constructor(options: UseVirtualTimeOptions, scope = Scope.root) {
    const { autoTick = false, checkLeaks = true, ...ofScheduler } = options;
    this.scheduler = new TestScheduler(ofScheduler);
    this.#checkLeaks = checkLeaks;
    this.#autoTick = autoTick;
    this.#scope = scope;
    const environment = environmentOf(this.scheduler);
    this.#uninstall = environment.enter({ autoTick, isRun: true }, scope);
    this.#undos.push(enter({ searches: this.#searches }, scope));
    // Clean-up that comes after the install has ended must still be able to clear a virtual timer.
    if (environment.installs) this.#undos.push(useStandIns(environment.host));
  }

  /** Runs a test, with its hooks, in a scope that no other test shares. `test` gets that scope. */
  static apart<T>(test: (scope: Scope) => Promise<T>): Promise<T> {
    return Scope.during(test);
  }

  /**
   * Keeps the stand-ins in place between tests, so that a spy or fake which is set up once goes on
   * top of them, and still works. Returns a function that ends that.
   */
  static keepStandIns(): () => void {
    return useStandIns();
  }

  /** Makes it what `time.scheduler` gives, until it is finished. */
  announce(keep: readonly string[]): this {
    const { host } = environmentOf(this.scheduler);
    this.#undos.push(keepTimers(host, keep));
    if (this.#scope === Scope.root && host.startReadings.isNow) this.#undos.push(carryTimers(host));
    this.#undos.push(enter({ test: this.scheduler }, this.#scope));
    return this;
  }

  /** Gives the test's code the host's own time back. */
  leave(): void {
    this.#noteUnawaited();
    this.#uninstall();
  }

  #noteUnawaited(): void {
    const { mode, driving } = environmentOf(this.scheduler).host.engine.facts;
    if (mode !== "auto") this.#unawaited ??= driving;
    for (const { name } of this.#searches) this.#unawaited ??= name;
  }

  /** After all of a test's clean-up. If it passed, throws if it left a drive, an error or a leak. */
  async finish(passed: boolean): Promise<void> {
    try {
      this.#noteUnawaited();
      registries.get(this.scheduler)!.endLeftOpen();
      const isChecked = passed && this.#checkLeaks && !this.#unawaited;
      const closing = isChecked && awaitClosingIo(environmentOf(this.scheduler));
      if (closing) await closing;
      this.leave();
      if (!passed) return;
      if (this.#unawaited) {
        throw new Error(
          `The test ended while ${this.#unawaited}() was still going, so whatever that would have ` +
            "checked was not. Await it.",
        );
      }
      await this.#runZeroDelays();
      if (this.#checkLeaks) assertNoLeaks(this.scheduler);
    } catch (error) {
      throw environmentOf(this.scheduler).notes.addTo(error);
    } finally {
      for (const undo of this.#undos.splice(0)) undo();
    }
  }

  /** The timeline, and the work that never ran: a test that timed out was waiting for some of it. */
  describe(): string {
    const { scheduler } = this;
    const { host, notes, io } = environmentOf(scheduler);
    const waiting = host.engine.queued().filter(({ task }) => task.describe().owner !== "test");
    const awaited = io?.describe() ?? [];
    const queue = bulletList(waiting, describeWork);
    const why =
      this.#autoTick || host.movesByItself
        ? ""
        : " (only a drive such as scheduler.run or advanceByAsync runs it)";
    return [
      `The clock stopped at ${formatMs(scheduler.clock)}.`,
      formatDoubles(registries.get(scheduler)!),
      queue && `Still queued${why}:\n${queue}`,
      awaited.length > 0 && `The clock was waiting for:\n${bulletList(awaited, String)}`,
      notes.describe(),
    ]
      .filter(Boolean)
      .join("\n\n");
  }

  /** Runs what has no delay, and throws any error that nobody handled. */
  async #runZeroDelays(): Promise<void> {
    const { engine } = environmentOf(this.scheduler).host;
    engine.drive({ mode: "manual", name: "The leak check", until: -Infinity });
    for (let round = 0; round < MOST_ZERO_DELAYS && this.#checkLeaks; round++) {
      const next = engine.queued({ groups: false }).find(({ task }) => isAboutToEnd(task));
      if (!next) return;
      const until = Math.max(next.due, engine.clock);
      await environmentOf(this.scheduler).during(() =>
        engine.driveAsync({ mode: "manual", name: "The leak check", until }),
      );
    }
  }
}

/** An interval with no delay never ends by itself, so it is left for the leak check. */
function isAboutToEnd(task: Task): boolean {
  const info = task.describe();
  return info.owner === "code" && hasNoDelay(info) && info.kind !== "setInterval";
}

/**
 * The runner-independent half of `useVirtualTime`. It checks the options at once, and gives the
 * handle and a function that starts one test's time.
 */
export function virtualTime(
  options: UseVirtualTimeOptions,
): [VirtualTime, (scope?: Scope) => TestTime] {
  checkOptions(options, [...OPTIONS, "autoTick", "checkLeaks", "keep"]);
  const { start = "now", autoTick = true, checkLeaks = true, keep = [], ...others } = options;
  checkBoolean("autoTick", autoTick);
  checkBoolean("checkLeaks", checkLeaks);
  checkKeep(keep);
  new TestScheduler({ ...others, start });
  const time = {
    get scheduler() {
      const current = currentScope().find("test");
      if (current) return current;
      throw new Error(
        "time.scheduler was read outside a test. Each test has its own, so read it in the test, " +
          "its beforeEach or afterEach, or a fixture.",
      );
    },
  };
  return [
    time,
    (scope) => new TestTime({ ...others, start, autoTick, checkLeaks }, scope).announce(keep),
  ];
}
