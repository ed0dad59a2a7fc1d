import { NEVER, timer } from "rxjs";
import { beforeEach, describe, expect, test } from "vitest";
import { atRealPace, TestScheduler } from "@tickwise/testing";
import { spawn } from "../../imitation/children.js";
import { resource } from "../../imitation/handles.js";
import { real, useEventLoop } from "../../imitation/real-time.js";
import { connect, imitateSockets, pair, serve } from "../../imitation/sockets.js";
import {
  after,
  cryptoJob,
  job,
  LOOK,
  never,
  outcomeOf,
  paceBeside,
  raceOf,
  sleepBeside,
} from "./support.js";

useEventLoop();
beforeEach(imitateSockets);

const unanswered = () => connect().send();
const greeted = () => connect().receive();
const stuckRead = () => resource("FSREQCALLBACK");

test.for([
  [{}, "real pace until 2000"],
  [{ autoTick: true }, "real pace until 60000"],
  [{ ioTimeout: 500 }, "real pace until 500"],
  [{ ioTimeout: 500, autoTick: true }, "real pace until 500"],
  [{ ioTimeout: 5000, stallTimeout: 100 }, "real pace until 5000"],
  [{ ioTimeout: 0 }, "moves"],
  [{ io: false }, "moves"],
])("with %j, a question that gets no answer means: %s", async ([options, pace]) => {
  expect(await paceBeside(unanswered, options)).toBe(pace);
});

test.for([
  [{}, "real pace until 100"],
  [{ autoTick: true }, "real pace until 100"],
  [{ ioLinger: 3000 }, "real pace until 3000"],
  [{ ioLinger: 0 }, "moves"],
  [{ ioTimeout: 50 }, "real pace until 50"],
  [{ ioTimeout: 50, ioLinger: 300 }, "real pace until 300"],
])("with %j, an answer means: %s", async ([options, pace]) => {
  expect(await paceBeside(greeted, options)).toBe(pace);
});

test.for([
  [{}, 2000],
  [{ stallTimeout: 300 }, 300],
  [{ ioTimeout: 500 }, 2000],
  [{ ioTimeout: 5000 }, 5000],
  [{ ioLinger: 3000 }, 3000],
  [{ ioTimeout: 5000, stallTimeout: 300 }, 300],
])("with %j, work that never ends is a stall after %d ms", async ([options, ms]) => {
  const { pace, failure } = await sleepBeside(stuckRead, options);
  expect(pace).toBe(`stalls at ${ms}`);
  expect(failure).toContain(`nothing made progress for ${ms} ms of real time`);
});

test.for([{ stallTimeout: Infinity }, { ioTimeout: Infinity }, { autoTick: true }])(
  "with %o, slow work is no stall",
  async (options) => {
    expect(await paceBeside(() => job(20_000), options)).toBe("waits until 20000");
  },
);

test.for([
  [{}, 1000],
  [{ ioLinger: 0 }, 1000],
  [{ ioLinger: 150 }, 1500],
])("with %j, bytes that should arrive but do not get %d ms", async ([options, ms]) => {
  const { pace, notes } = await sleepBeside(() => pair(serve())[0].send(), options);
  expect(pace).toBe(`waits until ${ms}`);
  expect(notes[0]).toContain(`showed no sign of work for ${ms} ms of real time`);
});

test.for(["ioTimeout", "ioLinger", "stallTimeout"])("%s cannot be NaN", (option) => {
  expect(() => new TestScheduler({ [option]: NaN })).toThrow(`${option} must be`);
});

describe("a pause of the process", () => {
  const PAUSE = 30_000;
  const pauseAt = (ms) => after(ms, () => real.pause(PAUSE));

  test.for([
    ["ioTimeout", unanswered, {}, 2000],
    ["ioLinger", greeted, { ioLinger: 1000 }, 1000],
    ["stallTimeout", stuckRead, {}, 2000],
    ["the wait for bytes", () => pair(serve())[0].send(), {}, 1000],
  ])("does not use up %s, beyond the look that it falls in", async ([, open, options, ms]) => {
    const { realTime } = await sleepBeside(() => (open(), pauseAt(510)), options);
    expect(Math.abs(realTime - PAUSE - ms)).toBeLessThanOrEqual(2 * LOOK);
  });

  test("does not count against a timer at real pace", async () => {
    const { realTime } = await raceOf(() => (unanswered(), pauseAt(110), never()), 500);
    expect(Math.abs(realTime - PAUSE - 500)).toBeLessThanOrEqual(2 * LOOK);
  });

  describe.for([{}, { autoTick: true }])("with %j lets no timer beat", (options) => {
    function bytes(ms) {
      const [client, accepted] = pair(serve());
      client.send();
      return new Promise((resolve) => after(ms, () => (accepted.receive(), resolve("done"))));
    }
    async function chain(links, ms) {
      for (let i = 1; i < links; i++) await job(ms);
      return job(ms);
    }

    test.for([
      ["a file read", () => job(PAUSE + 200)],
      ["a crypto job", () => cryptoJob(PAUSE + 200)],
      ["a connect", () => job(PAUSE + 200, "TCPCONNECTWRAP")],
      ["bytes between two sockets", () => bytes(PAUSE + 200)],
      ["a chain of 500 reads", () => chain(500, 1)],
      ["a read beside a child process", () => (spawn(), job(PAUSE + 200))],
    ])("%s", async ([, work]) => {
      const outcome = await raceOf(() => (pauseAt(110), work()), 1, options);
      expect(outcome).toMatchObject({ result: "done", clock: 0, notes: [] });
    });
  });
});

describe("a reader", () => {
  const readOne = (source) => (scheduler) => scheduler.read(source, (reader) => reader.next());

  /** A heartbeat, and a child that keeps the clock at real pace for good. */
  function keepBusy() {
    const child = spawn();
    setInterval(child.print, 500);
  }

  test.for([
    [{}, 750],
    [{ stallTimeout: 300 }, 300],
    [{ stallTimeout: 5000 }, 5000],
  ])("with %j gives up after %d ms with nothing queued", async ([options, ms]) => {
    const { failure, realTime } = await outcomeOf(readOne(NEVER), options);
    expect([realTime, failure]).toEqual([ms, expect.stringContaining(`${ms} ms of real time`)]);
  });

  test.for([
    [{}, 10_000],
    [{ stallTimeout: 300 }, 10_000],
    [{ stallTimeout: 15_000 }, 15_000],
    [{ ioTimeout: 20_000 }, 20_000],
  ])("with %j gives up after %d ms beside a heartbeat at real pace", async ([options, ms]) => {
    const read = (scheduler) => scheduler.read(NEVER, (reader) => (keepBusy(), reader.next()));
    const { failure, realTime } = await outcomeOf(read, options);
    // It finds out at the next beat.
    expect(realTime).toBe(ms + 500);
    expect(failure).toContain(`${ms} ms of real time`);
    expect(failure).toContain("setInterval");
  });

  test("gets a value that is 15 seconds off under atRealPace", async () => {
    const read = (scheduler) =>
      scheduler.read(timer(15_000), (reader) => atRealPace(() => reader.next()));
    const { failure, result, realTime } = await outcomeOf(read);
    expect(failure).toBeUndefined();
    expect([result, realTime]).toEqual([0, 15_000]);
  });
});
