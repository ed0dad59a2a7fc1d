// Between two actions of a person, or of Playwright, a page gets to draw. On a clock that stood still it would not.
import type { Task } from "@tickwise/scheduler/internal/engine";
import { isAnimated } from "../../interop/playwright.js";
import { hasNoDelay } from "../../liveness/no-delay.js";
import { currentHost } from "../../scope/scopes.js";
import type { IoGate } from "../io-gate.js";
import { HelperTimer } from "./helper-timer.js";

const FRAME = 16;
/** Work that asks for more of its kind, as a loop of frames does, gets so many turns. */
const TURNS = 3;
/** An element that still moves after so many turns is left to the runner. */
const MOST_TURNS = 600;

/**
 * Lets a clock that moves by itself run the timers with no delay and the frames that the page has asked for, and go
 * on for as long as `element` moves. Gives `undefined` if there is no need to.
 */
export function settle(io: IoGate, element?: Element): Promise<void> | undefined {
  if (io.host !== currentHost() || nextPause(io, element) === undefined) return undefined;
  return takeTurns(io, element);
}

async function takeTurns(io: IoGate, element: Element | undefined): Promise<void> {
  for (let [turn, stillFor] = [0, 0]; turn < MOST_TURNS && stillFor < TURNS; turn++) {
    const [pause, before] = [nextPause(io, element), boxOf(element)];
    if (pause === undefined) return;
    await HelperTimer.pause(io, pause);
    stillFor = boxOf(element) === before ? stillFor + 1 : 0;
  }
}

function nextPause(io: IoGate, element: Element | undefined): number | undefined {
  const { engine } = io.host;
  if (!io.isWatching || !io.takesWaitHelpers || engine.isHeld) return undefined;
  if (element && isAnimated(element)) return FRAME;
  const last = engine
    .queued({ groups: false })
    .filter(({ task }) => isSoon(task))
    .at(-1);
  return last && Math.max(0, last.due - engine.clock);
}

function isSoon(task: Task): boolean {
  const info = task.describe();
  return info.owner === "code" && (hasNoDelay(info) || info.kind === "requestAnimationFrame");
}

function boxOf(element: Element | undefined): string | undefined {
  return JSON.stringify(element?.getBoundingClientRect());
}
