import { expect, test } from "vitest";
import { digestOf, relativeTo } from "../../src/variation/sites.js";

test("a digest never changes, since stored replays hold it", () => {
  expect(digestOf("abc", 12)).toBe("ba7816bf8f01");
});

test("a path and its URL have one name, in any checkout", () => {
  expect(relativeTo("/a", "/a/src/my cache.js")).toBe("src/my cache.js");
  expect(relativeTo("/b", "file:///b/src/my%20cache.js?v=2")).toBe("src/my cache.js");
});
