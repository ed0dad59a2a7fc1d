import { nodeModule } from "@tickwise/scheduler/internal/engine";
import type { V8Error } from "@tickwise/scheduler/internal/helpers";
import type { Host } from "./host.js";

interface CallSite {
  getFileName(): string | null | undefined;
  getFunctionName(): string | null;
}

/** The function that made a call, and its file. */
export interface Caller {
  readonly file: string;
  readonly name: string;
}

/** What lies between a caller and a timer: Node's plumbing, the stand-ins and zone.js's. */
const PASSES_ON =
  /^node:(?:timers|internal\/(?:timers|async_hooks|test_runner\/mock\/mock))$|[\\/]host[\\/]timers\.[jt]s|[\\/]zone\.js[\\/]/;
/** Not Node's emitters and queues, which set no timer but may call a bound `setTimeout` of the code's. */
const PLATFORM =
  /^node:(?!timers\/promises|events$|internal\/(?:event_target|process\/task_queues)$)|[\\/](?:undici[\\/]lib|lib[\\/]jsdom)[\\/]/;
/** A runner that loaded after `setup` has saved the stand-ins, and its timeouts must stay real. */
const RUNNER = /[\\/](?:@vitest[\\/]runner|jest-circus|mocha[\\/]lib)[\\/]/;
/** In jsdom, these set a timer for whoever called the window's own `setTimeout`. */
const FOR_THE_PAGE = /^(?:timerInitializationSteps|startTimer|window\.set(?:Timeout|Interval))$/;
/** These call a listener, which may be a bound `setTimeout` of the page's. */
const CALLS_BACK = ["callTheUserObjectsOperation", "invokeTheCallbackFunction"];
/** In a bundle, the stand-ins are in this file too, and so may the code under test be. */
const STAND_IN = /^set(?:Timeout|Interval)$/;
let ownFile: string | undefined;
const inNode = nodeModule("process") !== undefined;

/** Who called `callee`, and who called that, leaving out what only passes a call on. */
export function callersOf(callee: unknown, depth = 14): Caller[] {
  ownFile ??= callSites(undefined, 1)[0]?.file;
  return callSites(callee, depth).filter(
    ({ file, name }) =>
      !(file === ownFile && STAND_IN.test(name)) &&
      !PASSES_ON.test(file) &&
      !FOR_THE_PAGE.test(name),
  );
}

/** The calls below `callee`, where the runtime can tell. It takes a few microseconds. */
export function callSites(callee: unknown, depth: number): Caller[] {
  const v8 = Error as V8Error;
  const { stackTraceLimit, prepareStackTrace } = v8;
  const hadOwn = Object.hasOwn(v8, "prepareStackTrace");
  const holder: { stack?: unknown } = {};
  // With `Error` frozen, nothing can be told.
  if (!Reflect.set(v8, "prepareStackTrace", (_: unknown, sites: CallSite[]) => sites)) return [];
  v8.stackTraceLimit = depth;
  v8.captureStackTrace?.(holder, callee);
  const sites = Array.isArray(holder.stack) ? (holder.stack as CallSite[]) : [];
  v8.stackTraceLimit = stackTraceLimit;
  if (hadOwn) v8.prepareStackTrace = prepareStackTrace;
  else delete v8.prepareStackTrace;
  return sites.map((site) => ({
    file: site.getFileName() ?? "",
    name: site.getFunctionName() ?? "",
  }));
}

/** Whether a timer that this caller sets is the platform's own: Node's, `fetch`'s or jsdom's. */
export function isPlatform(caller: Caller | undefined): boolean {
  return caller !== undefined && PLATFORM.test(caller.file) && !CALLS_BACK.includes(caller.name);
}

/** Whether the platform or a test runner is calling a stand-in. Each no uses up one of the host's checks. */
export function isCalledByPlatform(host: Host, standIn: unknown): boolean {
  // Each frame costs, and the first nearly always tells.
  const caller = inNode ? (callersOf(standIn, 1)[0] ?? callersOf(standIn, 8)[0]) : undefined;
  if (isPlatform(caller) || RUNNER.test(caller?.file ?? "")) return true;
  // jsdom sets timers at any moment. Node and `fetch` do so around real I/O, which renews the checks.
  if (!inNode || !(host.autoTicks > 0 || "document" in globalThis)) host.callerChecks--;
  return false;
}
