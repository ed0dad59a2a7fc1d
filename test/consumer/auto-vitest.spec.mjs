import { expect, test } from "vitest";
import suites from "./suites.cjs";

suites.auto({ test, expect });

test("an import beside a heartbeat takes no time", async () => {
  const [from, heartbeat] = [Date.now(), setInterval(() => {}, 1000)];
  const { answer } = await import("./lazy.mjs").finally(() => clearInterval(heartbeat));
  expect([answer, Date.now() - from]).toEqual([42, 0]);
});
