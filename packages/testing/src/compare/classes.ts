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
  read(value: object): unknown;
}

/** Private fields in a class's source: as written, and as compilers lower them. */
const PRIVATE_FIELD = /\.#[\w$]|class_?private_?field|__privateGet/i;
const CONVERSIONS = ["toJSON", "valueOf", "toString"];
const privacy = new WeakMap<object, boolean>();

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
    return fields === 0 ? gettersOf(prototypes) : [];
  if (isThenable(value)) return undefined;

  const conversions = CONVERSIONS.filter((name) =>
    prototypes.some((prototype) => Object.hasOwn(prototype, name)),
  ).map((name) => ({ access: `.${name}()`, read: (object: object) => call(object, name) }));
  if (hasMethod(value, "entries") && hasMethod(value, "forEach")) {
    const read = (object: object): unknown[] => [...(call(object, "entries") as Iterable<unknown>)];
    conversions.push({ access: ".entries()", read });
  }

  const getters = gettersOf(prototypes);
  // A host object's getters are no picture of it: two blobs of one size are not equal.
  const shown = conversions.length + fields + (tagged ? 0 : getters.length);
  return shown === 0 ? undefined : [...getters, ...conversions];
}

function gettersOf(prototypes: readonly object[]): Reading[] {
  return prototypes
    .flatMap((prototype) => Object.entries(Object.getOwnPropertyDescriptors(prototype)))
    .filter(([name, descriptor]) => descriptor.get !== undefined && name !== "stack")
    .map(([name]) => ({ access: `.${name}`, read: (object: object) => Reflect.get(object, name) }));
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
  if (typeof made !== "function") return "";
  return Function.prototype.toString.call(made).replace(/\s+/g, " ");
}

function call(value: object, method: string): unknown {
  return Reflect.apply(Reflect.get(value, method) as () => unknown, value, []);
}
