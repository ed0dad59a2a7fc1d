import * as fc from "fast-check";
import { expect, test } from "vitest";
import { assertRate } from "@tickwise/testing";
import { timelines } from "@tickwise/testing/fast-check";

// In fast-check 5, `sample` and `assert` give promises.
const sample = async (options?) =>
  fc.sample(timelines(fc.nat(), options), { seed: 8, numRuns: 300 });
const kindsOf = (records) => records.map(({ kind }) => kind).join("");

test.for([
  [undefined, /^N*C$/],
  ["error", /^N*E$/],
  ["never", /^N*$/],
  ["any", /^N*[CE]?$/],
])("records that end in %s are sorted, and keep within their bounds", async ([ending, shape]) => {
  const all = await sample({ from: 10, to: 60, maxLength: 5, ending });
  for (const records of all) {
    const times = records.map(({ time }) => time);
    expect(kindsOf(records)).toMatch(shape);
    expect(times).toEqual(
      times.toSorted((a, b) => a - b).filter((time) => time >= 10 && time <= 60),
    );
  }
  expect(Math.max(...all.map(({ length }) => length))).toBe(5);
});

test("any gives all three endings", async () => {
  expect(
    new Set((await sample({ ending: "any" })).map((records) => records.at(-1)?.kind ?? "N")),
  ).toEqual(new Set("CEN"));
});

test("they are rich in ties and bursts, even over a whole day", async () => {
  const gaps = (await sample({ to: 86_400_000, ending: "never" })).flatMap((records) =>
    records.slice(1).map(({ time }, i) => time - records[i].time),
  );
  expect(gaps.filter((gap) => gap === 0).length / gaps.length).toBeGreaterThan(0.05);
  expect(gaps.filter((gap) => gap > 0 && gap < 1_000_000).length / gaps.length).toBeGreaterThan(
    0.15,
  );
});

test("a counter-example prints as calls, ready to paste", async () => {
  const property = fc.property(timelines(fc.constant("a")), (records) =>
    assertRate(records, { limit: 1, per: 50, allowEmpty: true }),
  );
  await expect(async () => fc.assert(property, { seed: 1 })).rejects.toThrow(
    /\[onNext\(\d+, "a"\), onNext\(\d+, "a"\), onCompleted\(\d+\)\]/,
  );
});

test.for([
  [[1], {}, "values must be a fast-check arbitrary, but got [1]."],
  [fc.nat(), { to: 100 }, "to must be at least from (201), but got 100."],
  [fc.nat(), { maxLength: 0 }, "maxLength must be"],
  [fc.nat(), { ending: "done" }, "ending must be one of"],
])("bad input is refused (%#)", ([values, options, message]) => {
  expect(() => timelines(values, options)).toThrow(message);
});
