import type { TaskInfo } from "@tickwise/scheduler/internal/engine";
import { withName } from "@tickwise/scheduler/internal/engine";
import { builtInPrototype, inBrowser } from "../../interop/browser.js";
import type { Patches } from "../../patching/patches.js";
import { wrapMethod } from "../../patching/wrap-method.js";
import { currentHost } from "../../scope/scopes.js";
import type { Host } from "../host.js";
import { HostTimer } from "./host-timer.js";

/** The most urgent is first. */
const PRIORITIES = ["user-blocking", "user-visible", "background"];

interface Options {
  readonly delay?: number;
  readonly priority?: string;
  /** A `TaskSignal` has a priority, which may change. */
  readonly signal?: AbortSignal & { readonly priority?: string };
}

/** A call of `postTask` whose callback has not run. */
interface Posted {
  readonly callback: () => unknown;
  readonly options: Options;
  readonly due: number;
  timer: PostTimer;
  run(): void;
}

/** In the order of posting. */
const postedOn = new WeakMap<Host, Set<Posted>>();

/** `scheduler.postTask`, where the browser has it. */
export function patchPostTask(patches: Patches): void {
  const prototype = inBrowser && builtInPrototype("Scheduler");
  if (!prototype) return;
  wrapMethod(patches, prototype, "postTask", currentHost, (host, real, receiver, args) => {
    const { delay = 0, priority, signal } = (args[1] ?? {}) as Options;
    const options = { delay: Math.trunc(delay), priority, signal };
    // The real function words the rejection.
    if (isRefused(args[0], options)) return real.apply(receiver, args);
    return post(host, args[0] as () => unknown, options);
  });
}

function isRefused(callback: unknown, { delay, priority, signal }: Options): boolean {
  return (
    typeof callback !== "function" ||
    !(Number.isSafeInteger(delay) && delay! >= 0) ||
    (priority !== undefined && !PRIORITIES.includes(priority)) ||
    (signal !== undefined && (!(signal instanceof AbortSignal) || signal.aborted))
  );
}

function post(host: Host, callback: () => unknown, options: Options): Promise<unknown> {
  const { delay = 0, signal } = options;
  if (!postedOn.has(host)) postedOn.set(host, new Set());
  const all = postedOn.get(host)!;
  return new Promise((resolve, reject) => {
    const abort = (): void => {
      if (all.delete(posted)) posted.timer.clear();
      reject(signal!.reason);
    };
    const run = (): void => {
      try {
        resolve(callback());
      } catch (error) {
        reject(error);
      }
      signal?.removeEventListener("abort", abort);
    };
    const runNext = (): void => takeMostUrgent(all, timer.posted, host.engine.clock).run();
    // With no delay it costs no tick, and lets timers fire if it keeps coming back, as an immediate does.
    const timer: PostTimer = delay
      ? new PostTimer(host, "setTimeout", runNext, delay)
      : new PostTimer(host, "setImmediate", runNext);
    const posted: Posted = { callback, options, due: host.engine.clock + delay, timer, run };
    timer.posted = posted;
    all.add(posted);
    signal?.addEventListener("abort", abort);
  });
}

/** The turn of `own` has come. A more urgent task that is due takes it, and leaves `own` its turn. */
function takeMostUrgent(all: Set<Posted>, own: Posted, clock: number): Posted {
  let first: Posted | undefined;
  for (const posted of all) {
    if (posted !== own && posted.due > clock) continue;
    if (!first || (rankOf(posted) - rankOf(first) || posted.due - first.due) < 0) first = posted;
  }
  own.timer = first!.timer;
  own.timer.posted = own;
  all.delete(first!);
  return first!;
}

function rankOf({ options: { priority, signal } }: Posted): number {
  return PRIORITIES.indexOf(priority ?? signal?.priority ?? "user-visible");
}

/** One turn for a posted task. */
class PostTimer extends HostTimer {
  declare posted: Posted;

  override describe(): TaskInfo {
    const what = withName("a scheduler.postTask", this.posted.callback);
    return { ...super.describe(), kind: "postTask", what };
  }
}
