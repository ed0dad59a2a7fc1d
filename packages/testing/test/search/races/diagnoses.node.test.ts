import { expect, onTestFinished, test, vi } from "vitest";
import { TestScheduler } from "@tickwise/testing";
import { explore } from "@tickwise/testing/fast-check";
import { fail, N, sleep } from "../../support.js";
import { failure, firstLine } from "./support.js";

const never = () => new Promise(() => {});
const call = (scheduler) => scheduler.createService(() => {}).named("get")();

test("state that survives is named, with the first schedule that failed", async () => {
  let isBroken = false;
  const body = async (scheduler) => {
    await call(scheduler);
    isBroken ||= scheduler.clock > 50;
    return !isBroken;
  };
  const { message, replay } = await failure(body);
  expect(message).toMatch(/^State survives between runs[^]*fails when the first call of get/);
  isBroken = false;
  expect(firstLine(await failure(body, { replay }))).toContain("the first call of get");
});

test("so it is where no change matters", async () => {
  let runs = 0;
  const { message } = await failure((each) => (each.createHotObservable(N(1, 1)), ++runs < 3));
  expect(message).toMatch(/^State survives between runs[^]*found in run 3/);
  expect(message).not.toContain("fails as written");
});

test("a stuck body beside a heartbeat is shrunk with short runs, and a deadlock suggested", async () => {
  let beats = 0;
  const body = async (scheduler) => {
    setInterval(() => beats++, 1000);
    await call(scheduler);
    if (scheduler.clock > 40) await never();
  };
  const scheduler = { maxActions: 10_000 };
  const { message, replay } = await failure(body, { scheduler });
  expect(message).toMatch(/does not end[^]*setInterval[^]*deadlock/);
  expect(replay).toBe("v1:s1.1+40");
  expect(beats).toBeLessThan(30_000);
  expect((await failure(body, { replay, scheduler })).message).toContain("deadlock");
});

test("a body that is far longer under some schedules passes", async () => {
  const body = async (scheduler) => {
    await call(scheduler);
    if (scheduler.clock > 40) for (let i = 0; i < 3000; i++) await sleep(1);
  };
  await expect(explore(body, { seed: 1, runs: 6 })).resolves.toBeUndefined();
});

test("a run that is long and slow is warned of once", async () => {
  const warn = vi.spyOn(console, "warn").mockImplementation(() => {});
  onTestFinished(() => warn.mockRestore());
  const body = async (scheduler) => {
    await call(scheduler);
    if (scheduler.clock > 40) while (warn.mock.calls.length === 0) await sleep(1);
  };
  await explore(body, { seed: 1, runs: 10, scheduler: { maxActions: 1e9 } });
  expect(warn.mock.calls).toEqual([[expect.stringMatching(/call of get takes[^]*deadlock/)]]);
});

test("an assertion in a detached then fails the run, with a replay", async () => {
  const emit = Reflect.get(process, "emit");
  const body = async (scheduler) => {
    void call(scheduler).then(() => expect(scheduler.clock).toBeLessThan(50));
    await sleep(20);
  };
  const { message, replay, cause } = await failure(body);
  expect([replay, cause.name]).toEqual(["v1:s1.1+49", "AssertionError"]);
  expect(message).toContain("a rejection which nothing handled");
  expect(await failure(body, { replay })).toMatchObject({ replay });
  expect(Reflect.get(process, "emit")).toBe(emit);
});

const wrong = () => expect(1).toBe(2);
const bug = () => fail(new Error("bug"));

test.for([
  [
    "an assertion after a test promise",
    (each) => void Promise.resolve(each.createResolvedPromise(10)).then(wrong),
    {},
  ],
  ["any error beside a service", (each) => (void call(each).then(bug), sleep(5)), {}],
  ["any error beside late timers", () => (void sleep(1).then(bug), sleep(5)), { timerLateness: 1 }],
])("a rejection that nothing handles fails the run: %s", async ([, body, options]) => {
  expect((await failure(body, options)).message).toMatch(
    /^The test fails as written[^]*a rejection which nothing handled/,
  );
});

test("the rejections of other code still reach the runner", async () => {
  const listeners = process.listeners("unhandledRejection");
  const heard = [];
  process.removeAllListeners("unhandledRejection").on("unhandledRejection", (e) => heard.push(e));
  onTestFinished(() => {
    process.removeAllListeners("unhandledRejection");
    for (const listener of listeners) process.on("unhandledRejection", listener);
  });
  let release;
  void new Promise((resolve) => (release = resolve)).then(() => fail("outside"));
  await explore((scheduler) => call(scheduler).then(release), { runs: 2 });
  expect(heard).toEqual(["outside"]);
});

test("a service that is never called, or timerLateness with no timer, is nothing to vary", async () => {
  const unused = (scheduler) => void scheduler.createService(() => {});
  expect(firstLine(await failure(unused, { runs: 3 }))).toMatch(/nothing to vary.*no run called/);
  const options = { runs: 3, timerLateness: 5 };
  expect(firstLine(await failure(() => {}, options))).toMatch(
    /nothing to vary.*no run set a timer/,
  );
  await explore(unused, { ...options, allowEmpty: true });
  await explore((scheduler) => void scheduler.createColdObservable(N(1, 1)), options);
});

test("a service of another scheduler is named as such", async () => {
  const save = new TestScheduler().createService(() => {}).named("save");
  const { message } = await failure(() => save());
  expect(message).toContain("first call of save has no answer: that service belongs to another");
  expect(message).not.toContain("deadlock");

  let kept;
  const stale = await failure((scheduler) => (kept ??= scheduler.createService(() => {}))());
  expect(stale.message).toContain("belongs to the scheduler of another run");
});

test("a crash that follows from a call in flight fails the run", async () => {
  const { message } = await failure((scheduler) => {
    const load = scheduler.createService(() => null, { latency: [10, 2000] });
    void load().then((user) => user.name);
  });
  expect(message).toContain("a rejection which nothing handled");
});
