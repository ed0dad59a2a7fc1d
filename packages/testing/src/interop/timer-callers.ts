// Who has set a timer, as far as a stack tells: Node, `fetch`, jsdom, a runner, or the code under test.
import {
  callSites,
  callSitesIfBelow,
  packageOf,
  type Caller,
} from "@tickwise/scheduler/internal/engine";
import type { Runner } from "./runner.js";
import { runnerOf } from "./runners.js";

/** What lies between a caller and a timer: Node's plumbing, the stand-ins and zone.js's. */
const PASSES_ON =
  /^node:(?:timers|internal\/(?:timers|async_hooks|test_runner\/mock\/mock))$|[\\/]host[\\/]timers[\\/]timers\.[jt]s|[\\/]zone\.js[\\/]/;
/** Not Node's emitters and queues, which set no timer but may call a bound `setTimeout` of the code's. */
const PLATFORM =
  /^node:(?!timers\/promises|events$|internal\/(?:event_target|process\/task_queues)$)|[\\/](?:undici[\\/]lib|lib[\\/]jsdom)[\\/]/;
/** In jsdom, these set a timer for whoever called the window's own `setTimeout`. */
const FOR_THE_PAGE = /^(?:timerInitializationSteps|startTimer|(?:\w+\.)?set(?:Timeout|Interval))$/;
/** These call a listener, which may be a bound `setTimeout` of the page's. */
const CALLS_BACK = ["callTheUserObjectsOperation", "invokeTheCallbackFunction"];
/** In a bundle, the stand-ins share their file with other code, which may be the code under test. */
const STAND_IN = /^set(?:Timeout|Interval)$/;
let standInFile: string | undefined;

/** Notes that the stand-ins are in the caller's file, which in a bundle may have any name. */
export function noteStandInFile(): void {
  standInFile ??= callSites(noteStandInFile, 1)[0]?.file;
}

/** Who called `callee`, and who called that, leaving out what only passes a call on. */
export function timerCallersOf(callee: unknown, depth = 14): Caller[] {
  return callSites(callee, depth).filter((caller) => !passesCallOn(caller));
}

/** Whether this caller only sets a timer for the one that called it. */
export function passesCallOn({ file, name }: Caller): boolean {
  return (
    (file === standInFile && STAND_IN.test(name)) ||
    PASSES_ON.test(file) ||
    (FOR_THE_PAGE.test(name) && packageOf(file) === "jsdom")
  );
}

/** Whether a timer that this caller sets is the platform's own: Node's, `fetch`'s or jsdom's. */
export function isPlatform(caller: Caller | undefined): boolean {
  return caller !== undefined && PLATFORM.test(caller.file) && !CALLS_BACK.includes(caller.name);
}

/** Whether this caller is happy-dom, which saves the real timers before any set-up file runs. */
export function isHappyDom({ file }: Caller): boolean {
  return packageOf(file) === "happy-dom";
}

/**
 * The runner that calls a stand-in for its own ends, if `caller` is one. A runner's spy only passes
 * the test's call on, so a call that came through what covers the stand-in is that of whoever made it.
 */
export function runnerCalling(
  caller: Caller | undefined,
  standIn: unknown,
  cover: unknown,
): Runner | undefined {
  const runner = runnerOf(caller?.file);
  if (!runner || cover === standIn) return runner;
  const [ofCover] = callSitesIfBelow(cover, 1);
  return ofCover ? runnerOf(ofCover.file) : runner;
}
