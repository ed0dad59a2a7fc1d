// Notes, warnings and TICKWISE, beside real servers in other processes.
import { once } from "node:events";
import net from "node:net";
import { fromEvent } from "rxjs";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import {
  assertAdmission,
  assertBackoff,
  assertMessages,
  assertNoNeedlessWait,
  assertRate,
  atRealPace,
  TestScheduler,
} from "@tickwise/testing";
import { verifyLimiter } from "@tickwise/testing/verify";
import "@tickwise/testing/vitest";
import { imitate } from "../imitation/globals.js";
import { listenElsewhere } from "../io/servers.js";
import { fail, failureOf, here, N, sleep, withoutPlaces } from "../support.js";

/** Answers each line after as many real milliseconds as it says, and never if it says "never". */
const DELAYS = `require("net").createServer((socket) => socket.on("error", () => {}).on("data", (lines) => {
  for (const ms of String(lines).match(/\\d+/g) ?? []) setTimeout(() => socket.write("."), ms) }))`;

async function connect() {
  const socket = net.connect(await listenElsewhere(DELAYS), "127.0.0.1").setNoDelay();
  onTestFinished(() => void socket.destroy());
  await once(socket, "connect");
  return socket;
}

async function ask(socket, ...delays) {
  socket.write(`${delays.join("\n")}\n`);
  let answers = "";
  while (answers.length < delays.length) answers += await once(socket, "data");
}

const within = (ms, promise) =>
  Promise.race([promise, sleep(ms).then(() => fail(new Error("Timed out.")))]);
const messageOf = (promise) =>
  promise.then(
    () => "It passed.",
    ({ message }) => withoutPlaces(message).replace(/127\.0\.0\.1:\d+/g, "SERVER"),
  );
function warnings() {
  const emit = imitate(process, "emitWarning");
  return () => emit.mock.calls.map(([text, name]) => `${name}: ${text}`);
}
function switchOn(words) {
  vi.stubEnv("TICKWISE", words);
  onTestFinished(() => void vi.unstubAllEnvs());
}
const patient = { ioTimeout: 60_000 };

describe("two queries on one socket", () => {
  test("both get their answers if ioLinger is longer than the gap", async () => {
    const [socket, scheduler] = [
      await connect(),
      new TestScheduler({ ...patient, ioLinger: 20_000 }),
    ];
    await scheduler.run(() => within(30_000, ask(socket, 0, 250)));
    expect(scheduler.clock).toBe(0);
  });

  test("otherwise time out, with a note that names ioLinger", async () => {
    const socket = await connect();
    const run = new TestScheduler(patient).run(() => within(30_000, ask(socket, 0, 100_000)));
    expect(await messageOf(run)).toBe(
      "Timed out.\n\nThe clock stopped waiting for:\n  - a socket to SERVER started at HERE, which had " +
        "answered and then was silent for 100 ms of real time, so the clock went on from 0 to 30000 " +
        "without it. If more was coming, raise ioLinger.",
    );
  });
});

describe("every later failure ends with the notes", () => {
  const NOTE =
    /which was silent for 20 ms of real time, so the clock went on from 0 to \d+ without it. If it is just slow, raise ioTimeout.$/;
  const messageIn = (action) => messageOf(Promise.resolve().then(action));
  const FAILURES = {
    "of the body": () => Promise.reject(new Error("no")),
    "of an assertion that the body catches": () =>
      fail(failureOf(() => assertRate([0, 0], { limit: 1, per: 1 }))),
    "of a matcher": () => expect([N(1, 1)]).toHaveMessages([]),
    "of a reader": (scheduler) => scheduler.read([1], ({ completion }) => completion()),
    "for a stall": () => new Promise(() => {}),
  };

  test.for(Object.keys(FAILURES))("%s", async (name) => {
    const [socket, scheduler] = [
      await connect(),
      new TestScheduler({ ioTimeout: 20, stallTimeout: 200 }),
    ];
    const run = scheduler.run(async () => {
      socket.write("never");
      await sleep(60_000);
      await FAILURES[name](scheduler);
    });
    const message = await run.catch((error) => error.message ?? error);
    expect(message).toMatch(NOTE);
    expect(message.match(/The clock stopped waiting for/g)).toHaveLength(1);
  });

  test("of a check of what a run recorded", async () => {
    const socket = await connect();
    const result = await new TestScheduler({ ioTimeout: 20 }).startSchedulerAsync(
      () => (socket.write("never"), fromEvent(socket, "data")),
      { created: 0 },
    );
    expect(await messageIn(() => assertMessages(result, [N(200, ".")]))).toMatch(NOTE);
  });

  test("and one that follows no guess has none", async () => {
    const socket = await connect();
    const run = new TestScheduler(patient).run(() =>
      ask(socket, 0).then(() => fail(new Error("no"))),
    );
    expect(await messageOf(run)).toBe("no");
  });
});

