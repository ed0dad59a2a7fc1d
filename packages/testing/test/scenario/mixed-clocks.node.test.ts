import { BehaviorSubject, debounceTime } from "rxjs";
import { expect, onTestFinished, test, vi } from "vitest";
import { TestScheduler } from "@tickwise/testing";

test("a delay that comes from the real date gets one warning, which says so", async () => {
  const warn = vi.spyOn(process, "emitWarning").mockImplementation(() => {});
  onTestFinished(() => warn.mockRestore());
  const store = new BehaviorSubject(0);
  const recorded = new TestScheduler({ maxActions: 100 }).record(store.pipe(debounceTime(10)));
  store.next(1);
  await expect(recorded).rejects.toThrow("does not end");
  expect(warn.mock.calls).toEqual([
    [expect.stringContaining("Some code read Date.now() outside the run"), "TickwiseWarning"],
  ]);
});
