import { describe, expect, test } from "vitest";
import { queueRealTask } from "@tickwise/scheduler/internal/engine";
import { callBack, resource } from "../../imitation/handles.js";
import { real, useEventLoop } from "../../imitation/real-time.js";
import { sleep } from "../../support.js";
import { cryptoJob, job, outcomeOf, raceOf } from "./support.js";

useEventLoop();

async function chain(links, link) {
  for (let i = 0; i < links; i++) await link();
  return "done";
}

/** Repeats `link` until a timer of `ms` has fired. */
async function loopFor(ms, link) {
  const timer = { hasFired: false };
  setTimeout(() => (timer.hasFired = true), ms);
  while (!timer.hasFired) await link();
}

/** A job that takes one round of the event loop, of which eight fit in a millisecond. */
function immediate() {
  const request = resource("Immediate");
  real.pause(1 / 8);
  return new Promise((resolve) => queueRealTask(() => callBack(request, resolve)));
}

describe.for([{}, { autoTick: true }])("with %j, no timer fires during", (options) => {
  test.for([
    ["one job of a minute", () => cryptoJob(60_000)],
    ["45 jobs of half a second in a row", () => chain(45, () => job(500))],
    ["1500 jobs of a millisecond in a row", () => chain(1500, () => job(1))],
    ["3000 immediates in a row", () => chain(3000, immediate)],
    [
      "300 jobs that began together and end one by one",
      () => Promise.all(Array.from({ length: 300 }, (_, i) => job(20 * i))).then(() => "done"),
    ],
    [
      "one long job after 150 quick ones",
      () => chain(150, () => job(1)).then(() => cryptoJob(5000)),
    ],
  ])("%s", async ([, work]) => {
    expect(await raceOf(work, 10, options)).toMatchObject({ result: "done", clock: 0, notes: [] });
  });
});

test("chains with a move of the clock between them do not add up to a loop", async () => {
  const rounds = () => chain(5, () => chain(45, () => job(20)).then(() => sleep(1)));
  expect(await raceOf(rounds, 10)).toMatchObject({ result: "done", clock: 5, notes: [] });
});

test("nor do many tests in a row, each with jobs under a timeout that it cancels", async () => {
  let timeouts = 0;
  async function underTimeout() {
    const timer = setTimeout(() => timeouts++, 10);
    await chain(45, () => job(100));
    clearTimeout(timer);
  }
  const outcome = await outcomeOf(() => chain(4, underTimeout), { autoTick: true });
  expect([timeouts, outcome]).toMatchObject([0, { result: "done", clock: 0, notes: [] }]);
});

describe("an endless loop", () => {
  test.for([
    ["reads", {}, 2000, () => job(10)],
    ["reads", { autoTick: true }, 2000, () => job(10)],
    ["reads", { stallTimeout: 300 }, 2000, () => job(10)],
    ["reads", { stallTimeout: 5000 }, 5000, () => job(10)],
    ["reads", { stallTimeout: Infinity }, 2000, () => job(10)],
    ["immediates", { autoTick: true }, 500, immediate],
  ])(
    "of %s with %o lets its timer fire after %d ms, with a note",
    async ([, options, ms, link]) => {
      const { clock, realTime, notes } = await outcomeOf(() => loopFor(100, link), options);
      expect(clock).toBe(100);
      expect(realTime).toBeGreaterThan(ms);
      expect(realTime).toBeLessThanOrEqual(ms + 25);
      expect(notes).toEqual([
        expect.stringContaining(
          `in a loop that had gone on for ${ms} ms of real time, so the clock kept real pace from 0 to 100.`,
        ),
      ]);
    },
  );

  test("of slow jobs lets it fire after fifty of them", async () => {
    const { clock, realTime } = await outcomeOf(() => loopFor(100, () => job(500)));
    expect(clock).toBe(100);
    expect(realTime / 500).toBeCloseTo(50, -1);
  });

  test("keeps real pace, so a long timer takes its whole delay", async () => {
    const outcome = await raceOf(() => chain(Infinity, () => job(10)), 6000);
    expect(outcome).toMatchObject({ result: "timed out", realTime: 6000 });
  });

  test("charges a timer only from when it was set", async () => {
    const { result } = await outcomeOf(async () => {
      void chain(Infinity, () => job(10));
      await sleep(100);
      const start = real.now;
      await sleep(300);
      return real.now - start;
    });
    expect(result).toBe(300);
  });

  test.for([
    ["after a sleep", () => sleep(50)],
    ["at once", () => {}],
  ])("that has been stopped lets no timer beat a job that follows %s", async ([, between]) => {
    const { result } = await outcomeOf(async () => {
      await loopFor(100, () => job(10));
      await between();
      return Promise.race([cryptoJob(500), sleep(200, "timed out")]);
    });
    expect(result).toBe("done");
  });

  test("with no timer to stop it comes to a stall", async () => {
    const { failure } = await outcomeOf(() => chain(Infinity, () => job(10)), { maxActions: 50 });
    expect(failure).toMatch(/^run\(\) stalled at 0.*a file operation/s);
  });
});

test.for([300, 600])(
  "a timer of %d ms stops a loop whose jobs each set and clear one of 300",
  async (ms) => {
    const guarded = async () => {
      const timeout = setTimeout(() => expect.unreachable(), 300);
      await job(10);
      clearTimeout(timeout);
    };
    const { result, clock, realTime } = await outcomeOf(() =>
      loopFor(ms, guarded).then(() => "stopped"),
    );
    expect([result, clock, realTime < 2200]).toEqual(["stopped", ms, true]);
  },
);

test.for([0, 1])(
  "many short chains, each under its own timeout, are no loop beside %d far timers",
  async (count) => {
    const guarded = async () => {
      const timeout = setTimeout(() => expect.unreachable(), 5);
      await chain(3, () => job(10));
      clearTimeout(timeout);
    };
    const outcome = await outcomeOf(
      () => (count && setTimeout(() => {}, 3_600_000), chain(150, guarded)),
      { autoTick: true },
    );
    expect(outcome).toMatchObject({ result: "done", clock: 0, notes: [] });
  },
);
