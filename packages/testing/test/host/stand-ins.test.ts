// What Node and browsers both have, each snippet on real time and on virtual time.
import { expect, test } from "vitest";
import { TestScheduler } from "@tickwise/testing";
import { sleep } from "../support.js";
import { expectSameOutcome, signatureOf } from "./same-outcome.js";

const fires = (...args) => new Promise((resolve) => setTimeout((...got) => resolve(got), ...args));
const abortOf = (signal) =>
  new Promise((_, reject) => (signal.onabort = () => reject(signal.reason)));
const plain = ({ name, entryType, startTime, duration, detail }) => ({
  name,
  entryType,
  startTime,
  duration,
  detail,
});

const SNIPPETS = {
  "names and lengths": () =>
    [setTimeout, setInterval, clearTimeout, clearInterval, Date, Date.now, Event, CustomEvent]
      .concat(["now", "mark", "measure"].map((key) => performance[key]))
      .concat(Reflect.get(AbortSignal, "timeout"), globalThis.requestIdleCallback)
      .map(signatureOf),
  "extra arguments": () => fires(1, "a", undefined),
  "odd delays": () =>
    Promise.all([undefined, null, "2", "x", 1.5, [], true].map((delay) => fires(delay))),
  "a BigInt delay": () => fires(1n).catch(({ name }) => name),
  "a delay is converted once": async () => {
    let count = 0;
    await fires({ valueOf: () => ++count });
    return count;
  },
  "another receiver for setTimeout": () => clearTimeout({ setTimeout }.setTimeout(() => {})),
  "clearing what is no timer": () => [undefined, null, {}, "x", -1].map((id) => clearTimeout(id)),
  "clearing across kinds, and by text": async () => {
    const log = [];
    clearInterval(setTimeout(() => log.push("timeout")));
    clearTimeout(setInterval(() => log.push("interval")));
    clearTimeout(String(+setTimeout(() => log.push("by text"))));
    return sleep(10, log);
  },
  "performance.now without its receiver": () =>
    Reflect.apply(Reflect.get(performance, "now"), undefined, []),
  "timeOrigin of another receiver": () => Reflect.get(performance, "timeOrigin", {}),
  "a mark with a stated time": () =>
    plain(performance.mark("a", { startTime: 5, detail: { b: 1 } })),
  "a mark with no name": () => performance.mark(),
  "a mark with bad options": () => performance.mark("a", 5),
  "a mark before 0": () => performance.mark("a", { startTime: -1 }),
  "a measure with stated times": () => plain(performance.measure("m", { start: 1, duration: 4 })),
  "a measure with no name": () => performance.measure(),
  "a measure with a stated end": () => plain(performance.measure("m", { start: 1, end: 4 })),
  "a measure between two marks": () => {
    for (const startTime of [2, 7]) performance.mark(`at ${startTime}`, { startTime });
    return plain(performance.measure("m", "at 2", "at 7"));
  },
  "a measure from a missing mark": () => performance.measure("m", "missing"),
  "AbortSignal.timeout": () => abortOf(AbortSignal.timeout(1)),
  "AbortSignal.timeout of -1": () => AbortSignal.timeout(-1).aborted,
  "AbortSignal.timeout of text": () => AbortSignal.timeout("1").aborted,
  "AbortSignal.timeout of 2 ** 32": () => AbortSignal.timeout(2 ** 32).aborted,
  "events keep their classes": () => {
    class Mine extends Event {}
    const events = [new Event("a"), new CustomEvent("b", { detail: 1 }), new Mine("c")];
    return events.map((event) => [
      event instanceof Event,
      event.constructor === Event,
      event.type,
      event.detail,
    ]);
  },
  "an Event without new": () => Event("a"),
  "dispatching what is no event": () => new EventTarget().dispatchEvent(null),
};

test.for(Object.keys(SNIPPETS))("%s", (name) => expectSameOutcome(SNIPPETS[name]));

test("marks, measures, events and the time origin follow the clock", async () => {
  const early = new Event("early");
  const { timeStamp } = early;
  // A browser's clock is coarse, and the event must be older than the scheduler by it.
  while (performance.now() <= timeStamp) await sleep(1);
  await new TestScheduler({ start: "2030-01-01" }).run(async () => {
    const [first, sent] = [new Event("first"), new MessageEvent("sent")];
    new EventTarget().dispatchEvent(sent);
    performance.mark("from");
    await sleep(5000);
    performance.mark("to");
    const measures = [["from", "to"], ["from"], [], [{ start: "from" }]].map((args) =>
      performance.measure("m", ...args),
    );
    expect(measures.map(({ duration }) => duration)).toEqual([5000, 5000, 5000, 5000]);
    expect([first, sent, new CustomEvent("last"), early].map((event) => event.timeStamp)).toEqual([
      0,
      0,
      5000,
      timeStamp,
    ]);
    expect(performance.timeOrigin + performance.now()).toBe(Date.now());
  });
});

test.runIf("requestIdleCallback" in globalThis)(
  "idle callbacks are virtual, and their time runs out",
  () => {
    const [scheduler, log] = [new TestScheduler(), []];
    using _ = scheduler.install();
    cancelIdleCallback(requestIdleCallback(() => log.push("cancelled")));
    requestIdleCallback((deadline) => {
      log.push(deadline.didTimeout, deadline.timeRemaining());
      while (deadline.timeRemaining() > 0);
    });
    scheduler.start();
    expect(log).toEqual([false, 50]);
  },
);

test("start: 'now' carries on from the real clocks, and then from the furthest such clock", async () => {
  const read = () => [Date.now(), performance.now()];
  const before = read();
  const first = await new TestScheduler({ start: "now" }).run(async () => [
    read(),
    await sleep(3_600_000).then(read),
  ]);
  const second = await new TestScheduler({ start: "now" }).run(read);
  for (const clock of [0, 1]) {
    expect(first[0][clock]).toBeGreaterThanOrEqual(before[clock]);
    expect(first[1][clock] - first[0][clock]).toBe(3_600_000);
    expect(second[clock]).toBe(first[1][clock]);
  }
});

test("a busy wait fails and says what to use, and a million readings pass", async () => {
  const wait = new TestScheduler().run(() => {
    while (Date.now() < 50);
  });
  await expect(wait).rejects.toThrow(
    /more than 10,000,000 times in one task at 0.*autoTick.*stall/,
  );
  const stamps = await new TestScheduler().run(() => Array.from({ length: 1e6 }, () => Date.now()));
  expect(stamps.at(-1)).toBe(0);
});

test("a mark, the end of a measure and an event of another class take the clock of their call", () => {
  const [scheduler, OtherEvent] = [new TestScheduler(), Event];
  using _ = scheduler.install();
  const sent = new OtherEvent("sent");
  scheduler.advanceBy(50);
  new EventTarget().dispatchEvent(sent);
  scheduler.advanceBy(50);
  const [mark, measure] = [performance.mark("now"), performance.measure("m", { start: 30 })];
  expect([mark.startTime, measure.duration, sent.timeStamp]).toEqual([100, 70, 50]);
});
