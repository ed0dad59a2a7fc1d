import { expect, test, vi } from "vitest";
import { assertMessages, matching, ReactiveAssert } from "@tickwise/testing";
import "@tickwise/testing/vitest";
import { E, fail, failureOf, N, thrownBy } from "../support.js";

class Empty {}
function Old() {}
Old.prototype.method = () => {};
function OldError() {}
OldError.prototype = Object.create(Error.prototype);

test.for([TypeError, Error, Object, Array, Date, Empty, Old, OldError])(
  "the class %o is refused as a predicate",
  (Class) => {
    expect(() => matching(Class)).toThrow(
      `not a class, but got [Function ${Class.name}]. Write matching((value) => value instanceof ${Class.name}).`,
    );
  },
);

test("so are Number and String, with a test that works on primitives", () => {
  expect(() => matching(Number)).toThrow('typeof value === "number"');
  expect(() => matching(String)).toThrow('typeof value === "string"');
});

test.for([
  (e) => e instanceof TypeError,
  function isError(e) {
    return e instanceof TypeError;
  },
  Boolean,
  Object.isExtensible,
  vi.fn(() => true),
  (e) => expect(e).toBeInstanceOf(TypeError) ?? true,
])("a function that says yes or no is a predicate (%#)", (predicate) => {
  assertMessages([E(1, new TypeError("x"))], [E(1, matching(predicate))]);
});

test("a predicate that returns a matcher is refused", () => {
  const expected = [
    N(
      1,
      matching(() => expect.any(String)),
    ),
  ];
  expect(() => assertMessages([N(1, 5)], expected)).toThrow(
    "The result of predicate() must be true or false, but got Any<String>.",
  );
});

const error = new Error("no such user");
const throwing = matching(() => fail(error));
const THREW = 'the predicate threw Error("no such user")';

test.for([
  [1, throwing],
  [{ a: [1] }, { a: [throwing] }],
  [new Set([1]), new Set([throwing])],
  [{ a: 1 }, expect.objectContaining({ a: throwing })],
])("a predicate's error is shown, and is the cause (%#)", ([actual, expected]) => {
  const failure = thrownBy(() => assertMessages([N(1, actual)], [N(1, expected)]));
  expect(failure.message.split("\n")[0]).toContain(`, and ${THREW}.`);
  expect(failure.cause).toBe(error);
  expect(failureOf(() => ReactiveAssert.areElementsEqual([expected], [actual]))).toContain(THREW);
});

test("it is a hint when the first line has something else to say", () => {
  const expected = [
    N(
      1,
      matching((user) => user ?? fail(error)),
    ),
  ];
  expect(failureOf(() => assertMessages([N(1, null), N(1, "ann")], expected))).toMatch(
    /^.* is extra\.\n[^]*\nHint: the predicate threw Error\("no such user"\)\.$/,
  );
});

test("inside toEqual, the matcher prints it", () => {
  expect(() => expect(1).toEqual(throwing)).toThrow();
  expect(throwing.toAsymmetricMatcher()).toContain('which threw Error("no such user")');
});

test("in a set, a predicate may throw at the members that are not its own", () => {
  const expected = new Set([matching((user) => user.id === 1), matching((x) => x === null)]);
  assertMessages([N(1, new Set([null, { id: 1 }]))], [N(1, expected)]);
});

test("a predicate that crashes does not satisfy .not, unless something else differs", () => {
  const typo = matching((user) => user.adress.city === "Oslo");
  expect(() => expect([N(1, {})]).not.toHaveMessages([N(1, typo)])).toThrow(
    "the predicate threw TypeError",
  );
  expect([N(1, {}), N(2, 1)]).not.toHaveMessages([N(1, typo), N(2, 2)]);
  expect([N(1, {})]).not.toHaveMessages([N(1, throwing)]);
});

class Form {
  isValid() {
    return false;
  }
}
const match = (value, predicate) => assertMessages([N(1, value)], [N(1, matching(predicate))]);

test.for([
  [
    [1],
    (xs) => xs.indexOf(9),
    "got -1. That is how indexOf() says no. Compare it: indexOf(…) >= 0.",
  ],
  [
    [1],
    function (xs) {
      return xs.findIndex((x) => x > 5);
    },
    "findIndex() says no",
  ],
  [[1], (xs) => xs.filter((x) => x > 5), "got []. An empty array is truthy. Use some()"],
  [new Set(), (set) => set.has, "The method was not called. Write has(…)."],
  [{ form: new Form() }, (page) => page.form?.isValid, "Write isValid(…)."],
])("a result that is truthy through a slip is refused (%#)", ([value, predicate, advice]) => {
  expect(() => match(value, predicate)).toThrow(advice);
});

test.for([
  ["ab", (text) => text.match(/a/)],
  [[1, -1], (xs) => xs.find((x) => xs.indexOf(x) > 0)],
  [[1, 2], (xs) => xs.filter((x) => x > 1)],
  [[1, 2], (xs) => xs.filter((x) => x > 1).length],
  [{ balance: -1 }, (account) => account.balance],
  [{ items: [] }, (cart) => cart.items],
  [{ isEqual: Object.is }, (options) => options.isEqual],
  [[], (xs) => xs.forEach],
])("a truthy result that may be meant matches (%#)", ([value, predicate]) => {
  match(value, predicate);
  expect(value).toEqual(matching(predicate));
});
