import { expect, test } from "vitest";
import { assertMessages, matching } from "@tickwise/testing";
import { failureOf, holds, N } from "../support.js";

/** A class with Immutable.js's marks, whose fields differ from one instance to the next. */
function kind(...marks) {
  class Collection {
    owner = Symbol();
    constructor(private items) {}
    [Symbol.iterator]() {
      return this.items[Symbol.iterator]();
    }
  }
  for (const mark of marks) Collection.prototype[`@@__IMMUTABLE_${mark}__@@`] = true;
  return (...items) => new Collection(items);
}
const list = kind("ITERABLE", "INDEXED", "ORDERED");
const stack = kind("ITERABLE", "INDEXED");
const set = kind("ITERABLE");
const map = kind("ITERABLE", "KEYED");
const orderedMap = kind("ITERABLE", "KEYED", "ORDERED");
const record = kind("RECORD");
const [a, b] = [
  ["a", 1],
  ["b", 2],
];

test.for([
  [list(1, 2), list(1, 2), list(2, 1)],
  [list(1), list(matching((x) => x === 1)), set(1)],
  [set(1, list(2)), set(list(2), 1), set(list(3), 1)],
  [map(a, b), map(b, a), map(a, ["b", 3])],
  [orderedMap(a, b), orderedMap(a, b), orderedMap(b, a)],
  [map(a, b), map(a, ["b", matching((x) => x === 2)]), map(a, [matching(Boolean), 3])],
  [stack(1, 2), stack(1, 2), stack(2, 1)],
  [record(a, b), record(a, b), record(a, ["b", 3])],
])("Immutable.js values compare by their contents (%#)", ([actual, same, other]) => {
  assertMessages([N(1, actual)], [N(1, same)]);
  expect(holds(() => assertMessages([N(1, actual)], [N(1, other)]))).toBe(false);
});

test("the failure names the item", () => {
  const compare = () => assertMessages([N(1, list(record(a)))], [N(1, list(record(["a", 2])))]);
  expect(failureOf(compare)).toContain("value[0].a should be 2, but is 1.");
});

test("a Seq, which may never end, is not read", () => {
  const seq = kind("ITERABLE", "INDEXED", "SEQ");
  const [actual, expected] = [seq(), seq()];
  Object.getPrototypeOf(actual)[Symbol.iterator] = () => expect.unreachable();
  expected.owner = actual.owner;
  expect(holds(() => assertMessages([N(1, actual)], [N(1, expected)]))).toBe(true);
});
