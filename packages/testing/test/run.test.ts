import { expect, onTestFinished, test } from "vitest";
import { assertNoLeaks, TestScheduler } from "@tickwise/testing";
import { beStrict, fail, sleep, withoutPlaces } from "./support.js";

const realSetTimeout = setTimeout;
const realWork = (value?) => new Promise((resolve) => realSetTimeout(resolve, 2, value));
const never = new Promise(() => {});
const stallOf = (run) =>
  run.then(
    () => "no stall",
    ({ message }) => withoutPlaces(message),
  );

test("run moves the clock whenever everything waits, and resolves as the body does", async () => {
  const scheduler = new TestScheduler();
  const result = await scheduler.run(async () => {
    await Promise.all([sleep(100), sleep(3_600_000)]);
    return sleep(5, "done");
  });
  expect([result, scheduler.clock]).toEqual(["done", 3_600_005]);
  assertNoLeaks(scheduler);
});

// vitest fails the whole run on an unhandled rejection, so that half needs no assertion here.
test("a body that rejects at 250 gives that rejection, with the clock at 250", async () => {
  const [scheduler, error] = [new TestScheduler(), new Error("at 250")];
  const body = async () => {
    void sleep(900);
    await sleep(250);
    throw error;
  };
  await expect(scheduler.run(body)).rejects.toBe(error);
  expect(scheduler.clock).toBe(250);
});

test("an error in a timer rejects the run", async () => {
  const body = () => (setTimeout(fail, 10, new Error("in a timer")), sleep(100));
  await expect(new TestScheduler().run(body)).rejects.toThrow("in a timer");
});

test("the body may use the drives, and the clock moves only as far as they say", async () => {
  await new TestScheduler().run(async (scheduler) => {
    const log = [];
    setInterval(() => log.push(Date.now()), 100);
    await scheduler.advanceByAsync(250);
    expect([log, scheduler.clock]).toEqual([[100, 200], 250]);
    scheduler.advanceBy(50);
    scheduler.stop();
    await scheduler.run(() => sleep(120));
    await sleep(100);
    expect(log).toEqual([100, 200, 300, 400, 500]);
  });
});

test("an endless interval beside a body that never settles meets the limit", async () => {
  const body = () => (setInterval(() => {}, 100), never);
  await expect(new TestScheduler({ maxActions: 100 }).run(body)).rejects.toThrow(
    "run() does not end",
  );
});

test("hold keeps the clock still until real work settles, while work due now runs", async () => {
  const scheduler = new TestScheduler();
  const winner = await scheduler.run(() => {
    const due = new Promise((resolve) => scheduler.scheduleAbsolute(0, resolve));
    return Promise.race([scheduler.hold(due.then(() => realWork("real"))), sleep(1, "virtual")]);
  });
  expect([winner, scheduler.clock]).toEqual(["real", 0]);
});

test("a held rejection passes through, and frees the clock", async () => {
  const scheduler = new TestScheduler();
  const held = scheduler
    .hold(realWork().then(() => fail(new Error("io"))))
    .catch(({ message }) => [message, scheduler.clock]);
  await scheduler.advanceByAsync(100);
  expect([await held, scheduler.clock]).toEqual([["io", 0], 100]);
});

test("real work that is not held wakes an idle run", async () => {
  const scheduler = new TestScheduler({ stallTimeout: Infinity });
  await scheduler.run(() => realWork().then(() => sleep(10)));
  expect(scheduler.clock).toBe(10);
});

test("a synchronous drive cannot move a held clock", () => {
  const scheduler = new TestScheduler();
  void scheduler.hold(never);
  scheduler.advanceBy(0);
  expect(() => scheduler.advanceBy(1)).toThrow(
    /^advanceBy\(\) cannot move the clock from 0: it is held for real I\/O\.\n\n {2}- a promise held at \S+run.test.ts[\d:]+\n\nAwait the held promise first, or use an async drive, which waits for it\.$/,
  );
});

test("a body that nothing settles stalls, with the lines to look at", async () => {
  const run = new TestScheduler({ stallTimeout: 5 }).run(() => sleep(30).then(() => never));
  expect((await stallOf(run)).replace(/\S*support.ts:\d+:\d+/, "SLEEP")).toMatchInlineSnapshot(`
    "run() stalled at 30: nothing made progress for 5 ms of real time.

    Waiting for the body, started at HERE. No work is queued.
    The last work to run was scheduled at SLEEP

    Look for a promise that nothing settles, a stream that never completes, or a timer function that was captured before the install. For real I/O, use hold(promise), and raise stallTimeout if it is slow."
  `);
  expect(await stallOf(new TestScheduler({ stallTimeout: 5 }).run(() => never))).toContain(
    "No work is queued.\n\nLook for",
  );
});

test("a hold that needs virtual time stalls, and the scheduler can go on", async () => {
  const scheduler = new TestScheduler({ stallTimeout: 5 });
  const run = scheduler.run(() =>
    scheduler.hold(new Promise((resolve) => setTimeout(() => resolve(1), 100))),
  );
  expect(await stallOf(run)).toMatchInlineSnapshot(`
    "run() stalled at 0: nothing made progress for 5 ms of real time.

    Waiting for:
      - a promise held at HERE

    Unable to run meanwhile:
      - a setTimeout with a delay of 100 ms, due at 100, scheduled at HERE

    If the held promise needs a virtual timer, hold only the real I/O inside it. If the I/O is just slow, raise stallTimeout."
  `);
  scheduler.start();
  expect(scheduler.clock).toBe(100);

  void scheduler.hold(never);
  expect(await stallOf(scheduler.advanceByAsync(1))).toMatch(/held at HERE\n\nIf the held promise/);
});

test("bad input is refused", async () => {
  await expect(new TestScheduler().run(never)).rejects.toThrow("body must be a function");
  expect(() => new TestScheduler().hold(() => {})).toThrow("promise must be a promise");
});

test("a body that ends without awaiting its advance gets a warning", async () => {
  onTestFinished(beStrict());
  const forgetful = new TestScheduler().run((scheduler) => void scheduler.advanceByAsync(10));
  await expect(forgetful).rejects.toThrow(
    "The body of run() ended before advanceByAsync() had run anything, so its checks came too early. Await that call.",
  );
  // This one awaits what the advance brings about.
  await new TestScheduler().run((scheduler) => (void scheduler.advanceByAsync(10), sleep(5)));
});
