import {
  checkFunction,
  checkNotBelow,
  checkNumber,
  checkOptions,
  mustBe,
  numbers,
} from "@tickwise/scheduler/internal/helpers";
import { onError, onNext, type Recorded } from "../records/records.js";
import { currentScope } from "../scope/scopes.js";
import { CallLog } from "./call-log.js";
import { callInWords, rename } from "./identity.js";
import { isAssertion } from "./pending-call.js";
import type { Registry } from "./registry.js";
import { startCall } from "./service-call.js";
import type { Spy } from "./spy.js";

/** Options of a {@link Service}. */
export interface ServiceOptions {
  /**
   * The milliseconds that a call takes, or the least and the most. A call takes the least, unless
   * `explore` or `vary` picks another time in the range. Default: `[1, 100]`.
   */
  latency?: number | readonly [least: number, most: number];
  /** What a call rejects with when `explore` or `vary` makes it fail. Default: calls do not fail. */
  error?: unknown;
}

/** A spy that stands for something remote: its calls take time, and return native promises. */
export interface Service<Args extends unknown[] = unknown[], Result = void> extends Spy<
  Args,
  Promise<Result>
> {
  /** Sets the name that timelines and `explore` call it by. Returns the service. */
  named(name: string): this;
}

export function createService<Args extends unknown[], Result>(
  registry: Registry,
  fn: (...args: Args) => Result,
  options: ServiceOptions,
): Service<Args, Awaited<Result>> {
  checkFunction("fn", fn);
  checkOptions(options, ["latency", "error"]);
  const { latency = [1, 100], error } = options;
  const [least, most] = readLatency(latency);
  const { engine } = registry;
  const log = new CallLog<Args>(engine);
  /** What a timeline shows beside the calls. */
  const marks: Recorded<string>[] = [];
  const identity = registry.register("service", { played: () => [...log.calls, ...marks] });
  identity.name = fn.name || undefined;
  const queuedTimes = (): number[] => engine.queued().map(({ due }) => due);

  function call(this: unknown, ...args: Args): Promise<Awaited<Result>> {
    const finish = log.unsettle(log.begin(args));
    const [number, time, mayFail] = [log.calls.length, engine.clock, error !== undefined];
    const calling = { service: identity, number, time, least, most, mayFail, queuedTimes };
    const plan = registry.variation?.planCall(calling) ?? { answer: { due: time + least } };
    const pending = { registry, due: plan.answer.due, what: () => callInWords(identity, number) };
    const watch = registry.callWatch ?? currentScope().find("variation")?.calls;
    const noteAnswer = watch?.begin(pending);
    return startCall(engine, plan, {
      error,
      what: pending.what,
      work: () => {
        if (plan.work) marks.push(onNext(engine.clock, "work"));
        return fn.apply(this, args);
      },
      finish() {
        if (plan.fails) marks.push(onError(engine.clock, error));
        finish();
        noteAnswer?.();
      },
      isDropped(failed) {
        if (!watch?.isLate || !registry.variation) return false;
        // A test may walk away from a call, and owes no handler for a failure made up after that.
        if (plan.fails === "before") return true;
        if (!failed || !isAssertion(failed.result)) return plan.fails !== undefined;
        watch.fail(failed.result, pending);
        return true;
      },
    });
  }

  const service: Service<Args, Awaited<Result>> = Object.assign(call, {
    calls: log.calls,
    named(name: string) {
      rename(identity, name);
      return service;
    },
  });
  return service;
}

function readLatency(latency: unknown): [least: number, most: number] {
  if (typeof latency === "number") return [checkNumber("latency", latency, numbers.time), latency];
  if (!Array.isArray(latency) || latency.length !== 2)
    throw new TypeError(mustBe("latency", "a number or a pair, [least, most]", latency));
  const least = checkNumber("latency[0]", latency[0], numbers.time);
  const most = checkNumber("latency[1]", latency[1], numbers.time);
  return [least, checkNotBelow("latency[1]", most, "latency[0]", least)];
}
