import { beforeEach, describe, expect, test, vi } from "vitest";
import { atRealPace } from "@tickwise/testing";
import { spawn } from "../../imitation/children.js";
import { imitate } from "../../imitation/globals.js";
import { real, useEventLoop } from "../../imitation/real-time.js";
import { connect, imitateSockets } from "../../imitation/sockets.js";
import { sleep } from "../../support.js";
import { after, HOUR, job, LOOK, outcomeOf, raceOf } from "./support.js";

useEventLoop();
beforeEach(imitateSockets);

const realSleep = (ms) => new Promise((resolve) => after(ms, resolve));

/** The real time that a timer takes from now. */
async function realDelayOf(ms) {
  const start = real.now;
  await sleep(ms);
  return real.now - start;
}

describe.for([
  ["beside a child", (body) => (spawn(), body())],
  ["under atRealPace", atRealPace],
])("%s", ([, atPace]) => {
  /** What `body` gives, with a far timer that keeps the clock asking. */
  async function resultOf(body) {
    const paced = () => (void sleep(HOUR), atPace(body));
    const { result, failure } = await outcomeOf(paced, { ioTimeout: 60_000 });
    return failure ?? result;
  }

  test("timers take their own delays, together or in turn", async () => {
    const result = await resultOf(async () => [
      await Promise.all([7, 100, 330].map(realDelayOf)),
      await realDelayOf(40),
    ]);
    expect(result).toEqual([[7, 100, 330], 40]);
  });

  test("a timer is not charged for the real time before it was set", async () => {
    expect(await resultOf(() => realSleep(600).then(() => realDelayOf(500)))).toBe(500);
  });

  test.for([
    ["earlier", 700],
    ["at the same instant", 800],
    ["later", 900],
  ])("nor is it behind an older timer that is due %s", async ([, older]) => {
    const newer = () => realSleep(600).then(() => realDelayOf(800));
    expect(await resultOf(() => (void sleep(older), newer()))).toBe(800);
  });

  test("nor after thousands of timers have come and gone", async () => {
    const result = await resultOf(async () => {
      const delays = [realDelayOf(8000)];
      for (let i = 1; i <= 2500; i++) {
        await realSleep(2);
        const passing = setTimeout(() => {}, 60_000);
        if (i % 500 === 0) delays.push(realDelayOf(8000 + i));
        await realSleep(2);
        clearTimeout(passing);
      }
      return Promise.all(delays);
    });
    expect(result).toEqual([8000, 8500, 9000, 9500, 10_000, 10_500]);
  });

  test("a file read beats a timer that real time has long passed", async () => {
    const read = () => Promise.race([job(500), sleep(10, "timed out")]);
    expect(await resultOf(() => realSleep(600).then(read))).toBe("done");
  });
});

describe.for([{}, { autoTick: true }])("under atRealPace, with %j", (options) => {
  const resultOf = async (body) =>
    (await outcomeOf((scheduler) => atRealPace(() => body(scheduler)), options)).result;

  test("the clock measures a wait, with or without a timer ahead", async () => {
    const result = await resultOf(async (scheduler) => {
      await job(710);
      const first = scheduler.clock;
      void sleep(HOUR);
      await job(305);
      return [first, scheduler.clock];
    });
    expect(result).toEqual([710, 1015]);
  });

  test("a wait and a sleep add up against a deadline", async () => {
    const work = () => realSleep(700).then(() => sleep(700, "met"));
    expect(await resultOf(() => Promise.race([work(), sleep(1000, "timed out")]))).toBe(
      "timed out",
    );
  });

  test("a loop that watches the clock ends", async () => {
    const result = await resultOf(async () => {
      let jobs = 0;
      for (const end = Date.now() + 200; Date.now() < end; jobs++) await job(10);
      return jobs;
    });
    expect(result).toBe(20);
  });

  test("a hold keeps the clock still", async () => {
    expect(await resultOf((each) => each.hold(job(310).then(() => each.clock)))).toBe(0);
  });
});

test("under atRealPace, a manual drive goes only as far as it says", async () => {
  const { result } = await outcomeOf((scheduler) =>
    atRealPace(() => (void job(500), scheduler.advanceByAsync(100)).then(() => scheduler.clock)),
  );
  expect(result).toBe(100);
});

test("on a slow machine, atRealPace begins its body at the time of its call", async () => {
  real.readingTakes = 1;
  const { result } = await outcomeOf((scheduler) => atRealPace(() => sleep(60, scheduler.clock)));
  expect(result).toBe(0);
});

test("on a slow machine, a heartbeat at real pace still has all its beats before a deadline", async () => {
  const { result } = await outcomeOf(
    async () => {
      let beats = 0;
      spawn();
      setInterval(() => (beats++, real.pause(5)), 10);
      await sleep(2005);
      return beats;
    },
    { autoTick: true },
  );
  expect(result).toBe(200);
});

