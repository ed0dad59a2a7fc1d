import { describe, expect, test } from "vitest";
import { Fingerprints } from "../../src/compare/fingerprint.js";
import { fail } from "../support.js";

class Box {
  #held;
  constructor(held) {
    this.#held = held;
  }
  get held() {
    return this.#held;
  }
}
function ordered(...items) {
  const marks = { "@@__IMMUTABLE_ITERABLE__@@": true, "@@__IMMUTABLE_ORDERED__@@": true };
  const prototype = { ...marks, [Symbol.iterator]: () => items.values() };
  return Object.assign(Object.create(prototype), { owner: Symbol() });
}
const alike = (a, b, depth = 5, prints = new Fingerprints()) =>
  prints.of(a, depth) === prints.of(b, depth);

const KINDS = {
  "a field": (x) => ({ x }),
  "a key": (x) => ({ [x]: 1 }),
  "the order of elements": (x) => [x, 3 - x],
  bytes: (x) => Uint8Array.of(x).buffer,
  "a date": (x) => new Date(x),
  "a pattern": (x) => new RegExp(String(x)),
  "a set": (x) => new Set([x]),
  "a map": (x) => new Map([["key", x]]),
  "a getter": (x) => new Box(x),
  "an immutable list": (x) => ordered(x),
};

test.for(Object.keys(KINDS))("%s counts", (name) => {
  const make = KINDS[name];
  expect([alike(make(1), make(1)), alike(make(1), make(2))]).toEqual([true, false]);
});

test.for([
  ["the order of a set", new Set([1, 2]), new Set([2, 1])],
  ["a field that is undefined", { a: 1 }, { a: 1, b: undefined }],
  ["a matcher round a sample", { a: 1 }, expect.objectContaining({ a: 1 })],
  ["what a getter gives beyond two steps", new Box([[[1]]]), new Box([[[2]]])],
])("%s does not", ([, a, b]) => {
  expect(alike(a, b)).toBe(true);
});

test("what equals only itself has a fingerprint of its own, and what throws has 0", () => {
  const prints = new Fingerprints();
  const throwing = Object.defineProperty({}, "a", { get: () => fail("no"), enumerable: true });
  expect([alike(new WeakMap(), new WeakMap()), prints.of(throwing, 3)]).toEqual([false, 0]);
});

test("a value is looked into just as deep as is asked", () => {
  const pairs = [[[[1]], [[2]]], [1, 2].map((a) => expect.objectContaining({ a: [a] }))];
  for (const [a, b] of pairs) expect([alike(a, b, 1), alike(a, b, 2)]).toEqual([true, false]);
});

test("an object that many refer to is read once", () => {
  let reads = 0;
  const shared = Object.defineProperty({}, "a", { get: () => ++reads, enumerable: true });
  new Fingerprints().of([shared, shared, shared], 3);
  expect(reads).toBe(1);
});

describe("fingerprints that pass over matchers", () => {
  test("are not made where there are none", () => {
    expect(new Fingerprints().around([{ a: 1 }])).toBeUndefined();
  });

  test("heed only the plain keys that all samples have, as deep as is asked", () => {
    const samples = [
      { id: 1, at: expect.any(Number), mine: 1 },
      { id: 2, at: expect.any(Number), yours: 1 },
    ];
    const prints = new Fingerprints().around(samples.map((each) => expect.objectContaining(each)));
    const base = { id: [1], at: 1, mine: 1, yours: 1 };
    const changes = [{ at: 2, mine: 2, yours: 2 }, { id: [2] }];
    expect(changes.map((change) => alike(base, { ...base, ...change }, 2, prints))).toEqual([
      true,
      false,
    ]);
    expect(alike(base, { id: [2] }, 1, prints)).toBe(true);
  });
});
