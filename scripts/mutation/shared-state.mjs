// A mutant may leave a stand-in behind or a handle open. A process in that state judges no other.
import { createRequire } from "node:module";

const require = createRequire(import.meta.url);

/** Returns a function that says whether anything that the kit patches is no longer as it is now. */
export function watchSharedState() {
  const rxjs = require("rxjs");
  const classes = [Date, AbortSignal, Event, EventTarget, Intl.DateTimeFormat, rxjs.Observable];
  const modules = [
    "timers",
    "timers/promises",
    "fs",
    "fs/promises",
    "perf_hooks",
    "worker_threads",
  ];
  const holders = [
    [globalThis, Math, Intl, process, performance, Object.getPrototypeOf(performance), Error],
    [rxjs.asapScheduler, rxjs.animationFrameScheduler, require("node:net").Socket.prototype],
    require("rxjs/internal/scheduler/immediateProvider").immediateProvider,
    classes.flatMap((each) => [each, each.prototype]),
    modules.map((name) => require(`node:${name}`)),
  ].flat();
  const functionOf = (holder, key) => {
    const descriptor = Object.getOwnPropertyDescriptor(holder, key) ?? {};
    return Reflect.get(descriptor, typeof descriptor.value === "function" ? "value" : "get");
  };
  // Node turns some getters of the global object into values when they are first read.
  for (const name of Object.getOwnPropertyNames(globalThis)) Reflect.get(globalThis, name);
  const functions = holders.flatMap((holder) =>
    Object.getOwnPropertyNames(holder).map((key) => ({
      holder,
      key,
      was: functionOf(holder, key),
    })),
  );
  const timers = require("node:timers");
  // All copies of the kit in a process are meant to share these two.
  const shared = ["makingTask", "interrupt"].map((name) => Symbol.for(`tickwise.${name}`));
  const marks = () =>
    Object.getOwnPropertySymbols(timers).filter((key) => !shared.includes(key)).length;
  const [marksBefore, open] = [marks(), process.getActiveResourcesInfo().length];
  return () =>
    marks() !== marksBefore ||
    timers[shared[0]]?.[0] === 1 ||
    "requestAnimationFrame" in globalThis ||
    process.getActiveResourcesInfo().length > open + 5 ||
    functions.some(({ holder, key, was }) => was && functionOf(holder, key) !== was);
}
