import { expect, test } from "vitest";
import { assertNoLeaks, FakeTimeProvider } from "@tickwise/testing";
import { runWorker } from "./worker.js";

function startWorker(jobTakes) {
  const [time, controller, finished] = [
    new FakeTimeProvider({ start: 0 }),
    new AbortController(),
    [],
  ];
  async function job(signal) {
    await time.delay(jobTakes, { signal });
    finished.push(time.now());
  }
  return { time, controller, finished, done: runWorker(time, job, controller.signal) };
}

test("it runs every 10 s", async () => {
  const { time, finished } = startWorker(1000);
  await time.advanceByAsync(31_000);
  expect(finished).toEqual([11_000, 21_000, 31_000]);
});

test("a slow job is followed by one run, not by a backlog", async () => {
  const { time, finished } = startWorker(35_000);
  await time.advanceByAsync(80_000);
  expect(finished).toEqual([45_000, 80_000]);
});

test.for([5000, 10_500])("cancelled at %i, it ends at once and leaves nothing", async (when) => {
  const { time, controller, finished, done } = startWorker(1000);
  await time.advanceByAsync(when);
  controller.abort();
  await done;
  expect(finished).toEqual([]);
  assertNoLeaks(time.scheduler);
});
