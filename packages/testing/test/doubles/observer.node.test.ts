import { from, NEVER, startWith } from "rxjs";
import { expect, test } from "vitest";
import { assertMessages, TestScheduler } from "@tickwise/testing";
import { failureOf } from "../support.js";

test("values throws after a synchronous run that missed a settled promise", async () => {
  const create = () => from(Promise.resolve(1));
  const result = new TestScheduler().startScheduler(create);
  expect(failureOf(() => result.values)).toMatch(
    /^The values may be incomplete: at 200 the stream was waiting .* Use await scheduler.startSchedulerAsync/,
  );
  expect(result.messages).toEqual([]);
  expect((await new TestScheduler().startSchedulerAsync(create)).values).toEqual([1]);
});

test("it does not for a promise that never settles, or another run of the scheduler", () => {
  const scheduler = new TestScheduler();
  const other = scheduler.createObserver();
  NEVER.subscribe(other);
  scheduler.startScheduler(() => from(Promise.resolve(1)));
  expect(other.values).toEqual([]);
  expect(new TestScheduler().startScheduler(() => from(new Promise(() => {}))).values).toEqual([]);
});

test("it throws with some values in, and stops once the promise has been heard", async () => {
  const create = () => from(Promise.resolve(1)).pipe(startWith(0));
  const result = new TestScheduler().startScheduler(create, { disposed: Infinity });
  expect(() => result.values).toThrow("may be incomplete");
  expect(() => assertMessages([], result)).toThrow("expected must be an array of records");
  await Promise.resolve();
  expect(result.values).toEqual([0, 1]);
});
