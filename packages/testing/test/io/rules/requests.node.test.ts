import { AsyncResource } from "node:async_hooks";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { TestScheduler } from "@tickwise/testing";
import { calledFrom } from "../../imitation/callers.js";
import { spawn } from "../../imitation/children.js";
import { callBack, own, resource } from "../../imitation/handles.js";
import { real, useEventLoop } from "../../imitation/real-time.js";
import { sleep } from "../../support.js";
import {
  after,
  cryptoJob,
  HOUR,
  job,
  never,
  outcomeOf,
  paceBeside,
  raceOf,
  settled,
  sleepBeside,
} from "./support.js";

useEventLoop();

test.for([
  ["FSREQCALLBACK", "a file operation"],
  ["FSREQPROMISE", "a file operation"],
  ["FILEHANDLECLOSEREQ", "a file operation"],
  ["GETADDRINFOREQWRAP", "a DNS look-up"],
  ["GETNAMEINFOREQWRAP", "a DNS look-up"],
  ["QUERYWRAP", "a DNS look-up"],
  ["TCPCONNECTWRAP", "a connect"],
  ["Immediate", "a real immediate"],
])("the clock waits for a %s, which a stall report calls %s", async ([type, name]) => {
  expect(await paceBeside(() => job(500, type))).toBe("waits until 500");
  const { failure } = await sleepBeside(() => resource(type), { stallTimeout: 300 });
  expect(failure).toContain(`Waiting for:\n  - ${name} started at `);
});

test.for([
  ["a crypto job with no callback", "HASHREQUEST", {}],
  ["an immediate that was cleared", "Immediate", { _destroyed: true }],
  ["an HTTP request's parser", "HTTPCLIENTREQUEST", { ondone() {} }],
  ["a signal handler", "SIGNALWRAP", {}],
  ["a TLS layer", "TLSWRAP", {}],
  ["a pipe that connects to nothing", "PIPEWRAP", {}],
])("the clock moves beside %s", async ([, type, fields]) => {
  expect(await paceBeside(() => resource(type, fields))).toBe("moves");
});

test("a crypto job is no stall however long it takes, but a file operation may be", async () => {
  expect(await paceBeside(() => cryptoJob(30_000))).toBe("waits until 30000");
  const { pace, failure } = await sleepBeside(() => job(30_000));
  expect(pace).toBe("stalls at 2000");
  expect(failure).toContain("If that is just slow, raise stallTimeout.");
});

test("work goes before real pace, which then goes on", async () => {
  expect(await paceBeside(() => [spawn(), job(500)])).toBe("waits until 500, real pace until 2000");
});

test("a job that ends after hundreds of others were dropped is still waited for", async () => {
  const pace = await paceBeside(() => {
    void job(500);
    for (let i = 0; i < 600; i++) resource("Immediate", { _destroyed: true });
  });
  expect(pace).toBe("waits until 500");
});

test("a native stream's read, whose end is not reported, is waited for as long as ioLinger", async () => {
  const read = () => resource("FSREQCALLBACK", { constructor: class FileHandleReqWrap {} });
  expect(await paceBeside(read)).toBe("waits until 100");
});

test.for([
  [{}, "waits until 1000, real pace until 2000"],
  [{ ioTimeout: 5000 }, "waits until 1000, real pace until 5000"],
  [{ ioTimeout: 500 }, "waits until 500"],
])("with %j, a connect that hangs becomes a question: %s", async ([options, expected]) => {
  const { pace, notes } = await sleepBeside(() => resource("TCPCONNECTWRAP"), options);
  expect(pace).toBe(expected);
  expect(notes).toEqual([expect.stringMatching(/^a connect .*raise ioTimeout/)]);
});

test.for([
  ["node:internal/modules/esm/load", "waits until 500"],
  ["node:internal/fs/promises", "moves"],
])("beside another clock's file read from %s, a clock %s", async ([file, expected]) => {
  // Made straight from that frame, since any other code in between would be the one that asks.
  const request = () => calledFrom([file], Reflect.construct, AsyncResource, ["FSREQPROMISE"]);
  const answer = (made) =>
    new Promise((end) => after(500, () => made.runInAsyncScope(end, null, "done")));
  const read = () => new TestScheduler().run(() => answer(request()));
  const readElsewhere = AsyncResource.bind(read);
  let other;
  expect(await paceBeside(() => (other = readElsewhere()))).toBe(expected);
  expect(await settled(other)).toBe("done");
});

