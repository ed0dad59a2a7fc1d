import { NOT_QUEUED } from "@tickwise/scheduler/internal/engine";

/** A task of the code's, unless `info` says otherwise. */
export function taskOf(info = {}, run = () => {}) {
  const describe = () => ({ kind: "timer", what: "a task", owner: "code", ...info });
  return { slot: NOT_QUEUED, origin: undefined, cost: 1, run, describe };
}
