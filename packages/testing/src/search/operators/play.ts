import { defer, finalize, identity, isObservable, Observable, pipe, take, tap } from "rxjs";
import type { Engine } from "@tickwise/scheduler/internal/engine";
import { mustBe } from "@tickwise/scheduler/internal/helpers";
import { registries } from "../../doubles/registry.js";
import type { Recorded, SubscriptionLog } from "../../records/records.js";
import { Recording } from "../../scenario/recording.js";
import { Step } from "../../scenario/steps.js";
import { enter } from "../../scope/enter.js";
import { environmentOf } from "../../environment.js";
import { TestScheduler, type TestSchedulerOptions } from "../../test-scheduler.js";
import { onlyDraws } from "../../variation/only-draws.js";
import { VariedRun } from "../../variation/varied-run.js";
import { Doubles, type MakeValue, type OperatorTools } from "./doubles.js";
import { findLeftover } from "./leftovers.js";
import { fedN, type Situation } from "./situation.js";

/** An operator under test. */
export interface Subject {
  /** What an error calls `make`. */
  readonly name: string;
  readonly make: (tools: OperatorTools) => unknown;
  readonly values: MakeValue;
  readonly scheduler: TestSchedulerOptions;
  readonly seed: number;
}

/** How a situation is played. */
export interface Plan extends Situation {
  readonly spans: readonly SubscriptionLog[];
  /** After so many moves of the clock, the subscribers leave. */
  readonly mostMoves: number;
  /** Whether each subscriber gets an operator of its own. */
  readonly apart?: boolean;
  /** Whether a value is fed back only once the operator has returned. */
  readonly feedsAfter?: boolean;
  /** Whether the call that is to throw rejects. */
  readonly rejects?: boolean;
}

/** What an operator did in one run. */
export interface Outcome {
  readonly doubles: Doubles;
  /** What each subscriber got. */
  results: (readonly Recorded<unknown>[])[];
  /** When the last subscriber had its ending, or left. */
  end: number;
  /** Whether that was for the limit on moves. */
  wasCut: boolean;
  /** An error that reached no subscriber. */
  uncaught?: { readonly error: unknown } | undefined;
  /** What was still going after the end, in words. */
  leftover?: string | undefined;
  /** How many calls of callbacks there had been when the subscriber was gone. */
  callsAtEnd?: number;
  /** How many records the source had given when the subscriber had taken enough. */
  pulledAtLeaving?: number;
  /** Whether a subscriber was handed an observable. */
  hasInner?: boolean;
  /** How many values the subscriber had got when it fed one back. */
  fedAfter?: number;
  hasDrawn: boolean;
}

/** Plays one plan on a fresh scheduler. Throws only for a mistake in the test. */
export async function play(subject: Subject, plan: Plan): Promise<Outcome> {
  const scheduler = new TestScheduler(subject.scheduler);
  const [environment, registry] = [environmentOf(scheduler), registries.get(scheduler)!];
  const doubles = new Doubles(scheduler, plan, subject.values, plan.rejects === true);
  const outcome: Outcome = { doubles, results: [], end: 0, wasCut: false, hasDrawn: false };
  const run = new VariedRun(registry, {
    ...onlyDraws(subject.seed),
    // No timer is moved. This way the run hears of each, and of every unhandled rejection.
    movesTimers: true,
    planTimer: ({ due, delay }) => (doubles.noteDelay(delay), { due }),
  });

  await environment.during(async () => {
    const leave = enter({ variation: run });
    try {
      const pipes = (plan.apart ? plan.spans : [0]).map(() => pipeOf(subject, doubles));
      const recording = new Recording(registry, plan.spans, { inner: true }, plan);
      outcome.results = recording.observers.map(({ messages }) => messages);
      try {
        await recording.run(withSubscriber(pipes, plan, outcome, registry.engine));
        Object.assign(outcome, { end: scheduler.clock, wasCut: recording.wasCut });
        registry.endLeftOpen();
        outcome.callsAtEnd ??= doubles.calls.length;
        outcome.leftover = await findLeftover(registry.engine, doubles, outcome.callsAtEnd);
      } catch (error) {
        outcome.uncaught = { error };
        outcome.end = scheduler.clock;
        dropReports(registry.engine);
      }
    } finally {
      leave();
    }
  });
  if (doubles.misuse) throw doubles.misuse.error;
  outcome.uncaught ??= run.fault;
  outcome.hasDrawn = run.draws.hasDrawn;
  return outcome;
}

