import { isVirtual } from "../scheduling/timing.js";
import {
  checkFunction,
  checkNumber,
  checkOptions,
  checkSpelling,
  isThenable,
  numbers,
  type NumberRule,
} from "../input/check.js";
import { disposer, type Disposer } from "./disposable.js";
import { parseTimeOfDay, type TimeOfDay } from "../input/time-of-day.js";
import { DailyPlan } from "./daily-plan.js";
import { checkTimeProvider, type TimeProvider } from "./time-provider.js";

/** Timers are monotonic, so a changed wall clock or a suspended machine is only seen by looking. */
const LOOK_EVERY = 60_000;

/** Options of {@link scheduleDaily}. */
export interface DailyOptions {
  /**
   * Receives what the job throws or rejects with. Default: the error goes to `console.error` in
   * real time, and is thrown by the call that moves the clock in virtual time.
   */
  onError?: (error: unknown) => void;
}

/** A job that runs once per local day. */
export interface DailyJob extends Disposer {
  /** When it runs next. */
  readonly nextRun: Date;
  /** Runs it now, leaving the schedule alone. Without `onError`, a failure rejects. */
  runNow(): Promise<void>;
}

/**
 * Runs `job` once per local day of the provider's zone. A time that daylight saving skips runs
 * later by the length of the gap, and one that it repeats runs at its first occurrence.
 *
 * @example
 * const nightly = scheduleDaily(TimeProvider.system, "2:30 am", backUp, { onError: log });
 */
export function scheduleDaily(
  time: TimeProvider,
  timeOfDay: string | (Omit<TimeOfDay, "second"> & { readonly second?: number }),
  job: () => unknown,
  options: DailyOptions = {},
): DailyJob {
  checkTimeProvider(time);
  const at = toTimeOfDay(timeOfDay);
  checkFunction("job", job);
  checkOptions(options, ["onError"]);
  const { scheduler } = time;
  const { onError = reportByDefault } = options;
  checkFunction("onError", onError);

  const plan = new DailyPlan(at, scheduler.now(), time.timeZone);
  const timer = time.createTimer(look, { due: untilNextLook() });

  function untilNextLook(): number {
    return Math.max(0, Math.min(plan.next - scheduler.now(), LOOK_EVERY));
  }

  function look(): void {
    const now = scheduler.now();
    plan.observe(now, time.timeZone);
    const due = now >= plan.next;
    if (due) plan.take(now);
    timer.change({ due: untilNextLook() });
    if (!due) return;
    try {
      const result = job();
      if (isThenable(result)) result.then(undefined, options.onError ?? reportLater);
    } catch (error) {
      onError(error);
    }
  }

  function reportByDefault(error: unknown): void {
    if (isVirtual(scheduler)) throw error;
    // Throwing would end the process, and the schedule with it.
    console.error("A daily job failed. Pass onError to scheduleDaily to handle this.", error);
  }

  /** From scheduled work, so that a rejection too comes out of the driving call. */
  function reportLater(error: unknown): void {
    scheduler.schedule(() => reportByDefault(error));
  }

  return {
    get nextRun() {
      plan.observe(scheduler.now(), time.timeZone);
      return new Date(plan.next);
    },
    async runNow() {
      try {
        await job();
      } catch (error) {
        if (!options.onError) throw error;
        onError(error);
      }
    },
    ...disposer(() => timer.dispose()),
  };
}

function toTimeOfDay(value: Parameters<typeof scheduleDaily>[1]): TimeOfDay {
  if (typeof value !== "object" || value === null) return parseTimeOfDay(value);
  checkSpelling("timeOfDay", value, ["hour", "minute", "second"]);
  const upTo = (most: number): NumberRule => ({
    wanted: `a whole number from 0 to ${most}`,
    allows: (part) => numbers.whole.allows(part) && part <= most,
  });
  return {
    hour: checkNumber("timeOfDay.hour", value.hour, upTo(23)),
    minute: checkNumber("timeOfDay.minute", value.minute, upTo(59)),
    second: checkNumber("timeOfDay.second", value.second ?? 0, upTo(59)),
  };
}
