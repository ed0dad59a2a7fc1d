import { expect, test, vi } from "vitest";
import { assertMessages, matching, ReactiveAssert } from "@tickwise/testing";
import "@tickwise/testing/vitest";
import { withoutReturn } from "../../src/compare/matching.js";
import { E, fail, failureOf, N, thrownBy, warningOf } from "../support.js";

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
  [[1], (xs) => xs.indexOf(9), "-1"],
  [[1], (xs) => [xs.findIndex((x) => x > 5)][0], "-1"],
  [[1], (xs) => xs.filter((x) => x > 5), "[]"],
  [new Set(), (set) => set.has, "[Function has]"],
  [{ form: new Form() }, (page) => page.form["isValid"], "[Function isValid]"],
])("a truthy result that may be meant as a no is warned of (%#)", ([value, predicate, result]) => {
  expect(warningOf(() => match(value, predicate))).toMatch(
    `A predicate returned ${result}, which is truthy, so the value matched.`,
  );
});

test.for([
  ["ab", (text) => text.match(/a/)],
  [[1, -1], (xs) => xs.find((x) => xs.indexOf(x) > 0)],
  [[1, 2], (xs) => xs.filter((x) => x > 1)],
  [[1, 2], (xs) => xs.filter((x) => x > 1).length],
  [{ balance: -1 }, (account) => account.balance],
  [{ items: [] }, (cart) => cart.items],
  [{ isEqual: Object.is }, (options) => options.isEqual],
  [{ carts: [{ items: [] }] }, ({ carts }) => carts[0].items],
])("a truthy result that may be meant matches (%#)", ([value, predicate]) => {
  expect(warningOf(() => match(value, predicate))).toBeUndefined();
  expect(value).toEqual(matching(predicate));
});

test.for([
  [BigInt, 'typeof value === "bigint"'],
  [Symbol, 'typeof value === "symbol"'],
  [[class {}][0], "value instanceof TheClass"],
])("%o is refused by the argument's name, with what to write", ([Class, advice]) => {
  const { message } = thrownBy(() => matching(Class));
  expect([message.split(" ")[0], message.endsWith(`=> ${advice}).`)]).toEqual(["predicate", true]);
});

test("a predicate may give an element of React's, or the matcher that it was given", () => {
  const [element, matcher] = [{ $$typeof: Symbol.for("react.element") }, expect.anything()];
  const accepts = (predicate, actual) => matching(predicate).asymmetricMatch(actual);
  expect([accepts(() => element, 1), accepts((given) => given, matcher)]).toEqual([true, true]);
  expect(() => accepts(() => matcher, 1)).toThrow(
    /^The result of predicate\(\) must be true or false, .* Use that matcher by itself, without matching\(\)\.$/s,
  );
});

test.for([
  ["(x) => { x > 1; }", true],
  ["async  (x) =>{ x > 1; }", true],
  ["(x) => { const y = x; return y; }", false],
  ["(x) => x > 1", false],
  ["(x) => x.some((y) => { y; })", false],
])("%s is known to have no return: %s", ([source, expected]) => {
  expect(withoutReturn.has(matching(new Function(`return ${source}`)()))).toBe(expected);
});
