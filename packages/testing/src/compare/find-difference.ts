import {
  formatValue,
  isError,
  isMatcher,
  ownKeys,
  tagOf,
} from "@tickwise/scheduler/internal/helpers";
import { readingsOf, sameClass } from "./classes.js";
import { firstUnpaired } from "./pair-off.js";
import type { Difference, Pair } from "./pair.js";

/** A getter such as `negated` makes new objects without end. They are followed this far. */
const MAX_DERIVED = 3;
/** Parts of an error that count whether or not they are enumerable. */
const ERROR_FIELDS = ["message", "name", "cause", "errors"];
const PRIMITIVE_INSIDE = ["Date", "Number", "String", "Boolean", "BigInt", "Symbol"];

type Fields = Record<string | symbol, unknown>;
type Outcome = Difference | Pair[];

/** The first place where two values differ, or `undefined`. Only `expected` may hold matchers. */
export function findDifference(actual: unknown, expected: unknown): Difference | undefined {
  return Object.is(actual, expected) ? undefined : new Comparison().run({ actual, expected });
}

class Comparison {
  /** Pairs of objects that are equal unless a difference turns up. This is what ends cycles. */
  private readonly assumed = new Map<object, Set<object>>();
  private readonly history: [object, object][] = [];

  /** Walks depth first, with a list of its own, so that no depth overflows the stack. */
  run(top: Pair): Difference | undefined {
    const waiting = [top];
    for (let pair = waiting.pop(); pair; pair = waiting.pop()) {
      const outcome = this.compare(pair);
      if (!Array.isArray(outcome)) return outcome;
      for (const part of outcome.reverse()) waiting.push(part);
    }
    return undefined;
  }

  /** The difference at this level, or else the pairs that are left to compare. */
  private compare(at: Pair): Outcome {
    const { actual, expected } = at;
    if (Object.is(actual, expected)) return [];
    if (isMatcher(expected)) return expected.asymmetricMatch(actual) ? [] : { at, how: "value" };
    if (!isObject(actual) || !isObject(expected)) return { at, how: "value" };
    if (!this.assume(actual, expected)) return [];
    if (!sameClass(actual, expected)) return { at, how: "class" };

    const inside = this.compareInside(at, actual, expected);
    // A typed array's keys are its indexes, which are done.
    if (!Array.isArray(inside) || ArrayBuffer.isView(expected)) return inside;
    const fields = compareFields(at, keysOf(actual), keysOf(expected));
    return Array.isArray(fields) ? fields.concat(inside) : fields;
  }

  /** Compares what an object holds apart from its own fields. */
  private compareInside(at: Pair, actual: object, expected: object): Outcome {
    const tag = tagOf(expected);
    const same = (equal: boolean): Outcome => (equal ? [] : { at, how: "value" });
    if (Array.isArray(expected)) {
      return (actual as unknown[]).length === expected.length ? [] : { at, how: "size" };
    }
    if (ArrayBuffer.isView(expected) || tag.endsWith("ArrayBuffer")) return compareBinary(at);
    if (tag === "Set" || tag === "Map") return this.compareCollections(at, tag === "Map");
    if (tag === "RegExp")
      return same(formatValue(actual, Infinity) === formatValue(expected, Infinity));
    if (PRIMITIVE_INSIDE.includes(tag))
      return same(Object.is(actual.valueOf(), expected.valueOf()));
    return compareHidden(at, actual, expected);
  }

  /** Sets and maps are equal in any order. */
  private compareCollections(at: Pair, isMap: boolean): Outcome {
    const actual = at.actual as Map<unknown, unknown>;
    const expected = at.expected as Map<unknown, unknown>;
    if (actual.size !== expected.size) return { at, how: "size" };

    const rest = (own: typeof actual, other: typeof actual): unknown[] =>
      [...own.entries()]
        .filter(([key]) => !other.has(key))
        .map((entry) => (isMap ? entry : entry[0]));
    const wanted = rest(expected, actual);
    const unpaired = firstUnpaired(wanted, rest(actual, expected), (offer, want) =>
      this.attempt({ actual: offer, expected: want, derived: at.derived }),
    );
    if (unpaired >= 0) return { at, how: "member", member: wanted[unpaired] };
    if (!isMap) return [];
    return [...expected.keys()]
      .filter((key) => actual.has(key) && !Object.is(actual.get(key), expected.get(key)))
      .map((key) => ({
        actual: actual.get(key),
        expected: expected.get(key),
        parent: at,
        access: `.get(${formatValue(key, 40)})`,
        derived: at.derived,
      }));
  }

  /** Whether a pair is equal. If it is not, what was assumed on the way is taken back. */
  private attempt(pair: Pair): boolean {
    const before = this.history.length;
    if (this.run(pair) === undefined) return true;
    for (const [a, b] of this.history.splice(before)) this.assumed.get(a)!.delete(b);
    return false;
  }

  /** Returns `false` if the pair has been met before. */
  private assume(actual: object, expected: object): boolean {
    const partners = this.assumed.get(actual) ?? new Set();
    if (partners.has(expected)) return false;
    this.assumed.set(actual, partners.add(expected));
    this.history.push([actual, expected]);
    return true;
  }
}

function compareFields(at: Pair, has: (string | symbol)[], wants: (string | symbol)[]): Outcome {
  const part = (key: string | symbol): Pair => ({
    actual: (at.actual as Fields)[key],
    expected: (at.expected as Fields)[key],
    parent: at,
    key,
    derived: at.derived,
  });
  const unmet = new Set(has);
  for (const key of wants) if (!unmet.delete(key)) return { at: part(key), how: "missing" };
  for (const key of unmet) return { at: part(key), how: "extra" };
  return wants.map(part);
}

function keysOf(value: object): (string | symbol)[] {
  if (!isError(value)) return ownKeys(value);
  const keys = new Set([...ERROR_FIELDS.filter((key) => key in value), ...ownKeys(value)]);
  return [...keys].filter((key) => key !== "stack");
}

function compareBinary(at: Pair): Outcome {
  const [actual, expected] = [elementsOf(at.actual), elementsOf(at.expected)];
  if (actual.length !== expected.length) return { at, how: "size" };
  const index = expected.findIndex((element, i) => !Object.is(element, actual[i]));
  if (index < 0) return [];
  return [{ actual: actual[index], expected: expected[index], parent: at, key: String(index) }];
}

function elementsOf(binary: unknown): Uint8Array {
  if (!ArrayBuffer.isView(binary)) return new Uint8Array(binary as ArrayBuffer);
  if (Symbol.iterator in binary) return binary as Uint8Array;
  return new Uint8Array(binary.buffer, binary.byteOffset, binary.byteLength);
}

function compareHidden(at: Pair, actual: object, expected: object): Outcome {
  const readings = readingsOf(expected);
  if (readings === undefined) return { at, how: "identity" };
  return readings.flatMap((reading) => {
    const read = (value: object): unknown => {
      try {
        return reading.read(value);
      } catch (error) {
        return error;
      }
    };
    const wanted = read(expected);
    const derived = (at.derived ?? 0) + (Object.is(wanted, read(expected)) ? 0 : 1);
    if (derived > MAX_DERIVED) return [];
    return { actual: read(actual), expected: wanted, parent: at, access: reading.access, derived };
  });
}

function isObject(value: unknown): value is object {
  return typeof value === "object" && value !== null;
}