describe("a silence while another process owes an answer", () => {
  async function silence(options, ms = 60_000, around = (body) => body()) {
    const socket = await connect();
    await new TestScheduler(options).read(fromEvent(socket, "data"), async (reader) => {
      socket.write("never");
      await around(() => reader.silence(ms));
    });
  }

  test("warns, once for its place, and is a failure under strict", async () => {
    const warned = warnings();
    await Promise.all([silence(), silence()]);
    expect(warned()).toEqual([
      expect.stringMatching(
        /^TickwiseWarning: This silence held[^]*silent for 2000 ms[^]*from 0 to 60000[^]*atRealPace, or give the scheduler an ioTimeout[^]*guesses.process.test.ts:\d+/,
      ),
    ]);
    switchOn("strict");
    await expect(silence()).rejects.toMatchObject({ name: "TickwiseWarning" });
  });

  test("does not once the intent is stated", async () => {
    switchOn("strict");
    await expect(silence({ ioTimeout: 20 })).resolves.toBeUndefined();
    await expect(silence({}, 50, atRealPace)).resolves.toBeUndefined();
  });
});

describe("a check of rates across a jump between two exchanges", () => {
  async function traffic(options, around = (body) => body()) {
    const [socket, scheduler] = [await connect(), new TestScheduler({ ...patient, ...options })];
    const times = [];
    await scheduler.run(() =>
      around(async () => {
        for (const gap of [0, 300]) {
          await sleep(gap).then(() => ask(socket, 0));
          times.push(Date.now());
        }
      }),
    );
    return times;
  }
  const JUMP =
    /between two exchanges with it, so the clock jumped from \d+ to 301 while hardly any time passed there[^]*atRealPace/;

  test.for([0, "2025-01-01"])("warns if it passes, from a start of %o", async (start) => {
    const times = await traffic({ start });
    switchOn("strict");
    expect(() => assertRate(times, { limit: 1, per: 100 })).toThrow(JUMP);
    expect(() => assertNoNeedlessWait(times, [...times], { limit: 1, per: 100 })).toThrow(JUMP);
  });

  test.for([0, "2025-01-01"])("warns if all was refused after the jump, from %o", async (start) => {
    const [first] = await traffic({ start });
    switchOn("strict");
    expect(() => assertRate([first], { limit: 1, per: 100 })).toThrow(JUMP);
  });

  test("names the line of the check", async () => {
    const [times, warned] = [await traffic(), warnings()];
    const place = (assertRate(times, { limit: 1, per: 100 }), here());
    expect(warned()).toEqual([expect.stringContaining(`The check is at ${place}`)]);
  });

  test("has a note if it fails", async () => {
    const decisions = (await traffic()).map((time, index) => ({ time, allowed: index === 0 }));
    expect(failureOf(() => assertAdmission(decisions, { limit: 1, per: 100 }))).toMatch(JUMP);
  });

  test("does not warn at real pace, with a stated ioLinger, of a back-off, or of other times", async () => {
    switchOn("strict");
    const check = (times) => expect(() => assertRate(times, { limit: 1, per: 100 })).not.toThrow();
    check(await traffic({}, atRealPace));
    check(await traffic({ ioLinger: 100 }));
    const retries = await traffic();
    expect(() => assertBackoff(retries, { initial: 300, factor: 2 })).not.toThrow();
    check([5000, 6000]);
    new TestScheduler();
    check([0, 300]);
  });

  test("so it is under verifyLimiter", async () => {
    const socket = await connect();
    const spacing = (ms) => (call) => {
      let free = 0;
      return (id) => {
        const isAllowed = Date.now() >= free;
        if (isAllowed) free = Date.now() + ms;
        return ask(socket, 0).then(() => isAllowed && call(id));
      };
    };
    const verify = (ms) =>
      verifyLimiter(
        spacing(ms),
        { spacing: 1000 },
        { excess: "refused", runs: 4, seed: 1, scheduler: patient },
      );
    const warned = warnings();
    await verify(1000);
    expect(warned()).toEqual([expect.stringMatching(/limiter may keep its time[^]*atRealPace/)]);
    expect(await messageOf(verify(1001))).toMatch(
      /^The limiter breaks[^]*clock jumped[^]*atRealPace/,
    );
  });
});

describe("TICKWISE", () => {
  test("with trace prints each note as it is made", async () => {
    const [socket, print] = [await connect(), imitate(console, "warn")];
    switchOn(" strict, trace ");
    await new TestScheduler({ ioTimeout: 20 }).run(async () => {
      socket.write("never");
      await sleep(60_000);
      expect(print.mock.calls).toEqual([
        [expect.stringMatching(/^tickwise: .*a socket to.*ioTimeout/)],
      ]);
      await sleep(60_000);
    });
    expect(print).toHaveBeenCalledOnce();
  });

  test("with an unknown word is refused", () => {
    switchOn("trace,stritc");
    expect(() => new TestScheduler()).toThrow(
      'Each word in TICKWISE must be one of "trace", "strict", "off", but got "stritc".',
    );
  });
});
