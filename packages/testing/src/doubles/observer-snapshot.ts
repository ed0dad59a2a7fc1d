import { copy } from "fast-copy";
import { isObservable } from "rxjs";
import { classNameOf, hasMethod, isError, tagOf } from "@tickwise/scheduler/internal/helpers";
import { isBinary, isObject, PRIMITIVE_INSIDE } from "../compare/built-ins.js";
import {
  addedReadingsOf,
  allGettersOf,
  hiddenStateMethodsOf,
  outwardGettersOf,
  readingsOf,
} from "../compare/classes.js";
import { findDifference } from "../compare/find-difference.js";
import type { Pair } from "../compare/pair.js";
import { pathOf } from "../report/difference-words.js";

/** Objects that never change, or that stand for something and hold no data to copy. */
const KEPT = /^(Weak\w+|(Async)?Generator|Blob|File|CryptoKey|KeyObject|Intl\..+|Temporal\..+)$/;
/** Host objects that their own constructor copies. */
const REBUILT = ["URL", "URLSearchParams", "Headers"];
/** Objects that are whole once {@link blankOf} has made them. */
const WHOLE = new Set([
  ...REBUILT,
  "AbortSignal",
  "Number",
  "String",
  "Boolean",
  "BigInt",
  "Symbol",
]);

type Constructor = new (from?: unknown) => object;

/** An original (`actual`), its copy (`expected`), and the way to it. */
interface Copy extends Pair {
  readonly actual: object;
  readonly expected: object;
  /** Whether it lies in an observable or behind a non-enumerable field, where tests do not look. */
  readonly plumbing: boolean;
}

/** Gives the copy of a part, which may be filled only later. */
type Copier = (part: unknown, place: Pick<Copy, "parent" | "key" | "plumbing">) => unknown;

/** A deep copy that reads as the value does now. Throws if a part of it cannot be copied. */
export function snapshotOf(value: unknown): unknown {
  if (!isObject(value)) return value;
  const copies = new Map<object, Copy>();

  const copyOf: Copier = (part, { parent, key, plumbing }) => {
    if (!isObject(part) || isKept(part)) return part;
    if (!copies.has(part)) {
      const made = blankOf(part) ?? (plumbing && hidesState(part) ? undefined : bare(part));
      if (!made) return part;
      copies.set(part, {
        actual: part,
        expected: made,
        parent,
        key,
        access: parent && "[…]",
        plumbing,
      });
    }
    return copies.get(part)!.expected;
  };

  const result = copyOf(value, { plumbing: false });
  // The loop takes in what is added meanwhile, so no depth overflows the stack.
  for (const each of copies.values()) fill(each, copyOf);
  for (const each of copies.values()) verify(each);
  return result;
}

function isKept(value: object): boolean {
  if (isPlain(value)) return false;
  const has = (method: string): boolean => method in value && hasMethod(value, method);
  // A promise, a timer's handle or a scheduler.
  if (has("then") || has("hasRef") || (has("schedule") && has("now"))) return true;
  return isError(value) || KEPT.test(tagOf(value));
}

function isPlain(value: object): boolean {
  const prototype: unknown = Object.getPrototypeOf(value);
  return prototype === Object.prototype || prototype === Array.prototype || prototype === null;
}

function hidesState(value: object): boolean {
  return readingsOf(value)?.length !== 0;
}

function bare(value: object): object {
  return Object.create(Object.getPrototypeOf(value) as object | null) as object;
}

/** A built-in object of the same class: a container empty, and any other with its contents. */
function blankOf(value: object): object | undefined {
  if (isPlain(value)) return Array.isArray(value) ? value.slice() : bare(value);
  const tag = tagOf(value);
  const like = (blank: object): object =>
    Object.setPrototypeOf(blank, Object.getPrototypeOf(value) as object | null) as object;
  if (Array.isArray(value)) return like(Object.assign([], { length: value.length }));
  if (tag === "Object") return undefined;
  if (tag === "Date") return like(new Date((value as Date).getTime()));
  if (tag === "BigInt" || tag === "Symbol") return Object(value.valueOf()) as object;
  if (isBinary(value) || tag === "RegExp" || PRIMITIVE_INSIDE.includes(tag)) return copy(value);
  const Class = value.constructor as Constructor;
  try {
    if (REBUILT.includes(tag)) return new Class(value);
    if (tag === "FormData") return new Class();
    if (tag === "AbortSignal") {
      const signal = value as AbortSignal;
      return signal.aborted ? AbortSignal.abort(signal.reason) : new AbortController().signal;
    }
    if (tag !== "Map" && tag !== "Set") return undefined;
    // Only its constructor can give a subclass the private fields that its methods need.
    if (hiddenStateMethodsOf(value).length + addedReadingsOf(value).length > 0) return new Class();
    return like(tag === "Map" ? new Map() : new Set());
  } catch {
    return undefined;
  }
}

