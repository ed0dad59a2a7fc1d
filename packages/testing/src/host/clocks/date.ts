import { isRunnersReading } from "../timers/platform-callers.js";
import { parseIn } from "../zones/date-parsing.js";
import { printDateAndTime } from "../zones/date-printing.js";
import { fullYear, instantOf } from "../zones/local-fields.js";
import type { Patches } from "../../patching/patches.js";
import { currentZone, readWallClock } from "./wall-clock.js";

/** `Date`. It is a proxy for the real class, so `instanceof`, subclasses and statics carry over. */
export function patchDate(patches: Patches): void {
  const RealDate = Date;
  patches.wrap(RealDate, "now", (real) => {
    const now = (): number =>
      (isRunnersReading(now) ? undefined : readWallClock()) ?? real.call(RealDate);
    return now;
  });
  patches.wrap(globalThis, "Date", virtualDate);
  patches.wrap(RealDate.prototype as { constructor: unknown }, "constructor", () => Date);
}

/** The time inside a date of any realm, or `undefined` for what is no date. */
export function timeOf(value: unknown): number | undefined {
  try {
    return getTime.call(value as Date);
  } catch {
    return undefined;
  }
}

// oxlint-disable-next-line typescript/unbound-method -- It is always called with a receiver.
const { getTime, toString, [Symbol.toPrimitive]: ordinaryToPrimitive } = Date.prototype;

function virtualDate(RealDate: DateConstructor): DateConstructor {
  const VirtualDate: DateConstructor = new Proxy(RealDate, {
    construct: function construct(_, given, newTarget) {
      if (given.length === 0 && isRunnersReading(construct)) return new RealDate();
      const args = virtualArguments(given) as [];
      // Plain `new` is several times faster, and only a subclass needs more.
      if (newTarget === VirtualDate) return new RealDate(...args);
      return Reflect.construct(RealDate, args, newTarget) as Date;
    },
    apply() {
      const [now, zone] = [readWallClock(), currentZone()];
      if (now === undefined) return RealDate();
      if (zone === undefined) return toString.call(new RealDate(now));
      return printDateAndTime(now, zone);
    },
  });
  return VirtualDate;
}

/** Arguments from which the real constructor makes what `args` mean on the caller's clock. */
function virtualArguments(args: unknown[]): unknown[] {
  if (args.length === 0) {
    const now = readWallClock();
    return now === undefined ? args : [now];
  }
  const zone = currentZone();
  if (zone === undefined) return args;
  if (args.length === 1) {
    const value = toPrimitive(args[0]);
    return [typeof value === "string" ? parseIn(value, zone) : value];
  }
  const fields = [0, 0, 1, 0, 0, 0, 0].map((usual, index) =>
    index < args.length ? +(args[index] as number) : usual,
  );
  fields[0] = fullYear(fields[0]!);
  return [instantOf(fields, zone)];
}

/** What the constructor makes of a lone argument, before it looks whether that is text. */
function toPrimitive(value: unknown): unknown {
  if (Object(value) !== value || timeOf(value) !== undefined) return value;
  const convert = (value as { [Symbol.toPrimitive]?: unknown })[Symbol.toPrimitive];
  if (convert === undefined || convert === null) return ordinaryToPrimitive.call(value, "number");
  const result: unknown = typeof convert === "function" ? convert.call(value, "default") : value;
  // What gives no primitive goes to the real constructor, which words the error.
  return Object(result) === result ? value : result;
}
