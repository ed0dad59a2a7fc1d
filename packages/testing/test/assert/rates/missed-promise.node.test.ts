import { mergeMap, of } from "rxjs";
import { expect, test } from "vitest";
import { assertRate, TestScheduler } from "@tickwise/testing";
import "@tickwise/testing/vitest";
import { failureOf } from "../../support.js";

const create = () => of(1, 2).pipe(mergeMap((n) => (n === 1 ? of(n) : Promise.resolve(n))));

test("a rate check fails on a synchronous run that missed a promise, and passes on an async one", async () => {
  const limit = { limit: 2, per: 1000 };
  const missed = new TestScheduler().startScheduler(create);
  expect(failureOf(() => assertRate(missed, limit))).toContain(
    "Events may be missing: at 200 the stream was waiting for a promise that had settled",
  );
  expect(() => expect(missed).not.toHaveRate(limit)).toThrow("Events may be missing");
  assertRate(await new TestScheduler().startSchedulerAsync(create), { ...limit, count: 2 });
});
