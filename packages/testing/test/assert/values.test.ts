import * as rx from "rxjs";
import { expect, test } from "vitest";
import { assertValues, matching, TestScheduler } from "@tickwise/testing";
import "@tickwise/testing/vitest";
import { C, E, failureOf, holds, N, warningOf } from "../support.js";

const headlineOf = (...args) => failureOf(() => assertValues(...args)).split("\n")[0];
const values = (...list) => list.map((value, index) => N(10 * index, value));
const LISTS = { complete: [N(5, 1), C(9)], error: [N(5, 1), E(9, "no")], open: [N(5, 1)] };

test("times are ignored, and values compare as in records", () => {
  assertValues([N(3, { id: 1 }), N(70, 2)], [{ id: 1 }, matching((n) => n > 1)]);
});

test.for(Object.keys(LISTS))("a stream that ends as %s passes only for that ending", (ending) => {
  const passing = [undefined, ...Object.keys(LISTS)].filter((wanted) =>
    holds(() => assertValues(LISTS[ending], [1], { ending: wanted })),
  );
  expect(passing).toEqual(ending === "error" ? [ending] : [undefined, ending]);
});

test.for([
  ["error", undefined, 'failed at 9 with "no". If it should, pass { ending: "error" }.'],
  ["open", "complete", "has not ended. It should have completed."],
  ["complete", "open", "completed at 9. It should still be open."],
  ["complete", "error", "completed at 9. It should have failed."],
])("an ending of %s in place of %s is named", ([got, ending, words]) => {
  expect(failureOf(() => assertValues(LISTS[got], [1], { ending }))).toBe(
    `The values are as expected, but the stream ${words}`,
  );
});

test("a difference is shown with the times of what came", () => {
  const actual = [...values({ id: 1 }, { id: 3 }), E(30, "no")];
  expect(failureOf(() => assertValues(actual, [{ id: 1 }, { id: 2 }]))).toBe(
    `Values differ at value 2 of 2: value.id should be 2, but is 3.

   time  expected         actual
      0  next({ id: 1 })  next({ id: 1 })
-        next({ id: 2 })
+    10                   next({ id: 3 })

Also, the stream failed at 30 with "no". If it should, pass { ending: "error" }.`,
  );
});

test.for([
  [[1, 3], [1, 2, 3], "at value 2 of 3: 2 is missing."],
  [[1, 2, 3], [1, 3], "at value 2 of 2: 2 is extra."],
  [[1, 2], [1], "after the 1 expected: 2 is extra."],
  [[2, 1], [1, 2], "at value 1 of 2: 1 is out of order."],
  [[undefined], [], "where none were expected: undefined is extra."],
])("%j is not %j", ([actual, expected, words]) => {
  expect(headlineOf(values(...actual), expected)).toBe(`Values differ ${words}`);
});

test("it has the hints and the guards of assertMessages", async () => {
  const scheduler = new TestScheduler();
  expect(headlineOf(scheduler.createObserver(), [])).toMatch("silent, but time never ran");
  const growing = rx.of(1, 2).pipe(rx.scan((list, n) => (list.push(n), list), []));
  const result = await scheduler.record(growing);
  expect(failureOf(() => assertValues(result, [[1], [1, 2]]))).toContain("{ snapshot: true }");
});

test("a crash fails, also under .not, and is warned of where an error is expected", async () => {
  const result = await new TestScheduler().record(rx.of(null).pipe(rx.map((user) => user.name)));
  expect(failureOf(() => assertValues(result, []))).toContain("Hint: the stream crashed at 0");
  expect(() => expect(result).not.toHaveValues([])).toThrow("the stream crashed at 0");
  expect(warningOf(() => assertValues(result, [], { ending: "error" }))).toMatch(
    /^The error that ended this stream is a crash: TypeError/,
  );
});

test("the matcher passes and fails both ways", () => {
  expect(LISTS.open).toHaveValues([1], { ending: "open" });
  expect(LISTS.open).not.toHaveValues([2]);
  expect(LISTS.open).not.toHaveValues([1], { ending: "complete" });
  expect(LISTS.error).not.toHaveValues([1]);
  expect(() => expect(LISTS.open).toHaveValues([2])).toThrow("value should be 2, but is 1");
  expect(() => expect(LISTS.open).not.toHaveValues([1])).toThrow(
    "Expected the values or the ending to differ, but they are the same.",
  );
  expect(() => expect(LISTS.open).not.toHaveValues([matching((n) => n.a.b)])).toThrow("threw");
});

test.for([
  [[1], [1], undefined, "actual[0] must be a record made by onNext, onError or onCompleted"],
  [[], 1, undefined, "values must be an array, but got 1."],
  [[], [], "complete", 'options must be an object with any of ending, but got "complete".'],
  [
    [],
    [],
    { ending: "done" },
    'ending must be one of "complete", "error", "open", but got "done".',
  ],
])("bad input is refused (%#)", ([actual, expected, options, message]) => {
  expect(() => assertValues(actual, expected, options)).toThrow(message);
});
