import {
  classNameOf,
  hasMethod,
  isError,
  isThenable,
  tagOf,
} from "@tickwise/scheduler/internal/helpers";

/** One thing that an object with hidden state shows of itself. */
export interface Reading {
  /** As it is written in a path: `.amount`, `.toJSON()`. */
  readonly access: string;
  /** Gives the error, if reading throws. */
  readonly read: (value: object) => unknown;
}

/** Private fields in a class's source: as written, and as compilers lower them. */
const PRIVATE_FIELD = /\.#[\w$]|class_?private_?field|__privateGet/i;
/** State that is kept in a `WeakMap`, under the object itself. */
const KEPT_ASIDE = /\.get\(this\)/;
/** An assignment, or a call other than a look-up. */
const EFFECT =
  /\+\+|--|(?<![=!<>])=(?!=)|\b(new|delete)\b|(?<!\b(get|getState|getValue|has|if))(?<=[\w$\])])\(/;
/** What Istanbul adds to a function to measure coverage. */
const COUNTER = /cov_\w+\(\)[^+]*\+\+/g;
/** The words in a getter's body that name no outer variable: fields, text, keywords and numbers. */
const NO_VARIABLE =
  /(?<!\.)\.[\w$]+|"[^"]*"|'[^']*'|\$(?=\{)|\b(this|return|if|else|typeof|true|false|null|undefined|\d\w*)\b/g;
const CONVERSIONS = ["toJSON", "valueOf", "toString"];
const privacy = new WeakMap<object, boolean>();
const gettersKeptAside = new WeakMap<object, Reading[]>();
const gettersReachingOut = new WeakMap<object, Reading[]>();

/** Whether two objects are of one class. A built-in class is the same in every realm. */
export function sameClass(a: object, b: object): boolean {
  if (Object.getPrototypeOf(a) === Object.getPrototypeOf(b)) return true;
  return classNameOf(a) === classNameOf(b) && isBuiltIn(a) && isBuiltIn(b);
}

function isBuiltIn(value: object): boolean {
  const prototype = Object.getPrototypeOf(value) as object | null;
  return prototype === null || sourceOf(prototype).endsWith("{ [native code] }");
}

/**
 * How to compare what an object's own fields do not show: private fields, or the inside of a host
 * object. Gives `undefined` if it shows too little, and so equals only itself.
 */
export function readingsOf(value: object): readonly Reading[] | undefined {
  const prototypes = prototypesOf(value);
  if (prototypes.length === 0) return [];
  if (isError(value)) return gettersOf(prototypes);

  const tagged = tagOf(value) !== "Object";
  const fields = Object.keys(value).length;
  // With no field at all, whatever its getters show is kept somewhere else, such as a WeakMap.
  if (!tagged && !prototypes.some(hasPrivateFields))
    return fields === 0 ? gettersOf(prototypes) : prototypes.flatMap(keptAside);
  if (isThenable(value)) return undefined;

  const conversions = CONVERSIONS.filter((name) =>
    prototypes.some((prototype) => Object.hasOwn(prototype, name)),
  ).map((name) => reading(`.${name}()`, (object) => call(object, name)));
  if (hasMethod(value, "entries") && hasMethod(value, "forEach")) {
    const read = (object: object): unknown[] => [...(call(object, "entries") as Iterable<unknown>)];
    conversions.push(reading(".entries()", read));
  } else if (isCollection(value)) conversions.push(reading("[Symbol.iterator]()", itemsOf));

  const getters = gettersOf(prototypes);
  // A host object's getters are no picture of it: two blobs of one size are not equal.
  const shown = conversions.length + fields + (tagged ? 0 : getters.length);
  return shown === 0 ? undefined : [...getters, ...conversions];
}

/** The getters by which a subclass of `Array`, `Map` or the like shows hidden state of its own. */
export function addedReadingsOf(value: object): readonly Reading[] {
  if (isCommon(value)) return [];
  return prototypesOf(value).flatMap((prototype) =>
    hasPrivateFields(prototype) ? gettersOf([prototype]) : keptAside(prototype),
  );
}

/** The getters that an object inherits, but for `Symbol.toStringTag` and its like. */
export function allGettersOf(value: object): readonly Reading[] {
  return gettersOf(prototypesOf(value));
}

