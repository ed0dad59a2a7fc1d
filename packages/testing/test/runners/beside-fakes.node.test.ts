import { LRUCache } from "lru-cache";
import { afterAll, afterEach, beforeAll, beforeEach, describe, expect, test, vi } from "vitest";
import { TestScheduler } from "@tickwise/testing";
import { useVirtualTime } from "@tickwise/testing/vitest";
import { sleep } from "../support.js";

const real = setTimeout;
afterAll(() => {
  new TestScheduler().install().uninstall();
  expect(setTimeout).toBe(real);
});

describe("fake timers that are turned on inside a run", () => {
  afterEach(() => vi.useRealTimers());

  test.for([1, 2])("can be undone after it (%d)", async () => {
    expect(await new TestScheduler().run(() => sleep(500).then(Date.now))).toBe(500);
    await new TestScheduler().run(() => vi.useFakeTimers());
    expect(vi.isFakeTimers() && "clock" in setTimeout).toBe(true);
  });
});

describe("under useVirtualTime", () => {
  const time = useVirtualTime();

  describe("fake timers from a beforeEach", () => {
    beforeEach(() => void vi.useFakeTimers());
    afterAll(() => void vi.useRealTimers());

    test.for([1, 2])("work, and may be undone late (%d)", () => {
      const fired = vi.fn();
      setTimeout(fired, 100);
      vi.advanceTimersByTime(100);
      expect(fired).toHaveBeenCalled();
    });
  });

  describe("a spy from a beforeAll", () => {
    let spy;
    beforeAll(() => void (spy = vi.spyOn(globalThis, "setTimeout")));
    afterAll(() => spy.mockRestore());

    test("sees the calls, which are virtual", async () => {
      await sleep(3_600_000);
      expect([spy.mock.lastCall[1], time.scheduler.clock]).toEqual([3_600_000, 3_600_000]);
    });
  });

  const cache = new LRUCache({ max: 2, ttl: 50 });
  test.for(["a", "b"])("a shared cache expires what this test sets (%s)", async (key) => {
    cache.set(key, "value");
    await sleep(150);
    expect(cache.get(key)).toBeUndefined();
    expect(cache.set(key, "again").get(key)).toBe("again");
  });

  test("it cannot be called inside a test", () => {
    expect(() => useVirtualTime()).toThrow("useVirtualTime() was called inside a test.");
  });
});
