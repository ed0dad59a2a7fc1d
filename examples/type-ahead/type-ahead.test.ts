import { expect, test } from "vitest";
import { onCompleted, onNext, TestScheduler } from "@tickwise/testing";
import { explore } from "@tickwise/testing/verify";
import { racyTypeAhead, typeAhead } from "./type-ahead.js";

const endsOnTheLastQuery = (implementation) => (scheduler) => {
  const keys = scheduler.createHotObservable(onNext(210, "r"), onNext(230, "rx"));
  const suggest = (query) =>
    scheduler.createColdObservable(onNext(50, `${query}…`), onCompleted(50));
  const shown = scheduler.startScheduler(() => implementation(keys, suggest));
  expect(shown.values.at(-1)).toBe("rx…");
};

test("mergeMap passes the ordinary test, and explore finds its stale response", async () => {
  endsOnTheLastQuery(racyTypeAhead)(new TestScheduler());
  await expect(
    explore(endsOnTheLastQuery(racyTypeAhead), { lateness: 50, seed: 1 }),
  ).rejects.toThrow("fails when the first cold source's record at +50 arrives 21 ms late");
});

test("switchMap passes on every schedule", () =>
  explore(endsOnTheLastQuery(typeAhead), { lateness: 50, seed: 1 }));
