// What Bun and Deno do differently, imitated in Node. The consumer checks run the real ones.
import timers from "node:timers";
import { promisify } from "node:util";
import { promiseHooks } from "node:v8";
import { timer } from "rxjs";
import { expect, onTestFinished, test, vi } from "vitest";
import { assertMessages, TestScheduler } from "@tickwise/testing";
import { C, N } from "../support.js";

test.for(["onInit", "onSettled"])("startScheduler works where promiseHooks.%s throws", (name) => {
  const hook = vi.spyOn(promiseHooks, name).mockImplementation(() => {
    throw new Error("not implemented");
  });
  onTestFinished(() => hook.mockRestore());
  const result = new TestScheduler().startScheduler(() => timer(50));
  assertMessages(result, [N(250, 0), C(250)]);
  expect(hook).toHaveBeenCalledOnce();
});

test("promisified timers are virtual where timers.promises is a copy of the module", async () => {
  const original = Object.getOwnPropertyDescriptor(timers, "promises");
  const copy = { ...timers.promises };
  Object.defineProperty(timers, "promises", { value: copy, writable: true });
  onTestFinished(() => void Object.defineProperty(timers, "promises", original));

  const scheduler = new TestScheduler();
  await scheduler.run(() => promisify(setTimeout)(5));
  expect(scheduler.clock).toBe(5);
  expect(timers.promises).toBe(copy);
});
