import { readingHost } from "./busy-waits.js";
import { lagOf } from "./points.js";
import { currentHost } from "../../scope/scopes.js";

/** The calling code's wall clock in whole milliseconds, or `undefined` on real time. */
export function readWallClock(): number | undefined {
  const host = readingHost();
  return host && Math.floor(host.scheduler.now() - lagOf(host));
}

/** The calling code's virtual zone, or `undefined` when it is in the host's own. */
export function currentZone(): string | undefined {
  return currentHost()?.timeZone;
}
