// Bodies that would pass under explore without checking what they seem to.
import * as rx from "rxjs";
import { describe, expect, onTestFinished, test } from "vitest";
import { explore } from "@tickwise/testing/verify";
import { beStrict, fail, N, sleep } from "../../support.js";

const QUICK = { runs: 10, seed: 1 };
const wrong = () => expect(1).toBe(2);

describe("work that is queued when the body ends", () => {
  test.for([
    (source) => source.subscribe(wrong),
    (source) => source.pipe(rx.delay(60_000), rx.debounceTime(10)).subscribe(wrong),
    (_, scheduler) => scheduler.scheduleAbsolute(500, wrong),
    () => setTimeout(() => setTimeout(wrong, 10), 10),
    (source) => source.pipe(rx.take(1), rx.repeat(150), rx.last()).subscribe(wrong),
    (_, scheduler) => scheduler.createResolvedPromise(500).then(wrong),
  ])("fails the run if it holds a failing assertion (%#)", async (leave) => {
    const body = (scheduler) => void leave(scheduler.createColdObservable(N(10, 1)), scheduler);
    await expect(explore(body, QUICK)).rejects.toThrow(
      /fails as written[^]*expected 1 to be 2[^]*still queued when the body ended/,
    );
  });

  test("is varied too", async () => {
    const body = (scheduler) =>
      void scheduler
        .createColdObservable(N(10, 1))
        .subscribe(() => expect(scheduler.clock).toBe(10));
    await expect(explore(body, { ...QUICK, lateness: 5 })).rejects.toThrow("arrives 1 ms late");
  });

  test.for([
    () => setTimeout(() => fail(new Error("a deadline that nobody cleared")), 10),
    () => setInterval(() => {}, 1),
    function poll() {
      setTimeout(poll, 1);
    },
    (source) => source.pipe(rx.take(1), rx.repeat()).subscribe(),
  ])("does not fail it otherwise, and ends (%#)", (leave) =>
    explore((scheduler) => void leave(scheduler.createColdObservable(N(10, 1))), { runs: 2 }),
  );
});

describe("warnings", () => {
  const strictly = (body, options?) => (
    onTestFinished(beStrict()),
    explore(body, { ...QUICK, ...options })
  );

  test("a body that returns an observable", async () => {
    const body = (scheduler) => scheduler.createColdObservable(N(10, 1)).pipe(rx.tap(wrong));
    await expect(strictly(body)).rejects.toThrow(
      "returned an observable, which nothing subscribes to",
    );
  });

  test("but not one that returns its test source", () =>
    strictly((scheduler) => scheduler.createColdObservable(N(10, 1))));

  test("a body whose only draw changes no timing", async () => {
    const body = async () => sleep(10, `id-${Math.random()}`);
    await expect(strictly(body)).rejects.toThrow("no timing was varied");
  });

  test.for([
    [() => sleep(Math.random() * 100), {}],
    [() => sleep(10, Math.random()), { timerLateness: 5 }],
    [() => sleep(10, Math.random()), { allowEmpty: true }],
    [() => sleep(10, Math.random()), { runs: 1 }],
    [(scheduler) => sleep(10, scheduler.createResolvedPromise(5)), {}],
  ])("but not one whose timing varies, or that says so (%#)", ([body, options]) =>
    strictly(body, options),
  );
});
