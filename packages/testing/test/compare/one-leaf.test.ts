import * as fc from "fast-check";
import { expect, test } from "vitest";
import { assertMessages, matching, TestScheduler } from "@tickwise/testing";
import { failureOf, N } from "../support.js";

class Pair {
  constructor(public parts) {}
}
class Private {
  #parts;
  constructor(parts) {
    this.#parts = parts;
  }
  get parts() {
    return [...this.#parts];
  }
}
class Stack {
  #parts;
  constructor(parts) {
    this.#parts = parts;
  }
  get size() {
    return this.#parts.length;
  }
  *[Symbol.iterator]() {
    yield* this.#parts;
  }
}
class Tagged extends Set {
  #parts;
  constructor(parts) {
    super();
    this.#parts = parts;
  }
  get parts() {
    return this.#parts;
  }
}
const aside = new WeakMap();
class Aside {
  id = 1;
  constructor(parts) {
    aside.set(this, parts);
  }
  get parts() {
    return aside.get(this);
  }
}
const symbol = Symbol("key");
const fields = (parts) => Object.fromEntries(parts.map((part, i) => [`k${i}`, part]));
/** The expected side lists members backwards, since their order must not count. */
const inAnyOrder = (members, side) => (side === "expected" ? members.toReversed() : members);

const LEAVES = [
  (n) => n,
  (n) => `text ${n}`,
  (n) => BigInt(n),
  (n) => [NaN, 0, -0, null, undefined, false, "", "0", [], {}][n],
  (n) => new Date(n),
  (n) => new RegExp(`a{${n}}`),
  (n) => Uint8Array.of(0, n),
  (n) => Uint8Array.of(n).buffer,
  (n) => new URL(`https://example.com/${n}`),
  (n) => new URLSearchParams({ n }),
  (n) => new Headers({ n }),
  (n) => new Error(`failure ${n}`),
];
const DATA = [
  (parts) => parts,
  fields,
  (parts) => new Pair(parts),
  (parts) => ({ [symbol]: parts }),
  (parts, side) => new Set(inAnyOrder(parts, side).map((part) => ({ part }))),
  (parts, side) => new Map(inAnyOrder([...parts.entries()], side)),
  (parts, side) => new Map(inAnyOrder(parts, side).map((part) => [[part], 0])),
];
const HIDING = [
  (parts) => new Private(parts),
  (parts) => new Stack(parts),
  (parts) => new Tagged(parts),
  (parts) => new Aside(parts),
  (parts) => new Error("failed", { cause: parts }),
];
const MATCHERS = [
  (parts, side) =>
    side === "expected" ? expect.objectContaining(fields(parts)) : { ...fields(parts), more: 1 },
  (parts, side) => ({ parts, id: side === "expected" ? matching(Number.isInteger) : 7 }),
];

/** A tree of makers, and a number that picks one of its leaves. */
function plans(containers, leaves = LEAVES) {
  const leaf = fc.record({ make: fc.constantFrom(...leaves), n: fc.nat(8) });
  const tree = (depth) => {
    if (depth === 0) return leaf;
    const parts = fc.array(fc.oneof(leaf, { arbitrary: tree(depth - 1), weight: 2 }), {
      minLength: 1,
      maxLength: 3,
    });
    return fc.record({ make: fc.constantFrom(...containers), parts });
  };
  return fc.tuple(tree(5), fc.nat());
}

const leavesOf = (plan) => plan.parts?.flatMap(leavesOf) ?? [plan];
function build(plan, side, changed?) {
  if (!plan.parts) return plan.make(plan.n + (plan === changed ? 1 : 0));
  return plan.make(
    plan.parts.map((part) => build(part, side, changed)),
    side,
  );
}

function requireFailure([plan, pick], record = (value) => [N(0, value)]) {
  const leaves = leavesOf(plan);
  const expected = [N(0, build(plan, "expected"))];
  assertMessages(record(build(plan, "actual")), expected);
  const changed = record(build(plan, "actual", leaves[pick % leaves.length]));
  expect(failureOf(() => assertMessages(changed, expected))).toMatch(
    /^Messages differ at record 1 of 1: value.* (should be|is missing|is extra)/,
  );
}

test("one changed leaf fails, in data and behind private fields", () => {
  fc.assert(fc.property(plans([...DATA, ...HIDING]), requireFailure), { seed: 16, numRuns: 300 });
});

test("one changed leaf fails under matchers", () => {
  fc.assert(fc.property(plans([...DATA, ...MATCHERS]), requireFailure), { seed: 17, numRuns: 300 });
});

test("one changed leaf fails in a snapshot", () => {
  const record = (value) => {
    const observer = new TestScheduler().createObserver({ snapshot: true });
    observer.next(value);
    return observer;
  };
  const property = fc.property(plans(DATA), (plan) => requireFailure(plan, record));
  fc.assert(property, { seed: 18, numRuns: 150 });
});

test("a getter that copies its list hides no depth", () => {
  const deep = (leaf) => Array.from({ length: 9 }).reduce((inner) => new Private([inner]), leaf);
  expect(failureOf(() => assertMessages([N(0, deep(1))], [N(0, deep(2))]))).toContain(
    "should be 2, but is 1",
  );
});
