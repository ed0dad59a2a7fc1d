import { nodeModule } from "@tickwise/scheduler/internal/engine";
import { checkFunction } from "@tickwise/scheduler/internal/helpers";
import { Handle, Immediate, Timeout } from "../../interop/node/timer-handles.js";
import { isRxjsErrorReport } from "../../interop/rxjs/error-report.js";
import { noteStandInFile } from "../../interop/timer-callers.js";
import { needsZone } from "../../interop/zone-js.js";
import type { Patches } from "../../patching/patches.js";
import type { BuiltIn } from "../../patching/wrap-method.js";
import { currentHost } from "../../scope/scopes.js";
import { steerTimer } from "../clocks/points.js";
import { browserDelay, nodeDelay } from "./delays.js";
import { HostTimer, type TimerCallback } from "./host-timer.js";

type Setter = "setTimeout" | "setInterval" | "setImmediate";
type Clearer = "clearTimeout" | "clearInterval" | "clearImmediate";
type Timers = Partial<Record<Setter | Clearer, BuiltIn>>;

const PROMISIFY = Symbol.for("nodejs.util.promisify.custom");
const nodeTimers = nodeModule<Timers & { promises: Timers }>("timers");

/** `setTimeout`, `setInterval`, `setImmediate` and their `clear`s, global and in `node:timers`. */
export function patchTimers(patches: Patches): void {
  noteStandInFile();
  const globals = globalThis as unknown as Timers;
  // Under Jest's jsdom, Node is there but the global timers are a browser's.
  const globalsAreNodes =
    nodeTimers && (!("window" in globals) || PROMISIFY in globals.setTimeout!);
  const patch = (name: Setter | Clearer, make: (real: BuiltIn, node: boolean) => unknown) => {
    const shared = globals[name] === nodeTimers?.[name];
    patches.wrap(globals, name, (real) => make(real, Boolean(globalsAreNodes)));
    patches.wrap(nodeTimers, name, (real) => (shared ? globals[name] : make(real, true)));
  };

  patch("setTimeout", (real, node) => virtualSetter("setTimeout", real, node));
  patch("setInterval", (real, node) => virtualSetter("setInterval", real, node));
  patch("setImmediate", (real, node) => virtualSetter("setImmediate", real, node));
  patch("clearTimeout", (real) => virtualClearer(real, ["setTimeout", "setInterval"]));
  patch("clearInterval", (real) => virtualClearer(real, ["setTimeout", "setInterval"]));
  patch("clearImmediate", (real) => virtualClearer(real, ["setImmediate"]));
}

function virtualSetter(kind: Setter, real: BuiltIn, node: boolean): BuiltIn {
  function setTimer(this: unknown, ...args: unknown[]): unknown {
    const host = currentHost();
    if (kind !== "setImmediate") steerTimer(host, kind, args);
    const callback = args[0] as TimerCallback;
    // Node has its own error for a callback that is no function. Browsers would run it as code.
    if (!host || (node && typeof callback !== "function")) return real.apply(this, args);
    // A browser refuses any receiver but the window, as in `timers.setTimeout(…)`.
    if (!node && this !== undefined && this !== globalThis)
      clearTimeout(real.call(this, () => {}) as number);
    checkFunction("callback", callback);
    if (host.platformCallers.isCalling(setTimer, kind)) return real(...args);
    if (kind === "setTimeout" && isRxjsErrorReport(args) && host.engine.facts.mode !== "auto")
      return host.engine.report(callback);

    const immediate = kind === "setImmediate";
    const delay = immediate ? undefined : node ? nodeDelay(args[1]) : browserDelay(args[1]);
    const timer = new HostTimer(host, kind, callback, delay);
    if (needsZone(kind, setTimer)) timer.joinZone();
    const firstArgument = immediate ? 1 : 2;
    if (args.length > firstArgument) timer.args = args.slice(firstArgument);
    if (node) return immediate ? new Immediate(timer) : new Timeout(timer);
    timer.receiver = globalThis;
    return timer.id;
  }

  if (!node || kind === "setInterval") return setTimer;
  // A getter, as in Node: fake timers that come after a call of `promisify` must not reach its result.
  const get = (): unknown => nodeTimers!.promises[kind];
  return Object.defineProperty(setTimer, PROMISIFY, { get, enumerable: true });
}

/** Clears virtual timers of the given kinds, and leaves all that is not virtual to the real one. */
export function virtualClearer(real: BuiltIn, kinds: readonly string[]): BuiltIn {
  return function clearTimer(handle) {
    const timer = Handle.timerOf(handle) ?? HostTimer.byId(handle);
    if (timer === undefined) real(handle);
    else if (kinds.includes(timer.kind)) timer.clear();
  };
}
