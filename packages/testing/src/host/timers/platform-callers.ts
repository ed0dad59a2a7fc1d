import { callSites, nodeModule } from "@tickwise/scheduler/internal/engine";
import { runnerOf } from "../../interop/runners.js";
import { isPlatform, runnerCalling, timerCallersOf } from "../../interop/timer-callers.js";
import type { Host } from "../host.js";

/** After a real event, so many timers are checked for who sets them, which takes a stack. */
const CHECKS = 50;
const inNode = nodeModule("process") !== undefined;
/** Whether a runner that judges by `Date` has saved the stand-ins, because it loaded after them. */
const lateRunner = { judgesByDate: false };

/** Whether such a runner, which must read real time, has called this stand-in for a clock. */
export function isRunnersReading(standIn: unknown): boolean {
  return lateRunner.judgesByDate && runnerOf(callSites(standIn, 1)[0]?.file) !== undefined;
}

/** Tells the calls of a stand-in that come from the platform or a test runner, which get a real timer. */
export class PlatformCallers {
  #checksLeft = 0;

  constructor(private readonly host: Host) {}

  /** Something real has happened, around which the platform sets its timers. */
  expect(): void {
    this.#checksLeft = CHECKS;
  }

  /** Real I/O is no longer watched. */
  forget(): void {
    this.#checksLeft = 0;
  }

  /** @param name The global that the stand-in is for. */
  isCalling(standIn: unknown, name: string): boolean {
    const isWatched = this.#checksLeft > 0;
    // A clock that moves by itself would run to a runner's timeout, whether it watches I/O or not.
    if (!(isWatched || this.host.movesByItself) || !inNode) return false;
    // Each frame costs, and the first nearly always tells.
    const caller = timerCallersOf(standIn, 1)[0] ?? timerCallersOf(standIn, 8)[0];
    const runner = runnerCalling(caller, standIn, Reflect.get(globalThis, name));
    if (runner?.judgesByDate) lateRunner.judgesByDate = true;
    if (runner || (isWatched && isPlatform(caller))) return true;
    // jsdom sets timers at any moment. Node and `fetch` do so around real I/O, which renews the checks.
    if (!this.host.movesByItself && !("document" in globalThis)) this.#checksLeft--;
    return false;
  }
}
