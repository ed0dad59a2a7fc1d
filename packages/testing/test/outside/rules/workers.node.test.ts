import {
  activeHandles,
  hide,
  imitate,
  real,
  resource,
  watching,
  watchingApart,
} from "./support.js";
import { AsyncResource } from "node:async_hooks";
import { channel } from "node:diagnostics_channel";
import { inspect } from "node:util";
import threads, { MessagePort, Worker } from "node:worker_threads";
import { beforeEach, describe, expect, onTestFinished, test } from "vitest";
import { calledFrom } from "../../imitation/callers.js";

beforeEach(() => {
  activeHandles();
  for (const name of ["postMessage", "terminate", "ref", "unref"]) {
    imitate(Worker.prototype, name, (...args) => [name, ...args]);
  }
  imitate(MessagePort.prototype, "postMessage", () => "posted");
});

/** Its event loop is idle unless `isComputing` is set. */
function worker(fields = {}) {
  let idle = 0;
  const eventLoopUtilization = () => ({ idle: made.isComputing ? idle : ++idle });
  const all = { threadId: 1, performance: { eventLoopUtilization }, ...fields };
  const made = Object.create(Worker.prototype, Object.getOwnPropertyDescriptors(all));
  return made;
}
function started(fields?) {
  const made = worker(fields);
  channel("worker_threads").publish({ worker: made });
  return made;
}
function port(active = true) {
  const made = Object.setPrototypeOf(resource("a port"), MessagePort.prototype);
  Object.defineProperty(made, inspect.custom, { value: () => ({ active }) });
  made.receive = () => AsyncResource.prototype.runInAsyncScope.call(made, () => {});
  return made;
}

describe("a worker", () => {
  test.for([
    ["started", started],
    ["sent a message", () => worker().postMessage("job")],
    ["told to end", () => worker().terminate()],
  ])("that is %s keeps real pace until ioTimeout", ([, ask]) => {
    using outside = watching();
    ask();
    expect([outside.names, outside.told]).toEqual([["a worker"], ["restart"]]);
    expect(outside.over(2999, 1)).toEqual(["paced", "silent"]);
  });

  test("is waited for until it has answered each message, and a little more", () => {
    using outside = watching();
    const asked = worker();
    asked.emit("message");
    expect(asked.postMessage("a")).toEqual(["postMessage", "a"]);
    asked.postMessage("b");
    asked.emit("message");
    expect([outside.after(500), outside.told]).toEqual(["paced", ["restart", "stir"]]);
    asked.emit("message");
    expect(outside.over(99, 1)).toEqual(["paced", "idle"]);
  });

  test("gets no credit for saying more than it was asked", () => {
    using outside = watching();
    const asked = started();
    asked.emit("message");
    asked.emit("message");
    for (const job of "ab") asked.postMessage(job);
    asked.emit("message");
    expect(outside.after(500)).toBe("paced");
  });

  test("that has answered is waited for while it computes", () => {
    using outside = watching();
    const asked = worker();
    asked.postMessage("job");
    asked.emit("message");
    asked.isComputing = true;
    expect(outside.over(0, 500)).toEqual(["paced", "paced"]);
    asked.isComputing = false;
    expect(outside.after(0)).toBe("idle");
  });

  test("with a job of its own is waited for until it exits", () => {
    using outside = watching();
    const busy = started();
    busy.emit("message");
    busy.emit("online");
    expect(outside.after(1999)).toBe("paced");
    busy.emit("exit");
    busy.emit("exit");
    expect(outside.names).toEqual([]);
  });

  test("that has ended, or is asked by code on no clock, is not waited for", () => {
    using outside = watchingApart();
    outside.run(() => worker({ threadId: -1 }).postMessage("job"));
    worker().postMessage("job");
    expect(outside.names).toEqual([]);
  });

  test("belongs to the clock that asked last, until the last watch ends", () => {
    const [first, second, asked] = [watchingApart(), watchingApart(), worker()];
    for (const each of [first, second]) each.run(() => asked.postMessage("job"));
    asked.emit("message");
    expect([first.told, second.told]).toEqual([["restart"], ["restart", "stir"]]);
    for (const each of [first, second]) each[Symbol.dispose]();
    expect(second.names).toEqual([]);
    using next = watching();
    asked.emit("message");
    expect([second.told, next.told]).toEqual([[], []]);
  });
});

test("every clock waits for the thread of a module loader while it is referenced", () => {
  const [first, second] = [watchingApart(), watchingApart()];
  const loader = first.run(() => started({ constructor: class InternalWorker {} }));
  const names = () => [first.names, second.names];
  worker().ref();
  expect(names()).toEqual([[], []]);
  loader.ref();
  worker().unref();
  expect(names()).toEqual([["an import"], ["an import"]]);
  loader.unref();
  expect(names()).toEqual([[], []]);
  loader.ref();
  for (const each of [first, second]) each[Symbol.dispose]();
  expect(names()).toEqual([[], []]);
});

describe("a message on a port", () => {
  test("that reaches a port of this thread within two rounds is done with", () => {
    using outside = watching();
    expect([port().postMessage("a"), outside.told]).toEqual(["posted", ["stir"]]);
    real.turn();
    expect([outside.names, outside.after(0)]).toEqual([["a message port"], "busy"]);
    port(false).receive();
    port().receive();
    real.turn();
    expect(outside.names).toEqual([]);
  });

  test.for([
    ["nothing", () => {}],
    ["a callback of something else", () => resource("other").event()],
    ["a port that closes", () => port(false).receive()],
    [
      "the port of a worker",
      () => {
        const owner = worker();
        hide(owner, "kHandle", "no port");
        hide(owner, "kPublicPort", port()).receive();
        owner.emit("online");
      },
    ],
  ])("that is followed by %s went to a worker, which may answer", ([, follow]) => {
    using outside = watching();
    const asked = port();
    asked.postMessage("a");
    const [{ origin }] = outside.waits;
    follow();
    real.settle();
    expect([outside.names, outside.after(2999)]).toEqual([["a message port"], "paced"]);
    expect([...outside.waits][0].origin).toBe(origin);
    asked.postMessage("b");
    expect([outside.after(2999), real.tasks]).toEqual(["paced", []]);
    asked.receive();
    expect(outside.over(99, 1)).toEqual(["paced", "idle"]);
  });

  test("of Node's own, or to the parent thread, asks for no answer", () => {
    const { parentPort } = threads;
    onTestFinished(() => void (threads.parentPort = parentPort));
    threads.parentPort = port();
    using outside = watching();
    threads.parentPort.postMessage("a");
    calledFrom(["node:internal/worker/io"], MessagePort.prototype.postMessage.bind(port()));
    expect(outside.names).toEqual([]);
    port().postMessage("b");
    threads.parentPort.receive();
    real.settle();
    expect(outside.after(0)).toBe("paced");
  });

  test("from code on no clock is left alone", () => {
    using outside = watchingApart();
    expect([port().postMessage("a"), outside.told, outside.names]).toEqual(["posted", [], []]);
  });
});
