// A limiter that keeps its counts in Redis with a TTL. The broken one's keys expire too soon.
import { randomUUID } from "node:crypto";
import { Redis } from "ioredis";
import RedisMock from "ioredis-mock";
import { afterAll, beforeAll, beforeEach, describe, expect, test, vi } from "vitest";
import { assertAdmission, assertRate, atRealPace, TestScheduler } from "@tickwise/testing";
import { verifyLimiter } from "@tickwise/testing/verify";

const JUMP_NOTE = /The clock stopped waiting for:[^]*a socket to 127.+the clock jumped.+atRealPace/;
const JUMP_WARNING = /^This check passed, but the limiter may keep its time in another process/;

// Without an address, ioredis would go to whatever listens on the usual port.
if (!process.env.REDIS_URL) throw new Error("Run these tests with npm run test:databases.");
const real = new Redis(process.env.REDIS_URL, { lazyConnect: true });
const mock = new RedisMock();
beforeAll(() => real.connect());
afterAll(() => real.quit());

const emitWarning = vi.spyOn(process, "emitWarning").mockImplementation(() => {});
const warnings = () =>
  emitWarning.mock.calls.filter(([, name]) => name === "TickwiseWarning").map(([text]) => text);
beforeEach(() => void emitWarning.mockClear());

const sleep = (ms) => new Promise((resolve) => setTimeout(resolve, ms));

/** Admits one request, and then none until its key has expired. */
function createLimiter(redis, ttl) {
  const key = randomUUID();
  return async () => {
    const count = await redis.incr(key);
    if (count === 1) await redis.pexpire(key, ttl);
    return count === 1;
  };
}

/** The decisions on requests that come at these times. */
function decide(admit, times, around = (body) => body()) {
  const scheduler = new TestScheduler();
  return scheduler.run(() =>
    around(async () => {
      const decisions = [];
      for (const time of times) {
        if (time > scheduler.clock) await sleep(time - scheduler.clock);
        decisions.push({ time, allowed: await admit() });
      }
      return decisions;
    }),
  );
}

const admitted = (decisions) => decisions.filter(({ allowed }) => allowed);
const onePer = (per) => ({ limit: 1, per, window: "anchored" });

/** What `verifyLimiter` takes to make a new limiter. */
const limiting = (redis, ttl) => (call) => {
  const admit = createLimiter(redis, ttl);
  return async (id) => (await admit()) && call(id);
};

// No key of these expires in the real time that a test may take.
const HOUR = 3_600_000;
const [RIGHT, BROKEN] = [HOUR, HOUR / 2];
const TIMES = [0, 0.75 * HOUR, 1.5 * HOUR];
const SEARCH = { excess: "refused", seed: 1, runs: 5 };

describe("on a real Redis, whose time does not follow the clock", () => {
  test("a broken limiter passes a rate check, with a warning", async () => {
    assertRate(admitted(await decide(createLimiter(real, BROKEN), TIMES)), onePer(HOUR));
    expect(warnings()).toEqual([expect.stringMatching(JUMP_WARNING)]);
  });

  test("a right limiter fails a check of its decisions, with a note", async () => {
    const decisions = await decide(createLimiter(real, RIGHT), TIMES);
    expect(() => assertAdmission(decisions, onePer(HOUR))).toThrow(JUMP_NOTE);
  });

  test("a broken limiter passes verifyLimiter, with a warning", async () => {
    await verifyLimiter(limiting(real, BROKEN), onePer(HOUR), { ...SEARCH, tolerance: Infinity });
    expect(warnings()).toEqual([expect.stringMatching(JUMP_WARNING)]);
  });

  test("a right limiter fails verifyLimiter, with a note", async () => {
    // Shrinking plays many runs, and each jump in them first waits for the linger.
    const options = { ...SEARCH, scheduler: { ioLinger: 10 } };
    const verifying = verifyLimiter(limiting(real, RIGHT), onePer(HOUR), options);
    await expect(verifying).rejects.toThrow(JUMP_NOTE);
  });
});

describe("on ioredis-mock", () => {
  test("a broken limiter fails a rate check", async () => {
    const decisions = await decide(createLimiter(mock, BROKEN), TIMES);
    expect(() => assertRate(admitted(decisions), onePer(HOUR))).toThrow(/^Rate exceeded/);
  });

  test("a right limiter passes a check of its decisions", async () => {
    assertAdmission(await decide(createLimiter(mock, RIGHT), TIMES), onePer(HOUR));
    expect(warnings()).toEqual([]);
  });

  test("a broken limiter fails verifyLimiter", async () => {
    const verifying = verifyLimiter(limiting(mock, BROKEN), onePer(HOUR), { ...SEARCH, runs: 100 });
    await expect(verifying).rejects.toThrow("Rate exceeded");
  });

  test("a right limiter passes verifyLimiter", async () => {
    await verifyLimiter(limiting(mock, RIGHT), onePer(HOUR), { ...SEARCH, runs: 100 });
    expect(warnings()).toEqual([]);
  });
});

// A slow machine only makes keys expire sooner by the clock. So a right limiter's key lasts much
// longer than the gaps that it must refuse.
describe("on a real Redis, at real pace", () => {
  test("a broken limiter fails a rate check", async () => {
    const decisions = await decide(createLimiter(real, 400), [0, 600], atRealPace);
    expect(() => assertRate(admitted(decisions), onePer(3000))).toThrow(/^Rate exceeded/);
  });

  test("a right limiter passes a check of its decisions", async () => {
    const decisions = await decide(createLimiter(real, 3000), [0, 300, 3300], atRealPace);
    assertAdmission(decisions, onePer(3000));
    expect(warnings()).toEqual([]);
  });

  /** Each run has a clock of its own, which this keeps at real pace to the end of the run. */
  const paced = (create) => (call) => {
    void atRealPace(() => new Promise(() => {}));
    return create(call);
  };

  test("a broken limiter fails verifyLimiter", async () => {
    // Shrinking plays many runs, so the window is short. With no linger, only `paced` lets real time pass.
    const options = { ...SEARCH, runs: 10, tolerance: Infinity, scheduler: { ioLinger: 0 } };
    const verifying = verifyLimiter(paced(limiting(real, 20)), onePer(80), options);
    await expect(verifying).rejects.toThrow("Rate exceeded");
  });

  test("a right limiter passes verifyLimiter", async () => {
    await verifyLimiter(paced(limiting(real, 1200)), onePer(300), { ...SEARCH, tolerance: 1200 });
    expect(warnings()).toEqual([]);
  });
});
