import { monotonicTime } from "./start-readings.js";
import { wrapMethod } from "../../patching/wrap-method.js";
import type { Patches } from "../../patching/patches.js";
import { currentHost } from "../../scope/scopes.js";

const stamps = new WeakMap<object, number>();

/**
 * `Event.timeStamp`. An `Event` or `CustomEvent` is stamped as it is made. A browser has dozens of
 * other classes, whose events are stamped when they are dispatched or first asked.
 */
export function patchEvents(patches: Patches): void {
  const globals = globalThis as Partial<typeof globalThis>;
  patches.wrapGetter(
    globals.Event?.prototype,
    "timeStamp",
    (real) =>
      function () {
        const [made, host] = [real.call(this) as number, currentHost()];
        if (host && made >= host.startReadings.real) stamp(this as object);
        return stamps.get(this as object) ?? made;
      },
  );
  if (globals.EventTarget) {
    wrapMethod(
      patches,
      EventTarget.prototype,
      "dispatchEvent",
      currentHost,
      (_, real, target, args) => {
        Reflect.get(Object(args[0]), "timeStamp");
        return real.apply(target, args);
      },
    );
  }
  for (const name of ["Event", "CustomEvent"] as const) {
    patches.wrap(globals, name, stamping);
    patches.wrap(
      globals[name]?.prototype as { constructor: unknown },
      "constructor",
      () => globals[name],
    );
  }
}

function stamping<T extends new (...args: never[]) => object>(Real: T): T {
  const Stamping: T = new Proxy(Real, {
    construct: (_, args, made) =>
      stamp(Reflect.construct(Real, args, made === Stamping ? Real : made) as object),
  });
  return Stamping;
}

function stamp(event: object): object {
  const host = currentHost();
  if (host && !stamps.has(event)) stamps.set(event, monotonicTime(host));
  return event;
}
