import { firstValueFrom, timer } from "rxjs";
import { expect, test } from "vitest";
import { FakeTimeProvider } from "@tickwise/testing";
import { sleep, withoutPlaces } from "../../support.js";
import { failure, firstLine, resultsOf } from "./support.js";

const waits = {
  setTimeout: () => sleep(10),
  "AbortSignal.timeout": () => new Promise((done) => (AbortSignal.timeout(10).onabort = done)),
  "RxJS's own scheduler": () => firstValueFrom(timer(10)),
  "an action": (scheduler) => firstValueFrom(timer(10, scheduler)),
  "a TimeProvider": (scheduler) => new FakeTimeProvider({ scheduler }).delay(10),
};

test.for(Object.keys(waits))("%s may be that late, and is never early", async (name) => {
  const body = (scheduler) => waits[name](scheduler).then(() => scheduler.clock);
  const times = await resultsOf(body, { timerLateness: 3, runs: 60 });
  expect(new Set(times)).toEqual(new Set([10, 11, 12, 13]));
});

test("each tick of an interval may be late, and stated times never are", async () => {
  const runs = await resultsOf(
    async (scheduler) => {
      const [ticks, stated] = [[], []];
      const interval = setInterval(() => ticks.push(scheduler.clock), 10);
      scheduler.scheduleAbsolute(15, () => stated.push(scheduler.clock));
      await sleep(29);
      clearInterval(interval);
      expect(stated).toEqual([15]);
      return ticks[1] - ticks[0];
    },
    { timerLateness: 2, runs: 60 },
  );
  expect(new Set(runs)).toEqual(new Set([10, 11, 12]));
});

test("no timer runs behind one that was set later with an equal or longer delay", async () => {
  const orders = await resultsOf(
    async (scheduler) => {
      const [set, ran] = [[], []];
      async function wait(delay) {
        const entry = { delay, index: set.length, due: scheduler.clock + delay };
        set.push(entry);
        await (entry.index % 2 ? sleep(delay) : firstValueFrom(timer(delay, scheduler)));
        ran.push(entry);
        expect(scheduler.clock - entry.due).toBeGreaterThanOrEqual(0);
        expect(scheduler.clock - entry.due).toBeLessThanOrEqual(8);
      }
      clearTimeout(setTimeout(() => {}, 3));
      await Promise.all([5, 3, 5, 4].map((delay) => wait(delay).then(() => wait(8 - delay))));
      const overtaken = ran.filter((late, at) =>
        ran.slice(0, at).some(({ index, delay }) => index > late.index && delay >= late.delay),
      );
      expect(overtaken).toEqual([]);
      return ran.map(({ index }) => index).join();
    },
    { timerLateness: 8 },
  );
  expect(new Set(orders).size).toBeGreaterThan(10);
});

test("two timers meet on one instant in both orders", async () => {
  const body = async (scheduler) => {
    const log = [];
    await Promise.all(
      [100, 70].map((ms) => sleep(ms).then(() => log.push(`${ms}@${scheduler.clock}`))),
    );
    return log.join(" ");
  };
  expect(await resultsOf(body, { timerLateness: 30 })).toEqual(
    expect.arrayContaining(["100@100 70@100", "70@100 100@100"]),
  );
});

test("a failure names the timer that matters and its line, not one that held it up", async () => {
  const body = async (scheduler) => {
    void sleep(10);
    await new Promise((resolve) => setTimeout(() => resolve(true), 10));
    return scheduler.clock < 15;
  };
  expect(firstLine(await failure(body, { replay: "v1:t10.1+5" }))).toContain("runs 5 ms late");
  expect(withoutPlaces((await failure(body, { timerLateness: 9 })).message)).toMatchInlineSnapshot(`
    "The test fails when the second setTimeout of 10 ms set at 0 runs 5 ms late.

    The body returned false.

    To see the second setTimeout of 10 ms set at 0, go to HERE

    To repeat it, pass { replay: "v1:t10.2+5" }. It was found in run 2 of seed 1."
  `);
});

test("a replay moves a timer beside a call, without the options that it was found with", async () => {
  const body = async (scheduler) => {
    await scheduler.createService(() => {}, { latency: [0, 5] })();
    await sleep(10);
    return scheduler.clock < 20;
  };
  const { replay } = await failure(body, { timerLateness: 5 });
  expect(replay).toBe("v1:s1.1+5,t10.1+5");
  expect(await failure(body, { replay })).toMatchObject({ replay });
});
