import { expect, test } from "vitest";
import {
  assertAdmission,
  assertBackoff,
  assertNoNeedlessWait,
  assertRate,
  assertSpacing,
  TestScheduler,
} from "@tickwise/testing";
import { failureOf, holds, warningOf } from "../../support.js";

const NOON = Date.UTC(2025, 5, 1, 12);
const LIMIT = { limit: 2, per: 1000 };
const FACTORS = { s: 0.001, ms: 1, us: 1000, ns: 1e6 };
const inUnit = (unit, offsets) => offsets.map((ms) => (NOON + ms) * FACTORS[unit]);

test.for(Object.keys(FACTORS))("times in %s are read rightly, with no warning", (unit) => {
  expect(holds(() => assertRate(inUnit(unit, [0, 100, 999]), { ...LIMIT, unit }))).toBe(false);
  const times = inUnit(unit, [0, 100, 1000]);
  expect(warningOf(() => assertRate(times, { ...LIMIT, unit }))).toBeUndefined();
  assertSpacing(times, { min: 100, max: 900, unit });
  assertAdmission(
    times.map((time) => ({ time, allowed: true })),
    { ...LIMIT, unit },
  );
});

test("the ends of calls have the unit too, and dates have none", () => {
  const calls = [0, 2, 5].map((time) => ({ time, end: time + 1 }));
  assertBackoff(calls, { initial: 1000, factor: 2, since: "end", unit: "s" });
  assertSpacing([NOON / 1000, new Date(NOON + 500)], { min: 500, max: 500, unit: "s" });
});

test.for([
  [inUnit("us", [0, 100, 200]), "look like microseconds since 1970", '{ unit: "us" }'],
  [inUnit("ns", [0, 100, 200]), "look like nanoseconds since 1970", '{ unit: "ns" }'],
  [inUnit("s", [0, 100]), "look like seconds since 1970", '{ unit: "s" }'],
  [[0, 100, new Date(NOON)], "lie decades apart", "on one scale"],
  [[0, 100, NOON], "lie decades apart", "on one scale"],
])("a pass on %j is warned of, unless the unit is stated", ([times, doubt, advice]) => {
  const warning = warningOf(() => assertRate(times, LIMIT));
  expect(warning).toContain(`This check passed, but the times ${doubt}`);
  expect(warning).toContain(advice);
  expect(warningOf(() => assertRate(times, { ...LIMIT, unit: "ms" }))).toBeUndefined();
});

test("a failure gets the doubt as a hint", () => {
  expect(failureOf(() => assertRate(inUnit("s", [0, 5000, 10_000]), LIMIT))).toContain(
    "Hint: the times look like seconds since 1970",
  );
});

test("what the kit recorded is in milliseconds, however late", () => {
  const scheduler = new TestScheduler();
  const spy = scheduler.spy();
  scheduler.advanceTo(NOON / 1000);
  spy();
  expect(warningOf(() => assertRate(spy, LIMIT))).toBeUndefined();
  expect(() => assertRate(spy, { ...LIMIT, unit: "s" })).toThrow(
    'unit must be "ms" for an observer or a spy, but got "s".',
  );
});

test("an unknown unit is refused", () => {
  expect(() => assertRate([1], { ...LIMIT, unit: "sec" })).toThrow(
    'unit must be one of "s", "ms", "us", "ns", but got "sec".',
  );
});

test("a needless wait is found in seconds too, and a pass in an unstated unit is warned of", () => {
  const [asked, late] = [inUnit("s", [0, 0]), inUnit("s", [0, 500])];
  expect(failureOf(() => assertNoNeedlessWait(asked, late, { ...LIMIT, unit: "s" }))).toContain(
    "500 ms",
  );
  expect(warningOf(() => assertNoNeedlessWait(asked, late, { ...LIMIT, tolerance: 1 }))).toContain(
    "look like seconds",
  );
});

test("a bigint is a time once it has a unit", () => {
  const passes = (gap) => holds(() => assertSpacing([0n, gap], { min: 100, unit: "ns" }));
  expect([100_000_000n, 99_000_000n].map(passes)).toEqual([true, false]);
  expect(() => assertSpacing([0n, 1n], { min: 100 })).toThrow("events[0] must be");
});
