// Every test here fails on purpose, on the line marked FAILS. See ../runners.process.test.ts.
import { timer } from "rxjs";
import { aroundEach, describe, expect } from "vitest";
import { assertMessages, onNext } from "@tickwise/testing";
import { test, useVirtualTime } from "@tickwise/testing/vitest";

// vitest sets up automatic fixtures before this, and so before the hook that gives a test its scope.
aroundEach((runTest) => runTest());

test("assertion", ({ scheduler }) => {
  const result = scheduler.startScheduler(() => timer(10));
  assertMessages(result, [onNext(200, 0)]); // FAILS assertion
});

test("long", () => {
  const records = (shift) => Array.from({ length: 100_000 }, (_, i) => onNext(2 * i + shift, i));
  assertMessages(records(1), records(0)); // FAILS long
});

test("matcher", () => {
  expect([0, 1]).toHaveRate({ limit: 1, per: 10 }); // FAILS matcher
});

test("negated", () => {
  expect([onNext(1, 1)]).not.toHaveMessages([onNext(1, 1)]); // FAILS negated
});

test.concurrent("leak", ({ scheduler }) => {
  setTimeout(() => {}, 30_000); // FAILS leak
  scheduler.advanceBy(5);
});

test.concurrent("unhandled", ({ scheduler }) => {
  timer(5).subscribe(() => expect(1).toBe(2)); // FAILS unhandled
  scheduler.advanceBy(5);
});

test("undriven", { timeout: 50 }, async ({ scheduler }) => {
  scheduler.advanceBy(0);
  await new Promise((resolve) => setTimeout(resolve, 10)); // FAILS undriven
});

test("unawaited run", ({ scheduler }) => {
  void scheduler.run(() => new Promise((resolve) => setTimeout(resolve, 10)));
});

test("unawaited drive", ({ scheduler }) => {
  void scheduler.advanceByAsync(10);
});

test.extend({ early: [({ scheduler: _scheduler }, use) => use(), { auto: true }] })(
  "early leak",
  () => void setTimeout(() => {}, 30_000),
);

describe("under useVirtualTime", () => {
  useVirtualTime();

  test("own clock's leak", () => {
    setInterval(() => {}, 30_000); // FAILS own clock's leak
  });
});
