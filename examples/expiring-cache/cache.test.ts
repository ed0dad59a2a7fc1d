import { expect, test } from "vitest";
import { FakeTimeProvider } from "@tickwise/testing";
import { ExpiringCache } from "./cache.js";

function setUp() {
  const time = new FakeTimeProvider();
  const cache = new ExpiringCache(time, 3000);
  cache.set("key", "value");
  return { time, cache };
}

test("with a 3 s expiry: a hit after 2 s, a miss after 4 s", () => {
  const { time, cache } = setUp();
  time.advanceBy(2000);
  expect(cache.get("key")).toBe("value");
  time.advanceBy(2000);
  expect(cache.get("key")).toBeUndefined();
});

test("a change of the wall clock expires nothing", () => {
  const { time, cache } = setUp();
  time.setWallClock("2030-01-01");
  expect(cache.get("key")).toBe("value");
});