/** The getters that show a variable outside the object, and whose source shows no side effect. */
export function outwardGettersOf(value: object): readonly Reading[] {
  if (isCommon(value)) return [];
  const prototypes = prototypesOf(value);
  const [nearest] = prototypes;
  if (!nearest) return [];
  if (!gettersReachingOut.has(nearest)) {
    const getters = gettersOf(prototypes, reachesOut).filter(({ access }) => {
      const owner = prototypes.find((prototype) => Object.hasOwn(prototype, access.slice(1)))!;
      return gettersOf([owner], reachesOut).some((getter) => getter.access === access);
    });
    gettersReachingOut.set(nearest, getters);
  }
  return gettersReachingOut.get(nearest)!;
}

function reachesOut(getter: object): boolean {
  const body = textOf(getter)
    .replace(/^[^)]*\)\s*(=>)?/, "")
    .replace(COUNTER, "");
  const unfit = [EFFECT, PRIVATE_FIELD, KEPT_ASIDE, /\[native code\]/];
  if (unfit.some((pattern) => pattern.test(body))) return false;
  return /[\w$]/.test(body.replace(NO_VARIABLE, ""));
}

/** The methods of an object that reach for state which its fields do not hold. */
export function hiddenStateMethodsOf(value: object): (string | symbol)[] {
  if (isCommon(value)) return [];
  return prototypesOf(value).flatMap((prototype) =>
    Reflect.ownKeys(prototype).filter((key) => {
      const method: unknown = Object.getOwnPropertyDescriptor(prototype, key)!.value;
      if (key === "constructor" || typeof method !== "function") return false;
      return [PRIVATE_FIELD, KEPT_ASIDE].some((pattern) => pattern.test(textOf(method)));
    }),
  );
}

/** A short cut for the built-in classes that most values are made of. */
function isCommon(value: object): boolean {
  const prototype: unknown = Object.getPrototypeOf(value);
  return [Array, Map, Set, Date].some((Class) => Class.prototype === prototype);
}

function keptAside(prototype: object): Reading[] {
  if (!gettersKeptAside.has(prototype)) {
    const getters = gettersOf([prototype], (getter) => KEPT_ASIDE.test(textOf(getter)));
    gettersKeptAside.set(prototype, getters);
  }
  return gettersKeptAside.get(prototype)!;
}

function gettersOf(prototypes: readonly object[], keep = (_getter: object) => true): Reading[] {
  return prototypes
    .flatMap((prototype) => Object.entries(Object.getOwnPropertyDescriptors(prototype)))
    .filter(([name, found]) => found.get && name !== "stack" && keep(Reflect.get(found, "get")!))
    .map(([name]) => reading(`.${name}`, (object) => Reflect.get(object, name)));
}

/** An iterator is used up by reading it, and an iterable with no size may never end. */
function isCollection(value: object): boolean {
  const sized = "size" in value || "length" in value;
  return sized && hasMethod(value, Symbol.iterator) && !hasMethod(value, "next");
}

/** In order, unless it has `has` and so is a kind of set. */
function itemsOf(collection: object): unknown[] | Set<unknown> {
  const key = "size" in collection ? "size" : "length";
  const size = hasMethod(collection, key) ? call(collection, key) : Reflect.get(collection, key);
  const items: unknown[] = [];
  if (!Number.isFinite(size) || size <= 0) return items;
  for (const item of collection as Iterable<unknown>) if (items.push(item) >= size) break;
  return hasMethod(collection, "has") ? new Set(items) : items;
}

function reading(access: string, readOrThrow: (value: object) => unknown): Reading {
  const read = (value: object): unknown => {
    try {
      return readOrThrow(value);
    } catch (error) {
      return error;
    }
  };
  return { access, read };
}

/** The chain of prototypes, without `Object.prototype`. */
function prototypesOf(value: object): object[] {
  const prototype = Object.getPrototypeOf(value) as object | null;
  if (prototype === null || Object.getPrototypeOf(prototype) === null) return [];
  return [prototype, ...prototypesOf(prototype)];
}

function hasPrivateFields(prototype: object): boolean {
  if (!privacy.has(prototype)) privacy.set(prototype, PRIVATE_FIELD.test(sourceOf(prototype)));
  return privacy.get(prototype)!;
}

function sourceOf(prototype: object): string {
  const made: unknown = Object.getOwnPropertyDescriptor(prototype, "constructor")?.value;
  return typeof made === "function" ? textOf(made).replace(/\s+/g, " ") : "";
}

function textOf(fn: object): string {
  return Function.prototype.toString.call(fn);
}

function call(value: object, method: string): unknown {
  return Reflect.apply(Reflect.get(value, method) as () => unknown, value, []);
}
