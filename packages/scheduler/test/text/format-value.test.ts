import { of } from "rxjs";
import { expect, test } from "vitest";
import {
  bulletList,
  countOf,
  formatAccess,
  formatMs,
  formatValue,
} from "@tickwise/scheduler/internal/helpers";

class Point {
  x = 1;
}
const cycle = { name: "a" };
cycle.self = cycle;

test.for(
  [
    [NaN, "NaN"],
    [-0, "-0"],
    [1n, "1n"],
    [null, "null"],
    [undefined, "undefined"],
    ["1", '"1"'],
    ["a\u00a0b\u200b\n", String.raw`"a\u{a0}b\u{200b}\n"`],
    [Symbol("s"), "Symbol(s)"],
    [function named() {}, "[Function named]"],
    [[() => {}], "[[Function (anonymous)]]"],
    [{ a: 1, "b c": [2], [Symbol("s")]: {} }, '{ a: 1, "b c": [2], Symbol(s): {} }'],
    [Object.create(null), "{}"],
    [new Point(), "Point { x: 1 }"],
    [new Date(0), "Date(1970-01-01T00:00:00.000Z)"],
    [/a/g, "/a/g"],
    [new URL("https://example.com"), "URL(https://example.com/)"],
    [Object(1), "Number(1)"],
    [new Set([1]), "Set {1}"],
    [new Map([["a", 1]]), 'Map {"a" => 1}'],
    [Uint8Array.of(1, 2), "Uint8Array [1, 2]"],
    [Uint8Array.of(1).buffer, "ArrayBuffer [1]"],
    [new TypeError("bad", { cause: 1 }), 'TypeError("bad") { cause: 1 }'],
    [of(1), "[Observable]"],
    [cycle, '{ name: "a", self: [Circular] }'],
    [[[[[[1]]]]], "[[[[[…]]]]]"],
    [Array.from({ length: 11 }, () => 0), "[0, 0, 0, 0, 0, 0, 0, 0, 0, 0, …]"],
    [expect.any(Number), "Any<Number>"],
    [expect.objectContaining({ a: 1 }), "ObjectContaining({ a: 1 })"],
  ].map(([value, text]) => ({ value: () => value, text })),
)("writes $text", ({ value, text }) => {
  expect(formatValue(value())).toBe(text);
});

test("cuts a long value, and survives one that throws", () => {
  expect(formatValue("abcdefgh", 6)).toBe('"abcd…');
  const { proxy, revoke } = Proxy.revocable({}, {});
  revoke();
  expect(formatValue(proxy)).toBe("[a value that throws when it is read]");
});

test("writes keys, counts, times and lists", () => {
  expect(["a", "12", "a b"].map(formatAccess)).toEqual([".a", "[12]", '["a b"]']);
  expect([countOf(1, "leak"), countOf(1234567, "leak")]).toEqual(["1 leak", "1,234,567 leaks"]);
  expect([0.1 + 0.2, 1000 / 3, 1e-9, Infinity].map(formatMs)).toEqual([
    "0.3",
    "333.333333",
    "1e-9",
    "Infinity",
  ]);
  expect(bulletList([1, 2, 3], String, 2)).toBe("  - 1\n  - 2\n  … and 1 more");
});
