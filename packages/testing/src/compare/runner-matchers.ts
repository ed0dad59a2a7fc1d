// What leans on how the runners run their asymmetric matchers. The `equals` inside a matcher
// sees only own fields, so without an equality tester any two sets are alike. vitest's own matchers
// take testers as an argument. Jest's, and the custom matchers of both, read the list of registered
// testers, which is why ours joins that list for the length of the call. Jasmine's take
// their `equals` from the caller.
import {
  formatValue,
  isThenable,
  mustBe,
  tagOf,
  type AsymmetricMatcher,
} from "@tickwise/scheduler/internal/helpers";
import { elementsOf, isBinary, isObject, membersNotIn } from "./built-ins.js";
import { Fingerprints } from "./fingerprint.js";
import { firstUnpaired } from "./pair-off.js";

type Equals = (a: unknown, b: unknown, testers: Tester[]) => boolean;
/** Gives `undefined` to leave a pair to the runner. `a` is usually the expected side. */
type Tester = (
  this: { equals: Equals },
  a: unknown,
  b: unknown,
  testers: Tester[],
) => boolean | undefined;

interface RunnerMatcher {
  asymmetricMatch(actual: unknown, helpers: Tester[] | JasmineUtilities): unknown;
  getMatcherContext?(): { customTesters?: Tester[]; utils?: { iterableEquality?: Tester } };
}

/** What a matcher of Jasmine's asks of its caller. Either side may be the expected one. */
interface JasmineUtilities {
  equals(a: unknown, b: unknown): boolean;
  contains(haystack: Iterable<unknown> | undefined, needle: unknown): boolean;
  pp(value: unknown): string;
}

/**
 * Whether a matcher accepts a value, with the contents of collections counting at any depth.
 *
 * @param fits The kit's own comparison.
 */
export function runMatcher(
  matcher: AsymmetricMatcher,
  actual: unknown,
  fits: (actual: unknown, expected: unknown) => boolean,
): boolean {
  const { customTesters = [], utils } = (matcher as RunnerMatcher).getMatcherContext?.() ?? {};
  const tester = contentsTester(utils?.iterableEquality);
  customTesters.push(tester);
  try {
    const helpers =
      "$$typeof" in matcher ? customTesters : Object.assign(customTesters, forJasmine(fits));
    const verdict = (matcher as RunnerMatcher).asymmetricMatch(actual, helpers);
    if (isThenable(verdict)) throw new TypeError(mustBe("A matcher", "synchronous", matcher));
    return Boolean(verdict);
  } finally {
    customTesters.splice(customTesters.indexOf(tester), 1);
  }
}

function forJasmine(fits: (actual: unknown, expected: unknown) => boolean): JasmineUtilities {
  return {
    equals: (a, b) => fits(a, b) || fits(b, a),
    contains: (haystack, needle) => Array.from(haystack ?? []).some((item) => fits(item, needle)),
    pp: formatValue,
  };
}

/** The runners' own tester takes quadratic time on sets and maps, so it gets only other iterables. */
function contentsTester(iterableEquality: Tester | undefined): Tester {
  /** The pairs under comparison. Meeting one again is a cycle. */
  const open: [object, object][] = [];
  return function (a, b, testers) {
    if (!isObject(a) || !isObject(b) || a === b || tagOf(a) !== tagOf(b)) return undefined;
    if (isBinary(a)) return sameElements(a, b) && undefined;
    if (Array.isArray(a) || !(Symbol.iterator in a)) return undefined;
    if (open.some((pair) => pair[0] === a && pair[1] === b)) return true;
    open.push([a, b]);
    try {
      if (!["Set", "Map"].includes(tagOf(a))) return iterableEquality?.call(this, a, b, testers);
      return sameMembers(a, b, (x, y) => this.equals(x, y, testers)) && undefined;
    } finally {
      open.pop();
    }
  };
}

function sameElements(a: object, b: object): boolean {
  const [left, right] = [elementsOf(a), elementsOf(b)];
  return left.length === right.length && left.every((element, i) => Object.is(element, right[i]));
}

function sameMembers(a: object, b: object, equals: (a: unknown, b: unknown) => boolean): boolean {
  const [left, right] = [a, b] as [Map<unknown, unknown>, Map<unknown, unknown>];
  if (left.size !== right.size) return false;
  if (tagOf(a) === "Map") {
    for (const [key, value] of left) {
      if (right.has(key) && !equals(value, right.get(key))) return false;
    }
  }
  const judge = {
    fingerprints: new Fingerprints(),
    fits: (offer: unknown, want: unknown) => equals(want, offer),
    isLoose: () => true,
  };
  return firstUnpaired(membersNotIn(a, b), membersNotIn(b, a), judge) < 0;
}
