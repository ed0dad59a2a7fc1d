import promises from "node:timers/promises";
import { expect, test } from "vitest";
import { installed } from "./support.js";

test("each promise form is a timer of its kind, which is the code's unless it has no ref", () => {
  using host = installed();
  const { signal } = new AbortController();
  void promises.scheduler.yield();
  void promises.setImmediate("value", { ref: false });
  void promises.setTimeout(5, "value", { signal });
  const tasks = host.engine.queued().map(({ task }) => task.describe());
  expect(tasks.map(({ kind, owner }) => `${kind} ${owner}`)).toEqual([
    "setImmediate code",
    "setImmediate background",
    "setTimeout code",
  ]);
  host.scheduler.start();
});

test("ticks that pass while nobody pulls are all delivered afterwards", async () => {
  using host = installed();
  const ticks = promises.setInterval(10, "tick");
  const pulled = [ticks.next()];
  host.scheduler.advanceBy(30);
  pulled.push(ticks.next(), ticks.next());
  expect((await Promise.all(pulled)).map(({ value }) => value)).toEqual(["tick", "tick", "tick"]);
  await ticks.return();
  expect(host.engine.queued()).toEqual([]);
});
