import { once } from "node:events";
import { createServer } from "node:http";
import Bottleneck from "bottleneck";
import {
  afterAll,
  afterEach,
  beforeAll,
  beforeEach,
  describe,
  expect,
  onTestFinished,
  test,
  vi,
} from "vitest";
import { TestScheduler } from "@tickwise/testing";
import { useVirtualTime } from "@tickwise/testing/vitest";
import { sleep } from "../support.js";

const realTimeout = setTimeout;
const limiter = new Bottleneck({ minTime: 60_000 });
afterAll(() => expect(setTimeout).toBe(realTimeout));

describe("a test with its hooks", () => {
  let session;
  // Before the call, and still on the clock.
  beforeEach(() => {
    session = { live: true, expiry: setTimeout(() => (session.live = false), 1_800_000) };
  });
  const time = useVirtualTime();
  afterEach(() => sleep(3_600_000).then(() => clearTimeout(session.expiry)));

  test("sees what a plain beforeEach made expire", async () => {
    await sleep(3_600_000);
    expect([session.live, time.scheduler.clock]).toEqual([false, 3_600_000]);
  });

  test("has a fresh scheduler, and may clean up in onTestFinished", () => {
    const interval = setInterval(() => {}, 600_000);
    onTestFinished(() => clearInterval(interval));
    expect([session.live, time.scheduler.clock]).toEqual([true, 0]);
  });

  test.extend({ slow: async ({ task: _task }, use) => use(await sleep(1000, "ready")) })(
    "has its fixtures on it",
    ({ slow }) => {
      expect([slow, time.scheduler.clock]).toEqual(["ready", 1000]);
    },
  );

  test("is no scheduler outside a test", () => {
    afterTests.push(() => time.scheduler);
    expect(time.scheduler).toBeInstanceOf(TestScheduler);
  });
  const afterTests = [];
  afterAll(() => afterTests.forEach((read) => expect(read).toThrow("was read outside a test")));
});

describe("what was made before the tests", { shuffle: false }, () => {
  useVirtualTime({ zeroDelay: 0 });
  const server = createServer((_, response) => setTimeout(() => response.end("late"), 600_000));
  beforeAll(() => once(server.listen(0, "127.0.0.1"), "listening"));
  afterAll(() => server.close().closeAllConnections());
  const starts = [];
  const job = () => limiter.schedule(async () => starts.push(Date.now()));

  test("a limiter spaces its jobs", async () => {
    await Promise.all([job(), job(), job()]);
    expect(starts.map((start) => start - starts[0])).toEqual([0, 60_000, 120_000]);
  });

  test("and carries on in the next test", async () => {
    await job();
    expect(starts.at(-1) - starts[0]).toBe(180_000);
  });

  test("a server is on the test's clock", async () => {
    const from = Date.now();
    const { get } = await import("node:http");
    await once(get({ port: server.address().port, host: "127.0.0.1", agent: false }), "response");
    expect(Date.now() - from).toBe(600_000);
  });
});

describe.concurrent("concurrent tests", () => {
  const time = useVirtualTime({ start: 0 });
  beforeEach(() => sleep(1));

  test.for([1, 2, 3, 4, 5, 6, 7, 8])("are kept apart (%d)", async (n) => {
    for (let i = 0; i < 5; i++) await sleep(1000 * n);
    expect([Date.now(), time.scheduler.clock]).toEqual([5000 * n + 1, 5000 * n + 1]);
  });
});

describe("vitest's waiting helpers", () => {
  const time = useVirtualTime({ checkLeaks: false });
  const HELPERS = {
    waitFor: (flag, timeout) => vi.waitFor(() => expect(flag()).toBe(true), { timeout }),
    waitUntil: (flag, timeout) => vi.waitUntil(flag, { timeout }),
    poll: async (flag, timeout) => await expect.poll(flag, { timeout }).toBe(true),
  };
  const flagAt = (ms) => {
    let isSet = false;
    setTimeout(() => (isSet = true), ms);
    return () => isSet;
  };

  test.for(Object.keys(HELPERS))("%s counts on the clock", async (name) => {
    await expect(HELPERS[name](flagAt(5000), 1000)).rejects.toThrow();
    expect(time.scheduler.clock).toBe(1000);
    await HELPERS[name](flagAt(600_000), 900_000);
    expect(time.scheduler.clock).toBe(601_000);
  });

  test.for(Object.keys(HELPERS))("%s sees what holds only from 100 to 600", async (name) => {
    const [begun, over] = [flagAt(100), flagAt(600)];
    await HELPERS[name](() => begun() && !over(), 1000);
    expect(time.scheduler.clock).toBe(100);
  });

  test("the expect of a test's context polls on it too", async ({ expect }) => {
    await expect.poll(flagAt(5000), { timeout: 6000 }).toBe(true);
    expect(time.scheduler.clock).toBe(5000);
  });

  test("so they do in a run, but stay real while it is held", async () => {
    const scheduler = new TestScheduler();
    await scheduler.run(async () => {
      await expect(HELPERS.waitFor(flagAt(5000), 1000)).rejects.toThrow();
      await expect(scheduler.hold(HELPERS.waitFor(flagAt(5), 20))).rejects.toThrow();
    });
    expect(scheduler.clock).toBe(1000);
  });
});

test.for([
  [{ checkLeaks: "no" }, 'checkLeaks must be true or false, but got "no".'],
  [{ timezone: "UTC" }, 'Unknown option timezone: "UTC".'],
  [{ maxActions: 0 }, "maxActions must be a whole number, 1 or more, but got 0."],
])("%o is refused at the call", ([options, message]) => {
  expect(() => useVirtualTime(options)).toThrow(message);
});