test("time spent on work in this process is not taken from another process", async () => {
  const { result } = await outcomeOf(() => (spawn(), void job(500), realDelayOf(300)));
  expect(result).toBe(800);
});

describe("questions to another process", () => {
  /** Asks so many, one after another. Each answer takes 100 real ms. */
  async function ask(count, socket = connect()) {
    for (let i = 0; i < count; i++) {
      socket.send();
      await realSleep(100);
      socket.receive();
    }
    return "answered";
  }

  let emitWarning;
  beforeEach(() => void (emitWarning = imitate(process, "emitWarning")));

  describe("that keep a timer waiting which real time would have fired", () => {
    test("give a note and one warning", async () => {
      const { notes } = await raceOf(() => ask(10), 321);
      expect(notes).toEqual([
        expect.stringMatching(
          /^a setTimeout of 321 ms scheduled at HERE, which was overdue.*atRealPace/,
        ),
      ]);
      expect(emitWarning.mock.calls).toEqual([
        [
          expect.stringMatching(/^Real time would have fired a setTimeout of 321 ms/),
          "TickwiseWarning",
        ],
      ]);
    });

    test("fail the run under strict", async () => {
      vi.stubEnv("TICKWISE", "strict");
      const { failure } = await raceOf(() => ask(10), 322).finally(() => vi.unstubAllEnvs());
      expect(failure).toContain("Real time would have fired a setTimeout of 322 ms");
    });

    test.for([
      ["end within its delay", () => ask(3), {}, "answered"],
      ["are at real pace", () => atRealPace(() => ask(10)), {}, "timed out"],
      ["have a stated ioLinger", () => ask(10), { ioLinger: 100 }, "answered"],
    ])("do not warn if they %s", async ([, work, options, expected]) => {
      const { result } = await raceOf(work, 323, options);
      expect([result, emitWarning.mock.calls]).toEqual([expected, []]);
    });

    test("do not warn of a heartbeat", async () => {
      const { result } = await outcomeOf(() => (setInterval(() => {}, 324), ask(10)));
      expect([result, emitWarning.mock.calls]).toEqual(["answered", []]);
    });
  });

  test("cost no virtual time, so each gets a timer's whole delay", async () => {
    expect(await raceOf(() => ask(10), 150)).toMatchObject({ result: "answered", clock: 0 });
  });

  test.for([{}, { autoTick: true }])(
    "with %j each beat a timeout of their own",
    async (options) => {
      const { result } = await outcomeOf(async () => {
        const [socket, results] = [connect(), new Set()];
        for (let i = 0; i < 40; i++) {
          const timeout = setTimeout(() => results.add("timed out"), 150);
          results.add(await ask(1, socket));
          clearTimeout(timeout);
        }
        return [...results];
      }, options);
      expect(result).toEqual(["answered"]);
    },
  );

  test.for([
    [{}, 2000],
    [{ autoTick: true }, 250],
    [{ stallTimeout: 5000 }, 5000],
  ])("with %j let a timer fire after %d ms if they never end", async ([options, realTime]) => {
    const outcome = await raceOf(() => ask(Infinity), 150, options);
    expect(outcome).toMatchObject({ result: "timed out", clock: 150, realTime });
  });

  test("miss a deadline as on real time, once they have gone on for that long", async () => {
    const outcome = await raceOf(() => ask(6), 550, { autoTick: true });
    expect(outcome).toMatchObject({ result: "timed out", realTime: 550, notes: [] });
  });

  test("do so too if each sets a timeout of its own that is due just before the deadline", async () => {
    async function askGuarded() {
      for (const socket = connect(); ;) {
        const timeout = setTimeout(() => expect.unreachable(), 499);
        socket.send();
        await realSleep(400);
        socket.receive();
        clearTimeout(timeout);
      }
    }
    const outcome = await raceOf(askGuarded, 500, { autoTick: true });
    expect(outcome).toMatchObject({ result: "timed out", clock: 500, realTime: 500 + LOOK });
  });

  test("are no stall, however many there are", async () => {
    expect(await outcomeOf(() => ask(60))).toMatchObject({ result: "answered", clock: 0 });
  });

  test("come to a stall if they never end, and so does a peer that only talks", async () => {
    const endless = await outcomeOf(() => ask(Infinity), { maxActions: 50 });
    const chatter = await outcomeOf(async () => {
      for (const socket = connect(); ; socket.receive()) await realSleep(50);
    });
    for (const { failure } of [endless, chatter]) expect(failure).toMatch(/^run\(\) stalled at 0/);
  });
});
