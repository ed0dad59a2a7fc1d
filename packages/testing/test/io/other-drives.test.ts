import { expect, test } from "vitest";
import { FakeTimeProvider, TestScheduler } from "@tickwise/testing";
import { sleep } from "../support.js";
import { raced, timed } from "./support.js";

/** A browser refuses a second scheduler that installs its time. */
const inner = () => new TestScheduler({ host: false });
const tick = (scheduler, ms) => new Promise((resolve) => scheduler.schedule(resolve, ms));
const ticks = async (scheduler) => {
  for (let i = 0; i < 50; i++) await tick(scheduler, 1000);
};

test("a clock waits while a scheduler that its code drives has work to run", async () => {
  const drives = [
    () => inner().run(ticks),
    () => inner().run(() => inner().run(ticks)),
    (time = new FakeTimeProvider()) => (void ticks(time.scheduler), time.advanceByAsync(60_000)),
  ];
  for (const drive of drives) expect(await timed(() => drive())).toEqual([undefined, 0]);
});

test("it moves when that scheduler waits for it, also through a hold", async () => {
  for (const wait of [(_, promise) => promise, (other, promise) => other.hold(promise)]) {
    const work = () => inner().run((other) => wait(other, sleep(500)).then(() => ticks(other)));
    expect(await timed(work)).toEqual([undefined, 500]);
  }
});

test("two schedulers may drive each other", async () => {
  const work = (outer) =>
    inner().run((other) => outer.advanceByAsync(500).then(() => ticks(other)));
  expect(await raced(work)).toEqual([undefined, 500]);
});
