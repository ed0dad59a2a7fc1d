import {
  listTasks,
  NOT_QUEUED,
  Queue,
  type Position,
  type QueuedTask,
  type Task,
  type TaskInfo,
} from "@tickwise/scheduler/internal/engine";
import type { Host } from "../host/host.js";
import { HostTimer, type Carrier } from "../host/timers/host-timer.js";

/** The timers on the clock of the last test that had the whole process and carried on from real time. */
let previous: CarriedTimers | undefined;

/** Has a test's clock take over what the last such test left. Returns a function to call when it has ended. */
export function carryTimers(host: Host): () => void {
  const carried = previous ?? new CarriedTimers(host);
  previous?.moveTo(host);
  previous = undefined;
  return () => void (previous ??= carried);
}

/** An `unref`ed timeout is no leak, and a module that outlives its test may count on it, as lru-cache does. */
function goesOn({ kind, referenced }: HostTimer): boolean {
  return kind === "setTimeout" && !referenced;
}

/**
 * The timers that go on from one test's clock to the next, each with the delay that it had left. They
 * wait in a queue of their own, and each engine gets one task for them all. So a test costs the same
 * however many there are, and none of them keeps an earlier test's scheduler alive.
 */
class CarriedTimers implements Task, Carrier {
  slot = NOT_QUEUED;
  readonly cost = 1;
  /** By due time on a clock that runs through all the tests, and then in the order of taking them. */
  readonly #timers = new Queue<HostTimer>();
  #host: Host;
  /** What that clock read when the present one read 0. */
  #elapsed = 0;
  #taken = 0;
  /** The timers share out the engine's ranks from this to the next, so they go before the test's own. */
  #rank = NaN;

  constructor(host: Host) {
    this.#host = host;
  }

  get origin(): Task["origin"] {
    return this.#timers.size > 0 ? this.#timers.first.origin : undefined;
  }

  /** Goes on to the next clock, and takes along the timers that go on from the present one. */
  moveTo(next: Host): void {
    const { engine } = this.#host;
    const takenBefore = this.#taken;
    engine.cancel(this);
    for (const { task, due, rank } of engine.queued({ groups: false })) {
      if (!(task instanceof HostTimer) || !goesOn(task)) continue;
      task.leaveWith(this);
      // One that was put down, but not set anew, gets its old turn back.
      const wasCarried = Math.floor(rank) === this.#rank;
      const turn = wasCarried ? Math.round((rank - this.#rank) * takenBefore) : this.#taken++;
      this.#timers.add(task, rounded(this.#elapsed + due), turn);
    }
    this.#elapsed =
      this.#timers.size > 0 ? rounded(this.#elapsed + engine.clock - next.engine.clock) : 0;
    this.#host = next;
    this.#rank = this.#timers.size > 0 ? next.engine.queueAt(this, next.engine.clock) : NaN;
    this.#standForFirst();
  }

  putDown(timer: HostTimer): Host {
    const { due, rank } = this.#inEngine(this.#timers.placeOf(timer));
    this.#timers.remove(timer);
    this.#standForFirst();
    this.#host.engine.queueAt(timer, due, rank);
    return this.#host;
  }

  run(): void {
    const timer = this.#timers.first;
    this.#timers.remove(timer);
    this.#standForFirst();
    timer.runOn(this.#host);
  }

  describe(): TaskInfo {
    return this.#timers.first.describe();
  }

  members(): QueuedTask[] {
    return listTasks(this.#timers, false).map((place) => ({
      task: place.task,
      ...this.#inEngine(place),
    }));
  }

  #standForFirst(): void {
    const { engine } = this.#host;
    if (this.#timers.size === 0) return engine.cancel(this);
    const { due, rank } = this.#inEngine(this.#timers.placeOf(this.#timers.first));
    engine.queueAt(this, due, rank);
  }

  /** Where a timer would be in the engine's queue. Those that were overdue at the move come first. */
  #inEngine({ due, rank }: Position): Position {
    if (due < this.#elapsed) return { due: 0, rank: this.#rank };
    return { due: rounded(due - this.#elapsed), rank: this.#rank + rank / this.#taken };
  }
}

/** To a nanosecond, so that a fraction in one test's clock leaves no rounding error in later ones. */
function rounded(ms: number): number {
  return Number.isInteger(ms) ? ms : Number(ms.toFixed(6));
}
