import * as fc from "fast-check";
import { expect, test, vi } from "vitest";
import { matching } from "@tickwise/testing";
import { findDifference } from "../../src/compare/find-difference.js";
import { Fingerprints } from "../../src/compare/fingerprint.js";
import { firstUnpaired } from "../../src/compare/pair-off.js";

const range = (length) => Array.from({ length }, (_, i) => i);
const nest = (depth, leaf, wrap) => range(depth).reduce((inner) => wrap(inner), leaf);

test("sets of matchers are equal exactly when some pairing exists", () => {
  const canPair = (lists, taken = []) =>
    taken.length === lists.length ||
    lists[taken.length].some((n) => !taken.includes(n) && canPair(lists, [...taken, n]));
  const lists = fc.array(fc.uniqueArray(fc.nat(9), { minLength: 2, maxLength: 4 }), {
    minLength: 10,
    maxLength: 10,
  });
  const property = fc.property(lists, (accepted) => {
    const expected = new Set(accepted.map((list) => matching((n) => list.includes(n))));
    expect(!findDifference(new Set(range(10)), expected)).toBe(canPair(accepted));
  });
  fc.assert(property, { seed: 1, numRuns: 200 });
});

const asIs = (member) => member;
test.for([
  ["flat", (id) => id, asIs],
  ["deep", (id) => nest(9, id, (inner) => [inner]), asIs],
  ["two kinds", (id) => Math.sign(id % 2), asIs],
  ["with a matcher", (id) => id, (member) => ({ key: member.key, at: expect.any(Number) })],
  ["in part", (id) => id, ({ key }) => expect.objectContaining({ key })],
])("members in another order are each read a few times: %s", ([, keyOf, expecting]) => {
  let reads = 0;
  const member = (id) => ({
    get key() {
      reads++;
      return keyOf(id);
    },
    at: 0,
  });
  const ids = range(500);
  const actual = (list) => new Set(list.map(member));
  const expected = new Set(ids.toReversed().map(member).map(expecting));
  expect(findDifference(actual(ids), expected)).toBeUndefined();
  expect(findDifference(actual(ids.with(1, 1000)), expected).how).toBe("member");
  expect(reads).toBeLessThan(40 * ids.length);
});

test("a difference deep in nested sets is not looked for again at each level", () => {
  let calls = 0;
  const wrap = (inner) => new Set([inner, ...range(10).map((id) => ({ id }))]);
  const never = matching(() => calls++ < 0);
  expect(findDifference(nest(12, 1, wrap), nest(12, never, wrap)).how).toBe("member");
  expect(calls).toBeLessThan(30);
});

/** The index that is left over, how many pairs were tried, and how many fingerprints were taken. */
function effortFor(wanted, offered) {
  const [fingerprints, tried] = [new Fingerprints(), []];
  const taken = vi.spyOn(fingerprints, "of");
  const fits = (offer, want) => tried.push([offer, want]) && offer === want;
  const left = firstUnpaired(wanted, offered, { fingerprints, fits, isLoose: () => false });
  return [left, tried.length, taken.mock.calls.length];
}

test.for([
  ["in the same order", range(20), range(20), [-1, 20, 0]],
  ["with fewer on offer", range(3), range(2), [2, 4, 0]],
  ["eight in reverse", range(8), range(8).reverse(), [-1, 36, 0]],
  ["nine in reverse", range(9), range(9).reverse(), [-1, 10, 18]],
  ["eight of nine unmatched", range(9), [...range(8).map(String), 8], [0, 10, 18]],
])("members %s take no more effort than they must", ([, wanted, offered, effort]) => {
  expect(effortFor(wanted, offered)).toEqual(effort);
});