function pipeOf({ name, make }: Subject, doubles: Doubles): Observable<unknown> {
  const { tools, source } = doubles;
  // An operator in the place of `make` takes the tools for its source, and throws what would not help.
  const refuse = (): never => refuseOperator(name);
  // So does an operator's factory, which takes them for its delay or count.
  const misread = (): never =>
    doubles.refuse(
      new TypeError(`${name} took the tools for a number. Write () => operator(argument).`),
    );
  const operator = make(Object.assign({ lift: refuse, valueOf: misread }, tools));
  const piped: unknown = typeof operator === "function" ? operator(source) : undefined;
  if (isObservable(piped)) return piped;
  const wanted = "an operator, as map(…) and pipe(…) give";
  const advice =
    typeof piped === "function"
      ? " It gave another function: call the factory."
      : " It gave no observable.";
  const refusal = mustBe(`The result of ${name}()`, wanted, operator);
  throw new TypeError(typeof operator === "function" ? refusal + advice : refusal);
}

function refuseOperator(name: string): never {
  throw new TypeError(
    `${name} must be a function that makes an operator, and not the operator itself. Write () => operator.`,
  );
}

/** The operator's output, with all that the plan has its subscriber do. */
function withSubscriber(
  pipes: readonly Observable<unknown>[],
  plan: Plan,
  outcome: Outcome,
  engine: Engine,
): Observable<unknown> {
  const { calls, probes } = outcome.doubles;
  let subscribers = 0;
  const noteLeaving = (): void => void (outcome.pulledAtLeaving = probes.source.messages.length);
  const noteEnd = (): void => {
    // An inner stream that the subscriber was handed goes on after the outer one.
    if (outcome.hasInner || plan.spans.length > 1) return;
    // An operator may finish the step in which its subscriber left.
    void Promise.resolve().then(() => (outcome.callsAtEnd = calls.length));
  };
  return defer(() => pipes[subscribers++ % pipes.length]!).pipe(
    tap((value) => void (outcome.hasInner ||= isObservable(value))),
    plan.take ? pipe(take(plan.take), tap({ complete: noteLeaving })) : identity,
    plan.feedAt ? feedingBack(plan, outcome, engine) : identity,
    finalize(noteEnd),
  );
}

function feedingBack({ feedAt, feedsAfter, script }: Plan, outcome: Outcome, engine: Engine) {
  return (output: Observable<unknown>): Observable<unknown> =>
    new Observable((subscriber) => {
      let [count, isWaiting] = [0, false];
      function next(value: unknown): void {
        const isDue = ++count === feedAt && !isObservable(value);
        if (isDue || isWaiting) outcome.fedAfter = count;
        const feed = isDue && outcome.doubles.feeder(fedN(script));
        subscriber.next(value);
        if (!feed) return;
        if (!feedsAfter) return feed();
        isWaiting = true;
        const step = new Step(
          { name: "verifyOperator", origin: undefined },
          "feed",
          engine.clock,
          () => {
            isWaiting = false;
            feed();
          },
        );
        engine.queueNow(step, true);
        subscriber.add(() => engine.cancel(step));
      }
      return output.subscribe({
        next,
        error: (error: unknown) => subscriber.error(error),
        complete: () => subscriber.complete(),
      });
    });
}

/** Further errors of a run that has failed would be thrown later, as uncaught ones of the process. */
function dropReports(engine: Engine): void {
  for (;;) {
    try {
      return void engine.drive({ mode: "manual", name: "verifyOperator", until: -Infinity });
    } catch {
      // Each try throws one.
    }
  }
}
