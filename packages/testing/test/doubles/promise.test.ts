import { from } from "rxjs";
import { expect, test } from "vitest";
import { assertMessages, TestScheduler } from "@tickwise/testing";
import { C, E, fail, N } from "../support.js";

test("from(createResolvedPromise(201, 1)) in a synchronous run", () => {
  const scheduler = new TestScheduler();
  const promise = scheduler.createResolvedPromise(201, 1);
  assertMessages(
    scheduler.startScheduler(() => from(promise)),
    [N(201, 1), C(201)],
  );
});

test("from(createRejectedPromise(201, reason)) in a synchronous run", () => {
  const [scheduler, reason] = [new TestScheduler(), new Error("reason")];
  const promise = scheduler.createRejectedPromise(201, reason);
  assertMessages(
    scheduler.startScheduler(() => from(promise)),
    [E(201, reason)],
  );
});

test("it chains values, errors and other promises", () => {
  const [scheduler, log] = [new TestScheduler(), []];
  void scheduler
    .createResolvedPromise(10, 1)
    .then((n) => scheduler.createResolvedPromise(30, n + 1))
    .catch(() => log.push("not called"))
    .then((n) => fail(n + 1))
    .then(() => log.push("not called"))
    .finally(() => scheduler.createResolvedPromise(50, "ignored"))
    .catch((n) => log.push([n, scheduler.clock]));
  scheduler.start();
  expect(log).toEqual([[3, 50]]);
});

test("it serves late handlers, and settles a long chain on a flat stack", () => {
  const [scheduler, log] = [new TestScheduler(), []];
  let chain = scheduler.createResolvedPromise(10, 0);
  for (let i = 0; i < 20_000; i++) chain = chain.then((n) => n + 1);
  scheduler.advanceTo(99);
  void chain.then((n) => log.push(n));
  expect(log).toEqual([20_000]);
});

test("an error at the end of a chain comes out of the drive", () => {
  const scheduler = new TestScheduler();
  void scheduler.createResolvedPromise(10, 1).then(() => fail(new Error("lost otherwise")));
  expect(() => scheduler.start()).toThrow("lost otherwise");
});

test("it can be awaited in an async run", async () => {
  const scheduler = new TestScheduler();
  expect(
    await scheduler.run(async () => [
      await scheduler.createResolvedPromise(70, "a"),
      scheduler.clock,
    ]),
  ).toEqual(["a", 70]);
  await expect(
    scheduler.run(() => scheduler.createRejectedPromise(90, new Error("no"))),
  ).rejects.toThrow("no");
});
