// On an imitation of zone.js. loaded-first.process.test.ts uses the real one, which patches its whole process.
import { expect, test, vi } from "vitest";
import { withGlobals } from "../imitation/globals.js";
import { installed } from "../host/support.js";

function zone() {
  const [log, tasks] = [[], []];
  const current = {
    scheduleMacroTask(source, callback, { isPeriodic, delay }, schedule, cancel) {
      const task = { state: "scheduled", cancel, invoke };
      function invoke(...args) {
        task.state = "running";
        log.push(`run ${source}`);
        callback(...args);
        if (task.state === "running") task.state = isPeriodic ? "scheduled" : "notScheduled";
      }
      schedule();
      log.push(`${source} ${isPeriodic ? "every" : "after"} ${delay}`);
      return (tasks[tasks.length] = task);
    },
    cancelTask(task) {
      task.state = "notScheduled";
      log.push("cancel");
      task.cancel();
    },
  };
  withGlobals({ Zone: { current } });
  return { log, tasks, current };
}

test.for([
  ["runs", () => setTimeout(() => {}, 5), ["setTimeout after 5", "run setTimeout"]],
  ["is cleared", () => clearTimeout(setTimeout(() => {}, 5)), ["setTimeout after 5", "cancel"]],
  [
    "is refreshed in time",
    () => setTimeout(() => {}, 5).refresh(),
    ["setTimeout after 5", "run setTimeout"],
  ],
  [
    "clears itself",
    () => {
      const timer = setTimeout(() => clearTimeout(timer), 5);
    },
    ["setTimeout after 5", "run setTimeout"],
  ],
  [
    "refreshes itself",
    () => {
      const timer = setTimeout(() => Date.now() < 10 && timer.refresh(), 5);
    },
    ["setTimeout after 5", "run setTimeout", "setTimeout after 5", "run setTimeout"],
  ],
  [
    "repeats, and then clears itself",
    () => {
      const timer = setInterval(() => (Date.now() < 10 ? timer.refresh() : timer.close()), 5);
    },
    ["setInterval every 5", "run setInterval", "run setInterval", "cancel"],
  ],
  [
    "is an animation frame",
    () => requestAnimationFrame(() => {}),
    ["requestAnimationFrame after undefined", "run requestAnimationFrame"],
  ],
])("the zone hears of a timer that %s", ([, set, expected]) => {
  const { log } = zone();
  using scheduler = installed();
  set();
  scheduler.start();
  expect(log).toEqual(expected);
});

test("a timer that the zone cancels does not run", () => {
  const [{ tasks, current }, callback] = [zone(), vi.fn()];
  using scheduler = installed();
  setTimeout(callback, 5);
  current.cancelTask(tasks[0]);
  scheduler.start();
  expect(callback).not.toHaveBeenCalled();
});

test("a stand-in that zone.js has wrapped itself makes no second task", () => {
  const { log } = zone();
  using _ = installed();
  withGlobals({ __zone_symbol__setTimeout: setTimeout });
  setTimeout(() => {}, 5);
  setInterval(() => {}, 5);
  expect(log).toEqual(["setInterval every 5"]);
});

test("fakeAsync does not hear of a timer, which it would run on its own clock", () => {
  const [{ log, current }, callback] = [zone(), vi.fn()];
  current.get = (key) => key === "FakeAsyncTestZoneSpec";
  using scheduler = installed();
  setTimeout(callback, 5);
  scheduler.start();
  expect([log, callback.mock.calls.length]).toEqual([[], 1]);
});

test("an install puts back the stand-ins that fakeAsync has taken away", () => {
  zone();
  const real = setTimeout;
  {
    using _ = installed();
    globalThis.setTimeout = real;
    using scheduler = installed();
    setTimeout(() => {}, 5);
    expect(scheduler.pending()).toHaveLength(1);
  }
  expect(setTimeout).toBe(real);
});
