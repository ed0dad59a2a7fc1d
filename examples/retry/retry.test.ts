import { expect, test } from "vitest";
import { assertBackoff, assertNoLeaks, FakeTimeProvider, TestScheduler } from "@tickwise/testing";
import { retry } from "./retry.js";

test("an attempt takes 1 s and the first fails: after 1001 and 1050 ms, two attempts and no result", async () => {
  const time = new FakeTimeProvider();
  let [attempts, result] = [0, undefined];
  async function attempt() {
    attempts++;
    await time.delay(1000);
    if (attempts === 1) throw new Error("the first fails");
    return "done";
  }
  void retry(time, attempt).then((value) => (result = value));

  await time.advanceByAsync(1001);
  await time.advanceByAsync(1050);
  expect([attempts, result]).toEqual([2, undefined]);
  await time.advanceByAsync(949);
  expect(result).toBe("done");
  assertNoLeaks(time.scheduler);
});

test("it backs off after each failure, and gives up with the last error", async () => {
  const scheduler = new TestScheduler();
  const time = new FakeTimeProvider({ scheduler });
  const attempt = scheduler.spy(() => time.delay(30).then(() => Promise.reject(new Error("down"))));
  await expect(scheduler.run(() => retry(time, attempt))).rejects.toThrow("down");
  expect(attempt.calls).toHaveLength(4);
  assertBackoff(attempt, { initial: 1000, factor: 2, since: "end" });
});

test("an attempt that hangs times out", async () => {
  const scheduler = new TestScheduler();
  const hanging = () =>
    retry(new FakeTimeProvider({ scheduler }), () => new Promise(() => {}), { attempts: 2 });
  await expect(scheduler.run(hanging)).rejects.toMatchObject({ name: "TimeoutError" });
  expect(scheduler.clock).toBe(11_000);
});
