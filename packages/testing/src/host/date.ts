import type { Patches } from "./patches.js";
import { currentHost } from "./scopes.js";

/** `Date`. It is a proxy for the real class, so `instanceof`, subclasses and statics carry over. */
export function patchDate(patches: Patches): void {
  const RealDate = Date;
  patches.wrap(RealDate, "now", (real) => () => virtualNow() ?? real.call(RealDate));
  patches.wrap(globalThis, "Date", virtualDate);
  patches.wrap(RealDate.prototype as { constructor: unknown }, "constructor", () => Date);
}

function virtualDate(RealDate: DateConstructor): DateConstructor {
  const VirtualDate: DateConstructor = new Proxy(RealDate, {
    construct(target, args, newTarget) {
      const now = args.length === 0 ? virtualNow() : undefined;
      const made = newTarget === VirtualDate ? target : newTarget;
      return Reflect.construct(target, now === undefined ? args : [now], made) as Date;
    },
    apply: () => new VirtualDate().toString(),
  });
  return VirtualDate;
}

function virtualNow(): number | undefined {
  const host = currentHost();
  return host && Math.floor(host.scheduler.now());
}
