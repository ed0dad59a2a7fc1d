import { readFile } from "node:fs/promises";
import { asapScheduler, count, lastValueFrom, range } from "rxjs";
import { describe, expect, onTestFinished, test } from "vitest";
import { TestScheduler } from "@tickwise/testing";
import { fail, sleep } from "../support.js";

const immediate = () => new Promise((resolve) => setImmediate(resolve));
const few = () => new TestScheduler({ maxActions: 5000 });
async function pollUntil(ms) {
  const state = { done: false };
  setTimeout(() => (state.done = true), ms);
  while (!state.done) await immediate();
}
function nextUncaught() {
  const listeners = process.listeners("uncaughtException");
  process.removeAllListeners("uncaughtException");
  onTestFinished(() => listeners.forEach((listener) => process.on("uncaughtException", listener)));
  return new Promise((resolve) => process.once("uncaughtException", resolve));
}

describe("a loop that polls with immediates", () => {
  test("lets the timer that it waits for fire, also behind many others", async () => {
    const scheduler = few();
    await scheduler.run(async () => {
      await pollUntil(50);
      expect(scheduler.clock).toBe(50);
      setInterval(() => {}, 10);
      await pollUntil(2000);
    });
    expect(scheduler.clock).toBe(2050);
  });

  test("does so in a synchronous drive, which stops where it was told to", () => {
    const [scheduler, log] = [few(), []];
    using _ = scheduler.install();
    const poll = () => (log.length > 0 ? log.push(scheduler.clock) : setImmediate(poll));
    setTimeout(() => log.push("flag"), 50);
    poll();
    scheduler.advanceBy(30);
    expect([scheduler.clock, log]).toEqual([30, []]);
    scheduler.start();
    expect(log).toEqual(["flag", 50]);
  });

  test("costs no time while it is finite", async () => {
    const scheduler = few();
    await scheduler.run(async () => {
      void sleep(5);
      for (let i = 0; i < 4900; i++) await immediate();
    });
    expect(scheduler.clock).toBe(0);
  });

  test("is an error with no later timer, and beside an endless one", async () => {
    const forever = async () => {
      for (;;) await immediate();
    };
    await expect(few().run(forever)).rejects.toThrow("Virtual time is stuck at 0");
    const beside = few().run(() => (setInterval(() => {}, 10), forever()));
    await expect(beside).rejects.toThrow("run() does not end");
  });
});

describe("with no drive running", () => {
  test("immediates and asap work run by themselves, and timers do not", async () => {
    const [scheduler, log] = [new TestScheduler({ zeroDelay: 0 }), []];
    using _ = scheduler.install();
    setTimeout(() => log.push("timeout"));
    await immediate();
    expect(await lastValueFrom(range(0, 5000, asapScheduler).pipe(count()))).toBe(5000);
    expect([scheduler.clock, log]).toEqual([0, []]);
  });

  test("an immediate that a run left behind still runs", async () => {
    const [left] = await new TestScheduler().run(() => [immediate().then(() => "ran")]);
    expect(await left).toBe("ran");
  });

  test("they wait for real work in flight", async () => {
    const log = [];
    using _ = new TestScheduler().install();
    const read = readFile(new URL(import.meta.url)).then(() => log.push("read"));
    await Promise.all([read, immediate().then(() => log.push("immediate"))]);
    expect(log).toEqual(["read", "immediate"]);
  });

  test("their errors are uncaught errors, and the rest go on", async () => {
    using _ = new TestScheduler().install();
    const uncaught = nextUncaught();
    setImmediate(() => fail(new Error("boom")));
    await immediate();
    expect(await uncaught).toEqual(new Error("boom"));
  });

  test("an endless loop is an uncaught error, not a hang", async () => {
    using _ = few().install();
    const uncaught = nextUncaught();
    void pollUntil(50);
    expect((await uncaught).message).toContain(
      "more than 5,000 immediates ran while nothing drove the clock",
    );
  });
});
