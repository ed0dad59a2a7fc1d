// What is read of an object beside its fields. Classes are made from text, which no compiler rewrites.
import { describe, expect, test } from "vitest";
import { hiddenStateMethodsOf, outwardGettersOf, readingsOf } from "../../src/compare/classes.js";

const instanceOf = (body, heritage = "") =>
  new Function(`return new (class ${heritage} { ${body} })`)();
const accesses = (readings) => readings?.map(({ access }) => access);

describe("a getter shows a variable outside its object", () => {
  const isOutward = (source) => outwardGettersOf(instanceOf(`get it()${source}`)).length === 1;

  test.for([
    "{ return count; }",
    "{ return $; }",
    "{ return [...items]; }",
    "{ return count === 1 || count <= 2 || count != 3; }",
    "{ if(count) return store.get(key); }",
    "{ cov_1abc().s[10]++; return count; }",
    `{ return "a" + count + "b"; }`,
    "{ return 'a' + count + 'b'; }",
  ])("with %s", (source) => expect(isOutward(source)).toBe(true));

  test.for([
    "{}",
    "{ return this.first + this.$second; }",
    `{ return "some text"; }`,
    "{ return 'some text'; }",
    "{ return `${this.first}`; }",
    "{ return 0x1f + 5; }",
    "{ cov_1abc().s[10]++; return this.first; }",
    "{ return count = 1; }",
    "{ return count += 1; }",
    "{ return count++; }",
    "{ return next(); }",
  ])("but not with %s", (source) => expect(isOutward(source)).toBe(false));

  test("and a plain object has none", () => {
    expect(outwardGettersOf({})).toEqual([]);
  });
});

test.for(["_classPrivateFieldGet", "_class_private_field_get", "__privateGet"])(
  "a method that calls %s reaches for hidden state, and a constructor is no such method",
  (helper) => {
    const value = instanceOf(`plain() {} peek() { return ${helper}(this); }`);
    expect(hiddenStateMethodsOf(value)).toEqual(["peek"]);
  },
);

test.for([
  ["field = 1; get plain() {} get aside() { return all.get(this); }", "", [".aside"]],
  ["get plain() {}", "", [".plain"]],
  ["field = 1; get code() {} get stack() {} toJSON() {}", "extends Error", [".code"]],
  ["#a; get a() { return this.#a; } entries() {}", "", [".a"]],
  ["#a; get a() { return this.#a; } forEach() {}", "", [".a"]],
  ["#a; get a() { return this.#a; } entries() {} forEach() {}", "", [".a", ".entries()"]],
])("class with %s %s is read through %j", ([body, heritage, expected]) => {
  expect(accesses(readingsOf(instanceOf(body, heritage)))).toEqual(expected);
});

describe("a collection with hidden state", () => {
  const endless = "#a = 0; *[Symbol.iterator]() { for (;;) yield this.#a++; }";

  test.for([
    ["size = 2;", [0, 1]],
    ["length = 2;", [0, 1]],
    ["size() { return 1; }", [0]],
    ["size = 2; has() {}", new Set([0, 1])],
    ["size = 0;", []],
    ["size = -1;", []],
    ["size = Infinity;", []],
    ["size = 2; next() {}", undefined],
    ["field = 2;", undefined],
  ])("and %s gives %o", ([body, items]) => {
    const value = instanceOf(`${endless}; ${body}`);
    const reading = readingsOf(value).find(({ access }) => access === "[Symbol.iterator]()");
    expect(reading?.read(value)).toEqual(items);
  });
});
