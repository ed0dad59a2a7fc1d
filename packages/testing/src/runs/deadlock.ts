import {
  asyncDrives,
  queueRealTask,
  realNow,
  startRealTimer,
  type Engine,
} from "@tickwise/scheduler/internal/engine";
import { formatMs } from "@tickwise/scheduler/internal/helpers";
import { AssertionError } from "../assert/failure.js";
import { hasRequests } from "../outside/node/open.js";
import type { Outside } from "../outside/outside.js";

/**
 * What the runs of one body have shown. A promise from before the run cannot be seen, so the first
 * deadlock is given some real time. If the body goes on after all, it `waitsUnseen`.
 */
export interface Suspicion {
  verdict?: "deadlocks" | "waitsUnseen";
  /** Whether something held the clock while calls were to finish after the body. */
  holdsCalls?: boolean;
}

/** Rounds of the event loop in which nothing may happen, and the real ms that the first one gets. */
const QUIET_ROUNDS = 3;
const GRACE = 200;
const LOOK_AGAIN = 5;
/** These run other bodies side by side, and so settle nothing for this one. */
const watched = new Set<Engine>();

/** Fails a run as soon as its body can never settle. Where that is unsure, the stall timeout does. */
export class DeadlockWatch {
  readonly #engine: Engine;
  readonly #olderDrives = new Set(asyncDrives.keys());
  readonly #removeGate: () => void;
  #open: (() => boolean)[] = [];
  #isLooking = false;
  #isOver = false;
  #quietRounds = 0;
  /** The real time since which all has been quiet. */
  #quietSince: number | undefined;
  #cancelLook: (() => void) | undefined;

  constructor(
    private readonly outside: Outside,
    private readonly suspicion: Suspicion,
  ) {
    this.#engine = outside.host.engine;
    watched.add(this.#engine);
    outside.onOpen = (isOpen) => void this.#open.push(isOpen);
    this.#removeGate = this.#engine.addGate({ shutFor: (step) => this.#hear(step) }).remove;
  }

  /** The body has settled, or the run has ended. */
  stop(): void {
    if (this.#isOver) return;
    this.#isOver = true;
    this.#noteLife();
    this.#cancelLook?.();
    this.#removeGate();
    this.outside.onOpen = undefined;
    watched.delete(this.#engine);
  }

  #hear(step: number): undefined {
    if (step !== Infinity) this.#noteLife();
    else if (!this.#isLooking) {
      this.#isLooking = true;
      queueRealTask(this.#look);
    }
  }

  #noteLife(): void {
    if (this.#quietSince !== undefined) this.suspicion.verdict = "waitsUnseen";
    this.#quietRounds = 0;
    this.#quietSince = undefined;
  }

  readonly #look = (): void => {
    const { suspicion } = this;
    if (this.#isOver || suspicion.verdict === "waitsUnseen") return;
    if (this.#engine.facts.driving !== "run" || this.#engine.queued().length > 0) {
      this.#isLooking = false;
      return this.#noteLife();
    }
    if (this.#isAnythingOpen()) {
      this.#quietRounds = 0;
      this.#quietSince = undefined;
    } else if (++this.#quietRounds < QUIET_ROUNDS) return queueRealTask(this.#look);
    else if (suspicion.verdict || realNow() - (this.#quietSince ??= realNow()) >= GRACE)
      return this.#fail();
    this.#cancelLook = startRealTimer(this.#look, LOOK_AGAIN);
  };

  #isAnythingOpen(): boolean {
    this.#open = this.#open.filter((isOpen) => isOpen());
    return (
      this.#open.length > 0 ||
      this.outside.host.holds.size > 0 ||
      !this.outside.isEmpty ||
      (!this.suspicion.verdict && hasRequests()) ||
      [...asyncDrives].some(
        ([drive, engine]) => !this.#olderDrives.has(drive) && !watched.has(engine),
      )
    );
  }

  #fail(): void {
    this.suspicion.verdict = "deadlocks";
    this.#quietSince = undefined;
    this.#isLooking = false;
    const message =
      `The body can never settle: it is stalled at ${formatMs(this.#engine.clock)}, with no work ` +
      "queued and nothing real open.\n\nLook for a deadlock, a lock that is not released, or a " +
      "promise that nothing settles. If it waits for real work that began before the run, use " +
      "hold(promise).";
    this.#engine.report(() => {
      if (!this.#isOver) throw new AssertionError(message);
    });
  }
}
