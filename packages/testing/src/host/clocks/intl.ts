import { wrapMethod, type BuiltIn } from "../../patching/wrap-method.js";
import { namedLike } from "../../patching/like-built-in.js";
import type { Patches } from "../../patching/patches.js";
import { temporal } from "./temporal.js";
import { currentZone, readWallClock } from "./wall-clock.js";

/** `format` is a getter that gives one bound function for each formatter, and so is its stand-in. */
const virtualFormats = new WeakMap<BuiltIn, BuiltIn>();

const formatterClass = (): typeof Intl.DateTimeFormat | undefined =>
  (globalThis as { Intl?: typeof Intl }).Intl?.DateTimeFormat;

/** `format` and `formatToParts` with no date, on every `Intl.DateTimeFormat`, whenever it was made. */
export function patchIntl(patches: Patches): void {
  const prototype = formatterClass()?.prototype;
  if (!prototype) return;
  patches.wrap(prototype, "formatToParts", virtualFormatToParts);
  patches.wrapGetter(prototype, "format", virtualGetter);
}

const orNow = (date: unknown): unknown => (date === undefined ? readWallClock() : date);

function virtualFormatToParts(real: Intl.DateTimeFormat["formatToParts"]): BuiltIn {
  const methods: { formatToParts: BuiltIn } = {
    formatToParts(date) {
      return real.call(this, orNow(date) as number);
    },
  };
  return methods.formatToParts;
}

function virtualGetter(real: BuiltIn): BuiltIn {
  const accessor: { get: BuiltIn } = {
    get() {
      const format = real.call(this) as BuiltIn;
      if (!virtualFormats.has(format))
        virtualFormats.set(
          format,
          namedLike(format, (date) => format(orNow(date))),
        );
      return virtualFormats.get(format);
    },
  };
  return accessor.get;
}

/** The zone of a new formatter, and of the `toLocale…` methods, when their options name none. */
export function patchDefaultZone(patches: Patches): void {
  const { prototype } = Intl.DateTimeFormat;
  patches.wrap(Intl, "DateTimeFormat", virtualFormatterClass);
  patches.wrap(prototype as { constructor: unknown }, "constructor", formatterClass);

  const wrap = (target: object, key: string): void =>
    wrapMethod(patches, target, key, currentZone, (zone, real, receiver, args) =>
      real.apply(receiver, inZone(args, zone)),
    );
  wrap(Date.prototype, "toLocaleString");
  wrap(Date.prototype, "toLocaleDateString");
  wrap(Date.prototype, "toLocaleTimeString");
  const instants = temporal()?.Instant.prototype;
  if (instants) wrap(instants, "toLocaleString");
}

function virtualFormatterClass(Real: typeof Intl.DateTimeFormat): typeof Intl.DateTimeFormat {
  const Virtual: typeof Real = new Proxy(Real, {
    construct: (_, args, newTarget) =>
      Reflect.construct(
        Real,
        inZone(args, currentZone()),
        newTarget === Virtual ? Real : newTarget,
      ),
    apply: (_, receiver, args) => Reflect.apply(Real, receiver, inZone(args, currentZone())),
  });
  return Virtual;
}

/** Locales and options, with `timeZone` filled in. The caller's options are left as they are. */
function inZone(args: unknown[], timeZone: string | undefined): unknown[] {
  if (timeZone === undefined) return args;
  const [locales, given = {}] = args;
  const options = Object(given) as Intl.DateTimeFormatOptions;
  // The real one words the error for null.
  if (given === null || options.timeZone !== undefined) return args;
  // Inherited options count too.
  return [locales, Object.setPrototypeOf({ ...options, timeZone }, options)];
}
