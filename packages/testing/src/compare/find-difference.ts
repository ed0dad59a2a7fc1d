import {
  formatValue,
  isMatcher,
  tagOf,
  type AsymmetricMatcher,
} from "@tickwise/scheduler/internal/helpers";
import {
  elementsOf,
  isBinary,
  isObject,
  keysOf,
  membersNotIn,
  PRIMITIVE_INSIDE,
} from "./built-ins.js";
import { addedReadingsOf, readingsOf, sameClass, type Reading } from "./classes.js";
import { Fingerprints } from "./fingerprint.js";
import { immutableContents } from "./immutable.js";
import { hearingThrows } from "./matching.js";
import { firstUnpaired } from "./pair-off.js";
import type { Difference, Pair, Thrown } from "./pair.js";
import { runMatcher } from "./runner-matchers.js";

/** A getter such as `negated` makes new objects without end. They are followed this far. */
const MAX_DERIVED = 3;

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
  private fingerprints: Fingerprints | undefined;
  private metMatcher = false;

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
    if (isMatcher(expected)) return this.askMatcher(at, expected);
    if (!isObject(actual) || !isObject(expected)) return { at, how: "value" };
    if (!this.assume(actual, expected)) return [];
    if (!sameClass(actual, expected)) return { at, how: "class" };
    const contents = immutableContents(expected);
    if (contents) {
      const { derived } = at;
      return [{ actual: immutableContents(actual), expected: contents, parent: at, derived }];
    }

    const inside = this.compareInside(at, actual, expected);
    // A typed array's keys are its indexes, which are done.
    if (!Array.isArray(inside) || ArrayBuffer.isView(expected)) return inside;
    const fields = compareFields(at, keysOf(actual), keysOf(expected));
    return Array.isArray(fields) ? fields.concat(inside) : fields;
  }

  private askMatcher(at: Pair, matcher: AsymmetricMatcher): Outcome {
    this.metMatcher = true;
    let thrown: Thrown | undefined;
    const accepted = hearingThrows(
      (heard) => (thrown ??= heard),
      () => runMatcher(matcher, at.actual, (actual, expected) => !findDifference(actual, expected)),
    );
    return accepted ? [] : { at, how: "value", thrown };
  }

  /** Compares what an object holds apart from its own fields. */
  private compareInside(at: Pair, actual: object, expected: object): Outcome {
    const builtIn = this.compareBuiltIn(at, actual, expected);
    if (builtIn === undefined) return compareReadings(at, readingsOf(expected));
    if (!Array.isArray(builtIn)) return builtIn;
    return builtIn.concat(compareReadings(at, addedReadingsOf(expected)) as Pair[]);
  }

  /** Gives `undefined` for an object that is none of the built-in containers. */
  private compareBuiltIn(at: Pair, actual: object, expected: object): Outcome | undefined {
    const tag = tagOf(expected);
    const same = (equal: boolean): Outcome => (equal ? [] : { at, how: "value" });
    if (Array.isArray(expected)) {
      return (actual as unknown[]).length === expected.length ? [] : { at, how: "size" };
    }
    if (tag === "Object") return undefined;
    if (isBinary(expected)) return compareBinary(at);
    if (tag === "Set" || tag === "Map") return this.compareCollections(at, tag === "Map");
    if (tag === "RegExp")
      return same(formatValue(actual, Infinity) === formatValue(expected, Infinity));
    if (PRIMITIVE_INSIDE.includes(tag))
      return same(Object.is(actual.valueOf(), expected.valueOf()));
    return undefined;
  }

  /** Sets and maps are equal in any order. */
  private compareCollections(at: Pair, isMap: boolean): Outcome {
    const actual = at.actual as Map<unknown, unknown>;
    const expected = at.expected as Map<unknown, unknown>;
    if (actual.size !== expected.size) return { at, how: "size" };

    const wanted = membersNotIn(expected, actual);
    const throws = new Map<unknown, Thrown>();
    const unpaired = firstUnpaired(wanted, membersNotIn(actual, expected), {
      fingerprints: (this.fingerprints ??= new Fingerprints()),
      isLoose: () => this.metMatcher,
      fits: (offer, want) => {
        const difference = this.attempt({ actual: offer, expected: want, derived: at.derived });
        if (difference?.thrown) throws.set(want, difference.thrown);
        return !difference;
      },
    });
    const member = wanted[unpaired];
    if (unpaired >= 0) return { at, how: "member", member, thrown: throws.get(member) };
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

  /** Compares a pair. If it differs, what was assumed on the way is taken back. */
  private attempt(pair: Pair): Difference | undefined {
    const before = this.history.length;
    const difference = this.run(pair);
    if (!difference) return undefined;
    for (const [a, b] of this.history.splice(before)) this.assumed.get(a)!.delete(b);
    return difference;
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
  const shared = wants.filter((key) => unmet.delete(key));
  const parts = shared.map(part);
  const isSameShape = shared.length === wants.length && unmet.size === 0;
  // Objects of two kinds differ in all else too, so the text that names their kind says the most.
  const tag = parts.find((each) => each.key === "type" && areDifferentTexts(each));
  if (isSameShape) return tag ? [tag] : parts;
  const text = tag ?? parts.find(areDifferentTexts);
  if (text) return [text];
  const missing = wants.find((key, index) => key !== shared[index]);
  if (missing !== undefined) return { at: part(missing), how: "missing" };
  return { at: part([...unmet][0]!), how: "extra" };
}

function areDifferentTexts({ actual, expected }: Pair): boolean {
  return typeof actual === "string" && typeof expected === "string" && actual !== expected;
}

function compareBinary(at: Pair): Outcome {
  const [actual, expected] = [elementsOf(at.actual), elementsOf(at.expected)];
  if (actual.length !== expected.length) return { at, how: "size" };
  const index = expected.findIndex((element, i) => !Object.is(element, actual[i]));
  if (index < 0) return [];
  return [{ actual: actual[index], expected: expected[index], parent: at, key: String(index) }];
}

function compareReadings(at: Pair, readings: readonly Reading[] | undefined): Outcome {
  if (readings === undefined) return { at, how: "identity" };
  return readings.flatMap(({ access, read }) => {
    const expected = read(at.expected as object);
    const stable = holdsSameObjects(expected, read(at.expected as object), 2);
    const derived = (at.derived ?? 0) + (stable ? 0 : 1);
    if (derived > MAX_DERIVED) return [];
    return { actual: read(at.actual as object), expected, parent: at, access, derived };
  });
}

/** Whether two results of a getter are one value, or copies of one container, `depth` deep. */
function holdsSameObjects(a: unknown, b: unknown, depth: number): boolean {
  if (Object.is(a, b)) return true;
  if (depth === 0 || !isObject(a) || !isObject(b)) return false;
  const isCollection = ["Set", "Map"].includes(tagOf(a));
  if (!isCollection && !Array.isArray(a) && readingsOf(a)?.length !== 0) return false;
  const [first, second] = [a, b].map((value): unknown[] =>
    isCollection ? Array.from(value as Set<unknown>) : Object.values(value),
  );
  return first!.every((item, index) => holdsSameObjects(item, second![index], depth - 1));
}
