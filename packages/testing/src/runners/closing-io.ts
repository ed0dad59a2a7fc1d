import { startRealTimer } from "@tickwise/scheduler/internal/engine";
import type { Environment } from "../environment.js";
import { hold } from "../io/hold.js";
import { runningTime } from "../liveness/running-time.js";
import { hasLeakedWork } from "../scenario/leaks.js";

/**
 * A library that closes a socket often guards that with a timer, which it clears when the socket has
 * closed. So while timers are left and real work is open, this keeps the clock still, for up to the grace.
 * Gives `undefined` if there is nothing to wait for.
 */
export function awaitClosingIo({ host, io, durations }: Environment): Promise<void> | undefined {
  const isClosing = (): boolean =>
    io !== undefined && io.isWatching && io.demand !== "moves" && hasLeakedWork(host.engine);
  if (!isClosing()) return undefined;
  const until = runningTime() + durations.grace;
  const closed = new Promise<void>((resolve) => {
    const look = (): void => {
      if (isClosing() && runningTime() < until) startRealTimer(look, 1);
      else resolve();
    };
    look();
  });
  return hold(host.engine, closed);
}
