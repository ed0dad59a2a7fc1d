import { describeWork, engineOf, LONGEST_DELAY } from "@tickwise/scheduler/internal/engine";
import { formatCount, formatMs } from "@tickwise/scheduler/internal/helpers";
import { environmentOf } from "../../environment.js";
import type { TestScheduler } from "../../test-scheduler.js";
import { scaleOf, type Contract } from "./contract.js";

/** What a watch needs to know of a run. Both lists grow as it goes on. */
interface Activity {
  readonly requests: readonly unknown[];
  readonly calls: readonly unknown[];
}

/** The pace of the clock is measured over so many moves, and more for each request's own timers. */
const LEAST_MOVES = 1000;
const MOVES_PER_REQUEST = 3;
/** How often a limiter may poll in one span of a limit, unless `maxActions` is higher. */
const MOST_POLLS = 1_000_000;
/** A timer with a shorter period is seldom meant to poll, and gets a tenth as many. */
const SHORTEST_POLL = 2;

/**
 * Ends a run in which a timer fires too often for the clock ever to get through a limit, and calls
 * `onSpin`. The scheduler's own `maxActions` does not, because the clock keeps moving toward a stated time.
 * Returns a function that stops the watch.
 */
export function watchForSpin(
  scheduler: TestScheduler,
  { requests, calls }: Activity,
  { limits }: Contract,
  onSpin: () => void,
): () => void {
  const engine = engineOf(scheduler);
  const spans = limits.map((limit) => scaleOf(limit).span);
  const mostPolls = Math.max(MOST_POLLS, engine.facts.maxActions);
  let [activity, moves, moved, spinningFrom] = [0, 0, 0, 0];

  function spinning(step: number): string | undefined {
    const { clock } = engine;
    if (activity !== requests.length + calls.length) {
      [activity, moves, moved, spinningFrom] = [requests.length + calls.length, 0, 0, clock];
    }
    moved += step;
    if (++moves < LEAST_MOVES + MOVES_PER_REQUEST * requests.length) return undefined;
    const period = Number((moved / moves).toPrecision(2));
    const reach = period * (period < SHORTEST_POLL ? mostPolls / 10 : mostPolls);
    moves = moved = 0;
    if (spans.every((span) => span <= reach)) spinningFrom = clock + step;
    // Until then it may be polling for one of the shorter limits.
    const excused = Math.max(0, ...spans.filter((span) => span <= reach));
    const next = clock - spinningFrom > excused && engine.queued()[0];
    return next ? inWords(describeWork(next), period, Math.max(...spans)) : undefined;
  }

  return environmentOf(scheduler).watchdog.watch({
    spinning,
    onStuck(error) {
      onSpin();
      throw error;
    },
  });
}

function inWords(timer: string, period: number, span: number): string {
  const overflow =
    period < SHORTEST_POLL
      ? `A delay above ${formatCount(LONGEST_DELAY)} ms (24.8 days) overflows setTimeout, which ` +
        "then waits 1 ms: split such a wait. "
      : "";
  return (
    `Timer spins: the limiter wakes every ${formatMs(period)} ms and makes no call. At that pace ` +
    `it takes ${formatCount(Math.round(span / period))} turns to get through a limit of ` +
    `${formatMs(span)} ms.\n\nStill running: ${timer}\n\n${overflow}If it polls on purpose, ` +
    "verify it with a shorter limit, or raise maxActions in the scheduler option."
  );
}
