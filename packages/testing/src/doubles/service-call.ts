import {
  NOT_QUEUED,
  type Engine,
  type Origin,
  type Task,
  type TaskInfo,
} from "@tickwise/scheduler/internal/engine";
import { isThenable } from "@tickwise/scheduler/internal/helpers";
import { AHEAD, type CallPlan, type Moment } from "../variation/variation.js";
import type { Outcome } from "./thenable.js";

/** One call of a service, whatever its timing. */
interface Call<T> {
  readonly error: unknown;
  what(): string;
  work(): T;
  /** Called at the moment when the call settles. */
  finish(): void;
  /** Whether the caller is not to hear of it. `failed` has what the function threw. */
  isDropped(failed: { readonly result: unknown } | undefined): boolean;
}

/** Queues the work and the answer of a call. A function that is async delays the answer. */
export function startCall<T>(engine: Engine, plan: CallPlan, call: Call<T>): Promise<Awaited<T>> {
  return new Promise((resolve, reject) => {
    const failure = { fulfilled: false, result: call.error };
    let outcome: Outcome | undefined = plan.fails === "before" ? failure : undefined;
    let isDue = false;

    function settle(): void {
      if (!outcome || !isDue) return;
      const { fulfilled, result } = plan.fails ? failure : outcome;
      call.finish();
      if (call.isDropped(outcome.fulfilled ? undefined : outcome)) return;
      if (fulfilled) resolve(result as Awaited<T>);
      else reject(result);
    }
    const endWork = (fulfilled: boolean) => (result: unknown) => {
      outcome = { fulfilled, result };
      settle();
    };
    function work(): void {
      try {
        const result = call.work();
        if (isThenable(result)) Promise.resolve(result).then(endWork(true), endWork(false));
        else endWork(true)(result);
      } catch (error) {
        endWork(false)(error);
      }
    }
    function answer(): void {
      isDue = true;
      if (outcome || plan.work) settle();
      else work();
    }

    const origin = engine.trace();
    if (plan.work) new Step(engine, origin, call, work).queue(plan.work);
    new Step(engine, origin, call, answer).queue(plan.answer);
  });
}

class Step implements Task {
  slot = NOT_QUEUED;
  readonly cost = 1;
  private givesWay = false;

  constructor(
    private readonly engine: Engine,
    public origin: Origin | undefined,
    private readonly call: Call<unknown>,
    private readonly act: () => void,
  ) {}

  queue({ due, place }: Moment): void {
    const rank = this.engine.queueAt(this, due);
    if (place === "first") this.engine.queueAt(this, due, rank - AHEAD);
    this.givesWay = place === "last";
  }

  run(): void {
    // It gives way only once, so that work which keeps coming at this instant cannot starve it.
    if (this.givesWay) this.queue({ due: this.engine.clock });
    else this.act();
  }

  describe(): TaskInfo {
    return { kind: "call", what: this.call.what(), owner: "test" };
  }
}
