import { activeHandles, imitate, Recorder, resource, watching, watchingApart } from "./support.js";
import { beforeEach, describe, expect, test } from "vitest";
import { Context } from "../../../src/host/context.js";
import { hasRequests } from "../../../src/outside/node/open.js";

beforeEach(() => void activeHandles());

test.for([
  ["TLSWRAP", 3],
  ["HTTPINCOMINGMESSAGE", 3],
  ["JSSTREAM", 3],
  ["MESSAGEPORT", 3],
  ["BLOBREADER", 3],
  ["WRITEWRAP", 2],
  ["SHUTDOWNWRAP", 2],
  ["HTTP_WRITE", 3],
  ["MY_TLSWRAP", 0],
  ["MY_TCP", 0],
  ["SIGNALWRAP", 0],
])("the making of a %s and two of its events stir the clock %d times", ([type, count]) => {
  using outside = watching();
  let made;
  const steps = [() => (made = resource(type)), () => made.event(), () => made.event()];
  expect(steps.flatMap((step) => (step(), outside.told))).toHaveLength(count);
  expect(outside.names).toEqual([]);
});

describe("a watch", () => {
  test("hears nothing once it has ended, not even of what it knew", () => {
    const outside = watching();
    const known = resource("TLSWRAP");
    outside[Symbol.dispose]();
    using next = watching();
    resource("TLSWRAP");
    expect([outside.told, next.told]).toEqual([["stir"], ["stir"]]);
    known.event();
    expect([outside.told, next.told, outside.isWatching]).toEqual([[], [], false]);
  });

  test("lasts until each of its clock's watches has ended, each once", () => {
    const outside = new Recorder();
    const start = imitate(outside, "start", () => (outside.isWatching = true));
    const [first, second] = [1, 2].map(() => watching(outside)[Symbol.dispose]);
    using other = watchingApart();
    first();
    first();
    resource("FSREQCALLBACK");
    expect([outside.isWatching, outside.waits.size, start.mock.calls.length]).toEqual([true, 1, 1]);
    second();
    other.run(() => resource("FSREQCALLBACK"));
    resource("FSREQCALLBACK");
    expect([outside.isWatching, outside.waits.size, other.waits.size]).toEqual([false, 1, 1]);
  });
});

describe("what may call back though no clock waits for it", () => {
  function reported(make) {
    using outside = watching();
    const checks = [];
    outside.onOpen = (isOpen) => checks.push(isOpen);
    make();
    return checks.map((isOpen) => isOpen());
  }
  const addon = { emitDestroy: undefined };

  test.for([
    ["SIGNALWRAP", { hasRef: () => true }, [true]],
    ["SIGNALWRAP", { hasRef: () => false }, [false]],
    ["SIGNALWRAP", { hasRef: () => undefined }, [false]],
    ["SIGNAL_2", addon, []],
    ["sqlite3.Statement", addon, [true]],
    ["Addon", addon, [true]],
    ["napi_JOB", addon, [true]],
    ["a library's context", {}, []],
    ["Immediate", addon, []],
    ["TickObject", addon, []],
    ["tickwise:timer", addon, []],
    ["PROMISE", { hasRef: () => true }, []],
  ])("a %s with %o is reported as %j", ([type, fields, expected]) => {
    expect(reported(() => resource(type, fields))).toEqual(expected);
  });

  test("a real timer is open until it is cleared, and a virtual one's context is not", () => {
    let timer;
    expect(reported(() => (timer = setTimeout(() => {}, 60_000)))).toEqual([true]);
    clearTimeout(timer);
    expect(reported(() => clearTimeout(setTimeout(() => {}, 60_000)))).toEqual([false]);
    expect(reported(() => new Context())).toEqual([]);
  });

  test("requests count wherever in the process they are", () => {
    const requests = [];
    imitate(process, "_getActiveRequests", () => requests);
    expect([hasRequests(), requests.push({}) && hasRequests()]).toEqual([false, true]);
  });
});
