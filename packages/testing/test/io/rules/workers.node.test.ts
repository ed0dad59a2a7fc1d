import { channel } from "node:diagnostics_channel";
import { inspect } from "node:util";
import { MessagePort, Worker } from "node:worker_threads";
import { beforeEach, describe, expect, test } from "vitest";
import { calledFrom } from "../../imitation/callers.js";
import { imitate } from "../../imitation/globals.js";
import { callBack, hide, resource } from "../../imitation/handles.js";
import { real, useEventLoop } from "../../imitation/real-time.js";
import { after, paceBeside, sleepBeside } from "./support.js";

useEventLoop();

beforeEach(() => {
  for (const name of ["postMessage", "terminate", "ref", "unref"]) imitate(Worker.prototype, name);
  imitate(MessagePort.prototype, "postMessage");
});

/** A worker whose event loop is idle after its first `computes` real ms. */
function worker({ computes = 0, ...fields } = {}) {
  const idleFrom = real.now + computes;
  let idle = 0;
  const eventLoopUtilization = () => ({ idle: real.now < idleFrom ? idle : ++idle });
  const all = { threadId: 1, performance: { eventLoopUtilization }, ...fields };
  return Object.create(Worker.prototype, Object.getOwnPropertyDescriptors(all));
}

function started(fields?) {
  const made = worker(fields);
  channel("worker_threads").publish({ worker: made });
  return made;
}

function port(active = true) {
  const made = Object.setPrototypeOf(resource("MESSAGEPORT"), MessagePort.prototype);
  return Object.defineProperty(made, inspect.custom, { value: () => ({ active }) });
}

describe("a worker", () => {
  /** Sends it so many messages, and has it emit events at the given real times. */
  function talk(made, messages, events = {}) {
    for (let i = 0; i < messages; i++) made.postMessage("job");
    for (const [ms, event] of Object.entries(events)) after(Number(ms), () => made.emit(event));
  }

  test.for([
    ["is started", 2000, () => started()],
    ["is sent a message", 2000, () => talk(worker(), 1)],
    ["is told to end", 2000, () => worker().terminate()],
    ["answers", 600, () => talk(worker(), 1, { 500: "message" })],
    ["answers one message of two", 2000, () => talk(worker(), 2, { 500: "message" })],
    ["answers both", 1000, () => talk(worker(), 2, { 500: "message", 900: "message" })],
    [
      "answers but computes on",
      1500,
      () => talk(worker({ computes: 1500 }), 1, { 500: "message" }),
    ],
    ["reports on a job of its own", 2000, () => talk(started(), 0, { 500: "message" })],
    ["exits", 900, () => talk(started(), 0, { 500: "message", 900: "exit" })],
  ])("that %s gets real pace until %d", async ([, ms, situation]) => {
    expect(await paceBeside(situation)).toBe(`real pace until ${ms}`);
  });

  test("gets no credit for saying more than it was asked", async () => {
    const pace = await paceBeside(() => {
      const made = started();
      for (const _ of [1, 2]) made.emit("message");
      talk(made, 2, { 500: "message" });
    });
    expect(pace).toBe("real pace until 2000");
  });

  test("that has ended is not waited for", async () => {
    expect(await paceBeside(() => talk(worker({ threadId: -1 }), 1))).toBe("moves");
  });

  test("that owed an earlier run an answer does not slow the next", async () => {
    const made = worker();
    await paceBeside(() => talk(made, 1));
    expect(await paceBeside(() => made.emit("message"))).toBe("moves");
  });
});

test("the thread of a module loader is waited for while it has requests, however long", async () => {
  const pace = await paceBeside(() => {
    const loader = started({ constructor: class InternalWorker {} });
    loader.ref();
    after(5000, () => loader.unref());
  });
  expect(pace).toBe("waits until 5000");
});

describe("a message on a port", () => {
  test("that reaches a port of this thread asks for no answer", async () => {
    expect(await paceBeside(() => (port().postMessage("a"), callBack(port())))).toBe("moves");
  });

  test("of Node's own asks for none", async () => {
    const post = () =>
      calledFrom(["node:internal/worker/io"], MessagePort.prototype.postMessage.bind(port()));
    expect(await paceBeside(post)).toBe("moves");
  });

  test.for([
    ["nothing", () => {}],
    ["a callback of something else", () => callBack(resource("TLSWRAP"))],
    ["a port that closes", () => callBack(port(false))],
    [
      "a message from a worker",
      () => {
        const owner = worker();
        callBack(hide(owner, "kPublicPort", port()));
        owner.emit("online");
      },
    ],
  ])("that is followed by %s went to a worker, which may answer", async ([, follow]) => {
    const { pace, notes } = await sleepBeside(() => (port().postMessage("a"), follow()));
    expect(pace).toBe("real pace until 2000");
    expect(notes).toEqual([
      expect.stringMatching(/^a message port started at HERE, which was silent/),
    ]);
  });

  test("is answered by a message on that port", async () => {
    const pace = await paceBeside(() => {
      const asked = port();
      asked.postMessage("a");
      after(500, () => callBack(asked));
    });
    expect(pace).toBe("real pace until 600");
  });
});
