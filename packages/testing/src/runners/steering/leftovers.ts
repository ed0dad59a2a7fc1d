// A test that fails or is skipped seldom cleans up, and what it leaves would keep its process alive for good.
import type { Engine } from "@tickwise/scheduler/internal/engine";
import { HostTimer } from "../../host/timers/host-timer.js";
import { activeHandles } from "../../io/node/details.js";

/** The sockets, servers and children that keep the process alive now. */
export function openHandles(): Set<unknown> {
  return new Set(activeHandles());
}

/** Lets the process end in spite of all such handles but the `older` ones. */
export function releaseHandles(older: ReadonlySet<unknown>): void {
  for (const handle of activeHandles<{ unref(): void }>()) if (!older.has(handle)) handle.unref?.();
}

/** Lets the process end in spite of the timers on a clock. */
export function releaseTimers(engine: Engine | undefined): void {
  for (const { task } of engine?.queued() ?? [])
    if (task instanceof HostTimer) task.referenced = false;
}
