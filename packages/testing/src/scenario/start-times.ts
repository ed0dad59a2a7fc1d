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
  /** When `create` is called. Default: the smaller of 100 and `subscribed`. */
  created?: number;
  /** Default: 200. */
  subscribed?: number;
  /** Default: 1000. With `Infinity`, the run lasts until the stream ends. */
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
