import type { TaskInfo } from "@tickwise/scheduler/internal/engine";

/** Whether a real host would run this work straight away. A frame states no delay, and yet has to wait. */
export function hasNoDelay({ delay, kind }: TaskInfo): boolean {
  return !delay && kind !== "requestAnimationFrame";
}
