import { expect, test } from "vitest";
import { atRealPace, TestScheduler } from "@tickwise/testing";
import { fail, sleep } from "./support.js";

const realTimeout = setTimeout;
/** Something that the clock cannot see, and that is over after 20 real ms. */
const unseen = () => new Promise((resolve) => realTimeout(resolve, 20, "answered"));

test.for([{}, { io: false }])(
  "keeps a timer from beating real time until its body settles, with %o",
  async (options) => {
    const scheduler = new TestScheduler(options);
    const outcomes = await scheduler.run(async () => {
      const race = () => Promise.race([unseen(), sleep(3_600_000, "timed out")]);
      return [await atRealPace(race), await race()];
    });
    expect(outcomes).toEqual(["answered", "timed out"]);
  },
);

test("a sleep in it ends on the clock exactly, and only after as much real time", async () => {
  const scheduler = new TestScheduler();
  await scheduler.run(async () => {
    const log = [];
    void unseen().then((answer) => log.push(answer));
    await atRealPace(() => sleep(60));
    expect([log, scheduler.clock]).toEqual([["answered"], 60]);
  });
});

test("calls nest, and a failure ends the real pace too", async () => {
  const scheduler = new TestScheduler();
  await scheduler.run(async () => {
    const nested = atRealPace(async () => {
      await atRealPace(() => {});
      fail(await Promise.race([unseen(), sleep(3_600_000, "timed out")]));
    });
    await expect(nested).rejects.toBe("answered");
    const before = scheduler.clock;
    await sleep(86_400_000);
    expect(scheduler.clock - before).toBe(86_400_000);
  });
});

test("a drive in it ends when nothing is queued any more", async () => {
  const scheduler = new TestScheduler();
  await scheduler.run(() =>
    atRealPace(async () => {
      void sleep(20);
      await scheduler.startAsync();
      expect(await scheduler.stepAsync()).toBe(false);
    }),
  );
  expect(scheduler.clock).toBe(20);
});

test("with no virtual clock it just runs its body", async () => {
  expect(await atRealPace(() => sleep(1, "slept"))).toBe("slept");
});

test("what is no function is refused", async () => {
  await expect(atRealPace(Promise.resolve())).rejects.toThrow("body must be a function, but got");
});