describe("a zlib stream", () => {
  /** Each call of the result is one job of so many real ms. */
  function zlibStream() {
    const handle = resource("ZLIB", {
      write: (ms, done) => after(ms, () => callBack(handle, done)),
    });
    return (ms) => new Promise((resolve) => handle.write(ms, resolve));
  }

  test("holds nothing while it has no input", async () => {
    expect(await paceBeside(zlibStream)).toBe("moves");
  });

  test("is waited for through each of its jobs, however slow", async () => {
    const pace = await paceBeside(async () => {
      const write = zlibStream();
      for (const ms of [100, 5000, 100]) await write(ms);
    });
    expect(pace).toBe("waits until 5200");
  });

  test("from an earlier run is waited for by the clock that writes to it", async () => {
    const { result: write } = await outcomeOf(zlibStream);
    expect(await paceBeside(() => write(500))).toBe("waits until 500");
  });
});

describe("what only listens", () => {
  function udpSocket(code?) {
    const address = () => {
      if (code) throw Object.assign(new Error(), { code });
    };
    own(resource("UDPWRAP"), { address });
  }

  test.for([
    ["a watcher", () => own(resource("FSEVENTWRAP")), ["a watcher"]],
    ["a closed watcher", () => own(resource("FSEVENTWRAP"), { _handle: null }), []],
    ["a UDP socket", () => udpSocket(), ["a UDP socket"]],
    ["an unbound UDP socket", () => udpSocket("EBADF"), ["a UDP socket"]],
    ["a closed UDP socket", () => udpSocket("ERR_SOCKET_DGRAM_NOT_RUNNING"), []],
  ])(
    "such as %s lets the clock move, and is listed as idle while it is open",
    async ([, open, idle]) => {
      expect(await paceBeside(open)).toBe("moves");
      const { failure } = await outcomeOf(() => (open(), never()));
      expect(failure.match(/(?<=Open, but idle:\n {2}- ).*(?= started at HERE)/g) ?? []).toEqual(
        idle,
      );
    },
  );
});

/** The real times at which so many long sleeps end. */
async function wakings(count) {
  const [start, times] = [real.now, []];
  while (times.length < count) times.push(await sleep(HOUR).then(() => real.now - start));
  return times;
}

test("where a watcher's events come late, as on macOS, it gets ioLinger before each move", async () => {
  const platform = vi.spyOn(process, "platform", "get").mockReturnValue("darwin");
  onTestFinished(() => platform.mockRestore());
  const { result } = await outcomeOf(() => (own(resource("FSEVENTWRAP")), wakings(3)));
  expect(result).toEqual([100, 200, 300]);
});

describe("fs.watchFile", () => {
  function watchFile(interval) {
    const handle = resource("STATWATCHER", { start() {} });
    const watcher = own(handle);
    handle.start("file", interval);
    return watcher;
  }

  test.for([
    [100, [200, 400, 600, 800]],
    [1000, [2000, 4000, 5000, 5000]],
    [1001, [0, 0, 0, 0]],
  ])(
    "every %d ms gets two polls at each instant while it is new: %j",
    async ([interval, times]) => {
      const { result } = await outcomeOf(() => (watchFile(interval), wakings(4)));
      expect(result).toEqual(times);
    },
  );

  test("loses to a timer that is shorter than its polls, at real pace", async () => {
    const outcome = await raceOf(() => (watchFile(1000), never()), 300);
    expect(outcome).toMatchObject({ result: "timed out", realTime: 300 });
  });

  test("gets no more once it is stopped", async () => {
    const pace = await paceBeside(() => {
      const watcher = watchFile(1000);
      after(300, () => (watcher._handle = null));
    });
    expect(pace).toBe("real pace until 300");
  });
});
