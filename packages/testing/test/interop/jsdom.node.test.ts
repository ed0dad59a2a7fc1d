// @vitest-environment jsdom
import { debounceTime, fromEvent, mergeMap } from "rxjs";
import { expect, test } from "vitest";
import { assertMessages, TestScheduler } from "@tickwise/testing";
import { N, sleep } from "../support.js";

test("under jsdom, DOM events, host time and promises share the clock", async () => {
  const [scheduler, input] = [new TestScheduler(), document.createElement("input")];
  scheduler.scheduleAbsolute(210, () => input.dispatchEvent(new Event("input")));
  const create = () =>
    fromEvent(input, "input").pipe(
      debounceTime(100),
      mergeMap(({ type }) => sleep(5, type)),
    );
  assertMessages(await scheduler.startSchedulerAsync(create), [N(315, "input")]);
});

test("under jsdom, the window's timers and frames are virtual", async () => {
  const frame = await new TestScheduler().run(async () => {
    await new Promise((resolve) => window.setTimeout(resolve, 60_000));
    return new Promise((resolve) => window.requestAnimationFrame(resolve));
  });
  expect(frame).toBe(60_016);
});
