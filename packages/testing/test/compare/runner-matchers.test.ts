import { describe, expect, test } from "vitest";
import { assertMessages } from "@tickwise/testing";
import { failureOf, holds, N } from "../support.js";

// No runner entry is loaded here. ../../../../test/jest-matchers.process.test.ts does the same in Jest.
const objectContaining = (sample) => expect.objectContaining(sample);
const arrayContaining = (sample) => expect.arrayContaining(sample);
const any = (Class) => expect.any(Class);
const matches = (actual, expected) => holds(() => assertMessages([N(1, actual)], [N(1, expected)]));

class Bag {
  #items;
  constructor(...items) {
    this.#items = items;
  }
  *[Symbol.iterator]() {
    for (const item of this.#items) yield item;
  }
}
class Loose {
  constructor(public text) {}
}
expect.addEqualityTesters([
  (a, b) =>
    a instanceof Loose && b instanceof Loose
      ? a.text.toLowerCase() === b.text.toLowerCase()
      : undefined,
]);
expect.extend({
  toHold(received, inner) {
    return { pass: this.equals(received.held, inner, this.customTesters), message: () => "" };
  },
});

const contents = {
  set: (x) => new Set([x]),
  "set of objects": (x) => new Set([{ id: 0 }, { id: x }]),
  "map value": (x) => new Map([["k", x]]),
  "map key": (x) => new Map([[{ x }, 1]]),
  "set in a map in an array": (x) => [new Map([["k", new Set([x])]])],
  iterable: (x) => new Bag(x),
  headers: (x) => new Headers({ x }),
  query: (x) => new URLSearchParams({ x }),
  "set that holds itself": (x) => {
    const set = new Set([x]);
    return set.add({ set });
  },
};
const places = {
  objectContaining: [(v) => ({ v, more: 1 }), (v) => objectContaining({ v })],
  arrayContaining: [(v) => [1, v], (v) => arrayContaining([v])],
  nested: [(v) => ({ a: [{ v }] }), (v) => ({ a: arrayContaining([objectContaining({ v })]) })],
  "in a set": [(v) => new Set([{ v }]), (v) => new Set([objectContaining({ v })])],
  custom: [(v) => ({ held: v }), (v) => expect.toHold(v)],
};

test("a matcher of Jasmine's compares with the kit's own rules", () => {
  const equalTo = (sample) => ({ asymmetricMatch: (value, utils) => utils.equals(sample, value) });
  const holding = (item) => ({ asymmetricMatch: (list, utils) => utils.contains(list, item) });
  const verdictsOf = (expected, ...values) => values.map((value) => matches(value, expected));
  expect(verdictsOf(equalTo(new Set([1])), new Set([1]), new Set([2]))).toEqual([true, false]);
  expect(verdictsOf(equalTo({ id: any(Number) }), { id: 1 }, { id: "1" })).toEqual([true, false]);
  expect(verdictsOf(holding({ id: 1 }), [0, { id: 1 }], [{ id: 2 }], null)).toEqual([
    true,
    false,
    false,
  ]);
});

test("a pair of sets that has differed once is compared again", () => {
  const [own, other] = [new Set([1]), new Set([2])];
  const value = [{ set: own }, { set: own }];
  expect(matches(value, arrayContaining([{ set: other }]))).toBe(false);
});

describe.for(Object.keys(places))("%s", (place) => {
  const [actual, expected] = places[place];
  test.for(Object.keys(contents))("sees inside: %s", (kind) => {
    const make = contents[kind];
    expect(matches(actual(make("a")), expected(make("a")))).toBe(true);
    expect(matches(actual(make("b")), expected(make("a")))).toBe(false);
  });
});

test("the failure shows both sets", () => {
  const expected = [N(1, objectContaining({ tags: new Set(["a"]) }))];
  expect(failureOf(() => assertMessages([N(1, { tags: new Set(["b"]) })], expected))).toContain(
    'should be ObjectContaining({ tags: Set {"a"} }), but is { tags: Set {"b"} }.',
  );
});

test.for([
  [new Set([1, 2]), new Set([2, 1]), true],
  [new Set([1, 2]), new Set([1]), false],
  [new Set([{ a: 1, b: undefined }]), new Set([{ a: 1 }]), true],
  [new Set([1]), new Set([any(Number)]), true],
  [new Set(["1"]), new Set([any(Number)]), false],
  [new Map([[1, "a"]]), new Map([[1, any(String)]]), true],
  [new Set([1]), [1], false],
  [new Loose("A"), new Loose("a"), true],
  [new Set([new Loose("A")]), new Set([new Loose("a")]), true],
  [new Loose("A"), new Loose("b"), false],
])("it agrees with toEqual, negated too (%#)", ([v, sample, equal]) => {
  expect(holds(() => expect({ v }).toEqual(objectContaining({ v: sample })))).toBe(equal);
  expect(matches({ v }, objectContaining({ v: sample }))).toBe(equal);
  expect(matches({ v }, expect.not.objectContaining({ v: sample }))).toBe(!equal);
});

test("a buffer's bytes count", () => {
  const bytes = (byte) => ({ bytes: Uint8Array.of(byte).buffer });
  expect([1, 2].map((n) => matches(bytes(n), objectContaining(bytes(1))))).toEqual([true, false]);
});

test("the runner's testers are left as they were, though a matcher throws", () => {
  const { customTesters } = any(Number).getMatcherContext();
  const before = [...customTesters];
  expect(() => matches(1, objectContaining(5))).toThrow("You must provide an object");
  expect(customTesters).toEqual(before);
});

test("an async matcher is refused", () => {
  expect(() => matches(1, { asymmetricMatch: async () => false })).toThrow(
    "A matcher must be synchronous",
  );
});

test.for([
  ["bytes that differ in one place", Uint8Array.of(1, 2).buffer, Uint8Array.of(1, 3).buffer],
  ["bytes that go on", Uint8Array.of(1, 2).buffer, Uint8Array.of(1).buffer],
  ["bytes that stop short", Uint8Array.of(1).buffer, Uint8Array.of(1, 2).buffer],
  ["a set and a number", new Set([1]), 1],
])("inside a matcher, %s differ", ([, actual, expected]) => {
  expect(matches({ a: actual }, objectContaining({ a: expected }))).toBe(false);
});

test("inside a matcher, only the same pair of sets is taken for a cycle", () => {
  const loop = new Set();
  loop.add(loop);
  const finite = new Set([new Set([new Set([1])])]);
  expect(matches({ a: loop }, objectContaining({ a: finite }))).toBe(false);
  expect(matches({ a: finite }, objectContaining({ a: loop }))).toBe(false);
  const [one, two] = [new Set([1]), new Set([2])];
  expect(matches({ a: [one, one] }, objectContaining({ a: [two, two] }))).toBe(false);
});

test("inside a matcher, a loose member gives way to a strict one", () => {
  const members = new Set([any(Number), objectContaining({ id: 1 })]);
  const loose = new Set([expect.anything(), any(Number)]);
  expect(matches({ a: new Set([1, { id: 1 }]) }, objectContaining({ a: members }))).toBe(true);
  expect(matches({ a: new Set([1, "text"]) }, objectContaining({ a: loose }))).toBe(true);
});
