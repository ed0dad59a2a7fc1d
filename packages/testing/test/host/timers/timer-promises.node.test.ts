import promises from "node:timers/promises";
import { expect, test } from "vitest";
import { assertNoLeaks } from "@tickwise/testing";
import { holds } from "../../support.js";
import { installed } from "../support.js";

test.for([
  ["scheduler.yield", "setImmediate", true, () => promises.scheduler.yield()],
  ["setImmediate", "setImmediate", false, () => promises.setImmediate("value", { ref: false })],
  [
    "setTimeout",
    "setTimeout",
    true,
    () => promises.setTimeout(5, "value", { signal: new AbortController().signal }),
  ],
])("this %s is a %s, and a leak if it has a ref: %s", ([, kind, isLeak, set]) => {
  using scheduler = installed();
  void set();
  expect(scheduler.pending()).toMatchObject([{ kind }]);
  expect(holds(() => assertNoLeaks(scheduler))).toBe(!isLeak);
  scheduler.start();
});

test("ticks that pass while nobody pulls are all delivered afterwards", async () => {
  using scheduler = installed();
  const ticks = promises.setInterval(10, "tick");
  const pulled = [ticks.next()];
  scheduler.advanceBy(30);
  pulled.push(ticks.next(), ticks.next());
  expect((await Promise.all(pulled)).map(({ value }) => value)).toEqual(["tick", "tick", "tick"]);
  await ticks.return();
  expect(scheduler.pending()).toEqual([]);
});
