import {
  checkClockTime,
  type Clocks,
  checkNotBelow,
  checkNumber,
  numbers,
} from "@tickwise/scheduler/internal/helpers";
import { ReactiveTest } from "../records/records.js";

/** When `startScheduler` creates, subscribes to and disposes of the stream. */
export interface StartTimes {
  /**
   * The time at which the function that makes the stream is called. Default: the smaller of 100 and
   * `subscribed`.
   */
  created?: number;
  /** The time at which the stream is subscribed to. Default: 200. */
  subscribed?: number;
  /**
   * The time at which the subscription ends. With `Infinity`, the run lasts until the stream ends.
   * Default: 1000.
   */
  disposed?: number;
}

export const START_TIMES = ["created", "subscribed", "disposed"];

/** Fills in the defaults, and throws if the times are dates, out of order or already past. */
export function resolveStartTimes(times: StartTimes, clocks: Clocks): Required<StartTimes> {
  const { clock } = clocks;
  const { subscribed = ReactiveTest.subscribed, disposed = ReactiveTest.disposed } = times;
  checkNumber("subscribed", subscribed, numbers.time);
  checkNumber("disposed", disposed, numbers.timeOrNever);
  const { created = Math.min(ReactiveTest.created, subscribed) } = times;
  checkNumber("created", created, numbers.time);

  checkClockTime("created", created, clocks);
  checkClockTime("subscribed", subscribed, clocks);
  checkClockTime("disposed", disposed, clocks);
  checkNotBelow("subscribed", subscribed, "created", created);
  checkNotBelow("disposed", disposed, "subscribed", subscribed);
  checkNotBelow("subscribed", subscribed, "the current clock", clock);
  checkNotBelow("created", created, "the current clock", clock);
  return { created, subscribed, disposed };
}
