import { nodeModule } from "@tickwise/scheduler/internal/engine";
import type { Patches } from "../../patching/patches.js";
import type { BuiltIn } from "../../patching/wrap-method.js";
import { readWallClock } from "./wall-clock.js";

/**
 * `document.cookie`, where the DOM was made outside the tests' own global object, as Jest makes jsdom.
 * The `Date` out there follows the clock for the length of each read or write.
 */
export function patchCookies(patches: Patches): void {
  const { Document } = globalThis as { Document?: { prototype: object } };
  const cookie = Document && Object.getOwnPropertyDescriptor(Document.prototype, "cookie");
  const vm = cookie && nodeModule<{ runInThisContext(code: string): typeof globalThis }>("vm");
  const outer = vm?.runInThisContext("globalThis");
  if (!outer || outer === globalThis) return;
  const { get, set } = cookie as { get: BuiltIn; set: BuiltIn };
  patches.define(Document!.prototype, "cookie", {
    get: onTheClock(outer, get),
    set: onTheClock(outer, set),
  });
}

function onTheClock(outer: typeof globalThis, accessor: BuiltIn): BuiltIn {
  return function (...args) {
    const [now, RealDate] = [readWallClock(), outer.Date];
    if (now !== undefined) outer.Date = stoppedAt(now, RealDate);
    try {
      return accessor.apply(this, args);
    } finally {
      outer.Date = RealDate;
    }
  };
}

function stoppedAt(now: number, RealDate: DateConstructor): DateConstructor {
  return new Proxy(RealDate, {
    construct: (_, args) => Reflect.construct(RealDate, args.length > 0 ? args : [now]) as Date,
    get: (_, key) => (key === "now" ? () => now : (Reflect.get(RealDate, key) as unknown)),
  });
}