function fill(parent: Copy, copyOf: Copier): void {
  const { actual: original, expected: made } = parent;
  if (isPlain(original)) return fillFields(parent, parent.plumbing, copyOf);
  const tag = tagOf(original);
  if (WHOLE.has(tag) || isBinary(original)) return;
  if (tag === "FormData") {
    return (original as FormData).forEach((entry, name) => (made as FormData).append(name, entry));
  }
  const plumbing = parent.plumbing || isObservable(original);
  if (tag === "Map" || tag === "Set") {
    const member = (part: unknown): unknown => copyOf(part, { parent, plumbing });
    try {
      fillCollection(original, made, member);
    } catch {
      throw refusal(parent);
    }
  }
  fillFields(parent, plumbing, copyOf);
  if (!plumbing) freezeGetters(parent, copyOf);
}

/** A getter over an outer variable would show, on the copy too, whatever that becomes later. */
function freezeGetters(parent: Copy, copyOf: Copier): void {
  const { actual: original, expected: made } = parent;
  const prototype = Object.getPrototypeOf(made) as object;
  for (const { access, read } of outwardGettersOf(original)) {
    const key = access.slice(1);
    if (Object.hasOwn(made, key)) continue;
    const shown = read(original);
    // It may have thrown, and then it has to throw again.
    if (isError(shown)) continue;
    const frozen = copyOf(shown, { parent, key, plumbing: true });
    Object.defineProperty(made, key, {
      configurable: true,
      get() {
        if (!isObject(frozen)) return frozen;
        // A shared constant keeps its identity.
        return findDifference(shown, frozen) ? frozen : shown;
      },
      set(value) {
        Reflect.set(prototype, key, value, made);
      },
    });
  }
}

function fillFields(parent: Copy, plumbing: boolean, copyOf: Copier): void {
  const { actual: original, expected: made } = parent;
  for (const key of Reflect.ownKeys(original)) {
    const descriptor = Object.getOwnPropertyDescriptor(original, key)!;
    const { enumerable } = descriptor;
    if (!enumerable && ("get" in descriptor || Object.hasOwn(made, key))) continue;
    const place = { parent, key, plumbing: plumbing || !enumerable };
    const value = copyOf(Reflect.get(original, key), place);
    // Assigning is several times faster, but would call an inherited setter.
    if (enumerable && !(key in made)) (made as Record<PropertyKey, unknown>)[key] = value;
    else
      Object.defineProperty(made, key, { value, enumerable, writable: true, configurable: true });
  }
}

/** By the built-in methods, because a subclass's own may count, evict or notify. */
function fillCollection(original: object, made: object, member: (part: unknown) => unknown): void {
  if (tagOf(original) === "Set") {
    Set.prototype.clear.call(made);
    for (const item of original as Set<unknown>) Set.prototype.add.call(made, member(item));
  } else {
    Map.prototype.clear.call(made);
    for (const [key, item] of original as Map<unknown, unknown>) {
      Map.prototype.set.call(made, member(key), member(item));
    }
  }
}

/** Throws unless the copy shows all that the original does. */
function verify(copied: Copy): void {
  const { actual: original, expected: made, plumbing } = copied;
  if (plumbing || isPlain(original)) return;
  const tag = tagOf(original);
  if (isBinary(original) || WHOLE.has(tag)) return;
  const isCollection = tag === "Map" || tag === "Set";
  const builtIn = isCollection || Array.isArray(original) || tag === "Date" || tag === "RegExp";

  const shows = builtIn ? addedReadingsOf(original) : readingsOf(original);
  const readings = shows ?? allGettersOf(original);
  if (!shows && readings.length === 0) throw refusal(copied);
  for (const { read } of readings) {
    const shown = read(original);
    // What differs from one reading to the next, such as the time, proves nothing.
    if (findDifference(read(made), shown) && !findDifference(read(original), shown)) {
      throw refusal(copied);
    }
  }
  if (isCollection) return;
  // Its fields may be all that a test looks at, so the rest is refused only when it is asked for.
  for (const key of hiddenStateMethodsOf(original)) {
    if (readings.length === 0 && Reflect.ownKeys(original).length === 0) throw refusal(copied);
    const value = (): never => {
      throw refusal(copied);
    };
    if (!Object.hasOwn(made, key)) Object.defineProperty(made, key, { value, configurable: true });
  }
}

function refusal(at: Copy): TypeError {
  return new TypeError(
    `{ snapshot: true } cannot copy the hidden state of the ${classNameOf(at.actual)} at ` +
      `value${pathOf({ at, how: "value" })}. Pass a function that makes the copy, as in ` +
      "{ snapshot: (value) => value.clone() }, or leave snapshot out if the value never changes.",
  );
}
