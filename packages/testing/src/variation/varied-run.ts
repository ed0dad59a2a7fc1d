import { isAssertion } from "../doubles/pending-call.js";
import type { Registry } from "../doubles/registry.js";
import { patchRandom } from "../host/random.js";
import { offeringRejections, rejectionEmitter } from "../interop/node/rejections.js";
import { hasHooks } from "../io/node/hooks.js";
import { SharedPatches } from "../patching/shared-patches.js";
import { currentScope } from "../scope/scopes.js";
import { varyTimers } from "./late-timers.js";
import { PendingCalls } from "./pending-calls.js";
import { Draws } from "./random.js";
import type { Variation } from "./variation.js";

/** Why a run failed. `note` says where an error came from that the body did not throw. */
export interface RunFault {
  readonly error: unknown;
  readonly note?: string | undefined;
}

const UNHANDLED = "That is a rejection which nothing handled, as in a `then` that is not awaited.";

const patches = new SharedPatches((to) => {
  patchRandom(to);
  const claims = (reason: unknown) => currentScope().find("variation")?.claims(reason) ?? false;
  if (hasHooks()) to.wrap(rejectionEmitter, "emit", (real) => offeringRejections(real, claims));
});

/** One run of a body on a fresh scheduler, with its doubles, timers and random draws under a variation. */
export class VariedRun {
  readonly draws: Draws;
  readonly calls: PendingCalls;
  #fault: RunFault | undefined;
  #isOver = false;

  constructor(
    private readonly registry: Registry,
    private readonly variation: Variation,
  ) {
    this.draws = new Draws(() => variation.seed());
    this.calls = new PendingCalls(registry, (error, call) => {
      this.#fault ??= {
        error,
        note: `That is from ${call.what()}, in flight when the body ended.`,
      };
    });
    registry.vary(variation);
    varyTimers(registry.engine, variation);
  }

  /** The first failure that did not come out of the body. */
  get fault(): RunFault | undefined {
    return this.#fault;
  }

  /** For `enter`: hears of draws, calls and unhandled rejections until the returned function is called. */
  attach(): () => void {
    const release = patches.use();
    const stopWatching = this.registry.watchCalls(this.calls);
    return () => {
      stopWatching();
      release();
    };
  }

  /** Whether only a failed assertion still counts. */
  get isOver(): boolean {
    return this.#isOver;
  }

  /** The body and its calls have ended. A test owes no handler for what its leftovers throw. */
  end(): void {
    this.#isOver = true;
  }

  /** Says whether the run takes this unhandled rejection, which then fails it unless it is over. */
  claims(error: unknown): boolean {
    if (this.#isOver && !isAssertion(error)) return true;
    // A body with only test sources may leave rejections unhandled on purpose.
    const isVaried = this.registry.countOf("service") > 0 || this.variation.movesTimers;
    if (!isVaried && !isAssertion(error)) return false;
    this.#fault ??= { error, note: UNHANDLED };
    return true;
  }
}
