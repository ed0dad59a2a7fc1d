import { expect, test } from "vitest";
import { assertNoLeaks, TestScheduler } from "@tickwise/testing";
import { fail, failureOf, sleep } from "../../support.js";

const run = (body) => new TestScheduler({ maxActions: 1000 }).run(body);

test("a task with a delay of 8000 runs between timers at 4000 and 12,000", async () => {
  const log = [];
  const note = (name) => () => log.push(`${name} ${performance.now()}`);
  await run(async () => {
    setTimeout(note("timer"), 4000);
    void scheduler.postTask(note("task"), { delay: 8000 });
    await sleep(12_000).then(note("timer"));
  });
  expect(log).toEqual(["timer 4000", "task 8000", "timer 12000"]);
});

const PROGRAMS = {
  async priorities() {
    const [log, controller] = [[], new TaskController({ priority: "background" })];
    const post = (name, options) => scheduler.postTask(() => log.push(name), options);
    const tasks = [
      post("background", { priority: "background" }),
      post("usual"),
      post("raised", { signal: controller.signal }),
      post("fixed", { signal: controller.signal, priority: "background" }),
      post("blocking", { priority: "user-blocking" }),
      post("usual too", { delay: 0 }),
    ];
    controller.setPriority("user-blocking");
    await Promise.all(tasks);
    return log;
  },
  "a result": () => scheduler.postTask(() => sleep(2, "result")),
  "an error": () => scheduler.postTask(() => fail(new RangeError("wrong"))),
  "an abort"() {
    const controller = new AbortController();
    const task = scheduler.postTask(() => "ran", { signal: controller.signal, delay: 1e6 });
    controller.abort("aborted");
    return task;
  },
  "an abort by the task itself"() {
    const controller = new AbortController();
    return scheduler.postTask(() => controller.abort("aborted"), { signal: controller.signal });
  },
  "an aborted signal": () =>
    scheduler.postTask(() => "ran", { signal: AbortSignal.abort("early") }),
  "a negative delay": () => scheduler.postTask(() => "ran", { delay: -1 }),
  "an unknown priority": () => scheduler.postTask(() => "ran", { priority: "high" }),
  "no function": () => scheduler.postTask("code"),
  async "a loop that waits for a timer"() {
    const state = { isStopped: false };
    setTimeout(() => (state.isStopped = true), 5);
    while (!state.isStopped) await scheduler.postTask(() => {});
    return "stopped";
  },
};

test.for(Object.keys(PROGRAMS))("the outcome is that of real time, for %s", async (name) => {
  const outcome = () => Promise.allSettled([PROGRAMS[name]()]);
  const real = await outcome();
  expect(await run(outcome)).toEqual(real);
});

test("a task with no delay costs no time, and runs while nothing drives", async () => {
  const clock = new TestScheduler();
  const installed = clock.install();
  try {
    expect(await scheduler.postTask(() => performance.now())).toBe(0);
  } finally {
    installed.uninstall();
  }
});

test("a task that is left is a leak, and an aborted one is not", async () => {
  const [clock, controller] = [new TestScheduler(), new AbortController()];
  await clock.run(() => {
    scheduler
      .postTask(function save() {}, { delay: 500, signal: controller.signal })
      .catch(() => {});
  });
  expect(failureOf(() => assertNoLeaks(clock))).toContain(
    'a scheduler.postTask "save" with a delay of 500 ms, due at 500',
  );
  controller.abort();
  assertNoLeaks(clock);
});
