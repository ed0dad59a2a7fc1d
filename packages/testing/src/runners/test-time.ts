import { describeWork, type Task } from "@tickwise/scheduler/internal/engine";
import {
  bulletList,
  checkBoolean,
  checkOptions,
  formatMs,
} from "@tickwise/scheduler/internal/helpers";
import { stages } from "../doubles/stage.js";
import { HostTimer } from "../host/host-timer.js";
import type { Host } from "../host/host.js";
import { isolate } from "../host/isolation.js";
import { currentScope, innermost, root, type Scope } from "../host/scopes.js";
import { useStandIns } from "../host/stand-ins.js";
import { describeSilences } from "../outside/silences.js";
import { formatCast } from "../runs/cast.js";
import { assertNoLeaks } from "../runs/leaks.js";
import {
  OPTIONS,
  surroundingsOf,
  TestScheduler,
  type TestSchedulerOptions,
} from "../test-scheduler.js";

/** Options of `useVirtualTime`: a `TestScheduler`'s, where `start` is `"now"` by default, and two more. */
export interface UseVirtualTimeOptions extends TestSchedulerOptions {
  /** Whether the clock moves by itself whenever the code is waiting. Default: `true`. */
  autoTick?: boolean;
  /** Whether a test that passes is checked for timers and subscriptions that it left. Default: `true`. */
  checkLeaks?: boolean;
}

/** What `useVirtualTime` returns. */
export interface VirtualTime {
  /** The scheduler of the test that is running. It can be read in the test, its hooks and its fixtures. */
  readonly scheduler: TestScheduler;
}

/** A chain of work with no delay that is longer than this is taken to be endless, and so a leak. */
const MOST_ZERO_DELAYS = 100;
/** The tests that `useVirtualTime` has on a clock now. The innermost is last. */
const running: TestTime[] = [];
/** The clock of the last test that had the whole process and carried on from real time. */
let previous: Host | undefined;

/** One test's scheduler, with the host's time on it. The fixture and `useVirtualTime` both use it. */
export class TestTime {
  readonly scheduler: TestScheduler;
  readonly #checkLeaks: boolean;
  readonly scope: Scope;
  readonly #undos: (() => void)[] = [];
  readonly #uninstall: () => void;
  #unawaited: string | undefined;

  /** @param scope Whose time it is: the calling test's own scope, or by default the whole process. */
  constructor(options: UseVirtualTimeOptions, scope = root) {
    const { autoTick = false, checkLeaks = true, ...ofScheduler } = options;
    this.scheduler = new TestScheduler(ofScheduler);
    this.#checkLeaks = checkLeaks;
    this.scope = scope;
    const surroundings = surroundingsOf(this.scheduler);
    this.#uninstall = surroundings.enter(scope, autoTick);
    // Clean-up that comes after the install has ended must still be able to clear a virtual timer.
    if (surroundings.installs) this.#undos.push(useStandIns(surroundings.host));
  }

  /** Runs a test, with its hooks, in a scope that no other test shares. `test` gets that scope. */
  static async apart<T>(test: (scope: Scope) => Promise<T>): Promise<T> {
    const isolation = isolate(() => () => {});
    try {
      return await isolation.run(() => test(currentScope()));
    } finally {
      isolation.end();
    }
  }

  /**
   * Keeps the stand-ins in place between tests, so that a spy or fake which is set up once goes on
   * top of them, and still works. Returns a function that ends that.
   */
  static keepStandIns(): () => void {
    return useStandIns();
  }

  /** Makes it what `time.scheduler` gives, until it is finished. */
  announce(): this {
    running.push(this);
    const { host } = surroundingsOf(this.scheduler);
    if (this.scope === root && host.beginnings.isNow) {
      if (previous) handOver(previous, host);
      previous = undefined;
      this.#undos.push(() => (previous ??= host));
    }
    this.#undos.push(() => running.splice(running.indexOf(this), 1));
    return this;
  }

  /** The announced time that the calling code is on: that of its own scope before the whole process's. */
  static current(): TestTime | undefined {
    return innermost(running);
  }

  /** Gives the test's code the host's own time back. */
  leave(): void {
    const { driving } = surroundingsOf(this.scheduler).host.engine.facts;
    if (driving !== "autoTick") this.#unawaited ??= driving;
    this.#uninstall();
  }

  /** After all of a test's clean-up. If it passed, throws if it left a drive, an error or a leak. */
  async finish(passed: boolean): Promise<void> {
    try {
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
    } finally {
      for (const undo of this.#undos.splice(0)) undo();
    }
  }

  /** The timeline, and the work that never ran: a test that timed out was waiting for some of it. */
  describe(): string {
    const { scheduler } = this;
    const { host, silences } = surroundingsOf(scheduler);
    const waiting = host.engine.queued().filter(({ task }) => task.describe().owner !== "test");
    const queue = bulletList(waiting, describeWork);
    const why =
      host.autoTicks > 0 ? "" : " (only a drive such as scheduler.run or advanceByAsync runs it)";
    return [
      `The clock stopped at ${formatMs(scheduler.clock)}.`,
      formatCast(stages.get(scheduler)!),
      silences.length > 0 && describeSilences(silences),
      queue && `Still queued${why}:\n${queue}`,
    ]
      .filter(Boolean)
      .join("\n\n");
  }

  /** Runs what has no delay, and throws any error that nobody handled. */
  async #runZeroDelays(): Promise<void> {
    const { engine } = surroundingsOf(this.scheduler).host;
    engine.drive({ name: "The leak check", until: -Infinity });
    for (let round = 0; round < MOST_ZERO_DELAYS && this.#checkLeaks; round++) {
      const next = engine.queued().find(({ task }) => hasNoDelay(task));
      if (!next) return;
      const until = Math.max(next.due, engine.clock);
      await surroundingsOf(this.scheduler).during(() =>
        engine.driveAsync({ name: "The leak check", until }),
      );
    }
  }
}

/** An `unref`ed timeout is no leak, and a module that outlives its test may count on it, as lru-cache does. */
function handOver(from: Host, to: Host): void {
  for (const { task, due } of from.engine.queued()) {
    if (!(task instanceof HostTimer) || task.referenced || task.kind !== "setTimeout") continue;
    task.moveTo(to, Math.max(0, due - from.engine.clock));
  }
}

function hasNoDelay(task: Task): boolean {
  const { owner, kind, delay, repeats } = task.describe();
  return (
    owner === "code" &&
    !delay &&
    !(repeats && kind === "setInterval") &&
    kind !== "requestAnimationFrame"
  );
}

/**
 * The runner-independent half of `useVirtualTime`. It checks the options at once, and gives the
 * handle and a function that starts one test's time.
 */
export function virtualTime(
  options: UseVirtualTimeOptions,
): [VirtualTime, (scope?: Scope) => TestTime] {
  checkOptions(options, [...OPTIONS, "autoTick", "checkLeaks"]);
  const { start = "now", autoTick = true, checkLeaks = true, ...others } = options;
  checkBoolean("autoTick", autoTick);
  checkBoolean("checkLeaks", checkLeaks);
  new TestScheduler({ ...others, start });
  const time = {
    get scheduler() {
      const current = TestTime.current();
      if (current) return current.scheduler;
      throw new Error(
        "time.scheduler was read outside a test. Each test has its own, so read it in the test, " +
          "its beforeEach or afterEach, or a fixture.",
      );
    },
  };
  return [
    time,
    (scope) => new TestTime({ ...others, start, autoTick, checkLeaks }, scope).announce(),
  ];
}
