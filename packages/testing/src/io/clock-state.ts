// What a real timer or animation asks before it follows a clock.
import { currentHost, currentIo } from "../scope/scopes.js";
import type { IoGate } from "./io-gate.js";

/** The caller's gate, if it also sees that clock's time. With `host: false` the outside is watched, but timers stay real. */
export function clockOfCaller(): IoGate | undefined {
  const io = currentIo();
  return io?.host === currentHost() ? io : undefined;
}

/** Whether a drive will get to what is queued on this clock. If not, that is left to real time. */
export function isDriven({ host: { engine } }: IoGate): boolean {
  return engine.facts.mode !== undefined && !engine.isHeld;
}
