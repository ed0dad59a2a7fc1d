import * as rx from "rxjs";
import { describe, expect, test } from "vitest";
import {
  assertMessages,
  assertNoLeaks,
  assertSubscriptions,
  assertValues,
  onEach,
  TestScheduler,
} from "@tickwise/testing";
import { C, E, fail, failureOf, N, S, sleep, warningOf } from "../support.js";

const record = (stream, options?, ofScheduler?) =>
  new TestScheduler(ofScheduler).record(stream, options);

test("it subscribes at once, and needs no care for promises or for the end of the run", async () => {
  const scheduler = new TestScheduler();
  const keys = scheduler.createHotObservable(onEach(["r", "rx"], { every: 40 }));
  const search = async (query) => sleep(5000, `${query}js`);
  const result = await scheduler.record(keys.pipe(rx.debounceTime(300), rx.switchMap(search)));
  assertMessages(result, [N(5340, "rxjs")]);
  assertSubscriptions(keys, [S(0)]);
});

test("a value that is pushed right after the call is heard", async () => {
  const subject = new rx.Subject();
  const recording = record(subject);
  subject.next("a");
  assertMessages(await recording, [N(0, "a")]);
});

test.for([
  ["an array", () => [1]],
  ["a promise", () => Promise.resolve(1)],
  ["a function", () => () => rx.of(1)],
  ["an async function", () => async () => 1],
  [
    "an async generator",
    async function* () {
      yield 1;
    },
  ],
])("it takes %s", async ([, make]) => {
  assertMessages(await record(make()), [N(0, 1), C(0)]);
});

test("the function is called once, now, and its timers are virtual", async () => {
  const create = () => {
    const state = new rx.BehaviorSubject("old");
    setTimeout(() => state.next("new"), 50);
    return state;
  };
  assertMessages(await record(create, { subscribed: 100 }), [N(100, "new")]);
});

test("times are the clock's, also in a second recording", async () => {
  const scheduler = new TestScheduler();
  await scheduler.record(rx.timer(100));
  assertMessages(await scheduler.record(rx.timer(100)), [N(200, 0), C(200)]);
});

test("subscribing and disposing come before the records and timers of their instant", async () => {
  const scheduler = new TestScheduler();
  const source = scheduler.createHotObservable(N(9, "a"), N(10, "b"), N(20, "c"));
  const stream = rx.merge(source, rx.timer(10));
  assertMessages(await scheduler.record(stream, { subscribed: 10, disposed: 20 }), [N(10, "b")]);
  assertSubscriptions(source, [S(10, 20)]);
});

test("several subscribers each get an observer", async () => {
  const shared = rx.interval(30).pipe(rx.take(4), rx.share());
  const [early, late] = await record(() => shared, { subscribers: [S(0, 100), S(50)] });
  assertMessages(early, [N(30, 0), N(60, 1), N(90, 2)]);
  assertMessages(late, [N(60, 1), N(90, 2), N(120, 3), C(120)]);
});

test("a subscriber that comes after all has gone quiet is still served", async () => {
  const [, late] = await record(rx.of(1), { subscribers: [S(0), S(500)] });
  assertMessages(late, [N(500, 1), C(500)]);
});

test("recordings of one scheduler can run side by side", async () => {
  const scheduler = new TestScheduler();
  const results = await Promise.all(
    [rx.timer(30), rx.NEVER, rx.timer(10)].map((stream) => scheduler.record(stream)),
  );
  expect(results.map(({ messages }) => messages.at(-1)?.time)).toEqual([30, undefined, 10]);
});

test("it takes snapshot and inner", async () => {
  const growing = rx.of(1, 2).pipe(rx.scan((list, n) => (list.push(n), list), []));
  assertValues(await record(growing, { snapshot: true }), [[1], [1, 2]]);
  assertMessages(await record(rx.of(rx.timer(10)), { inner: true }), [
    N(0, [N(10, 0), C(10)]),
    C(0),
  ]);
});

describe("its end", () => {
  test("with the stream's, it leaves later work queued and nothing of its own", async () => {
    const scheduler = new TestScheduler();
    scheduler.schedule(() => {}, 1000);
    const failing = rx.timer(10).pipe(rx.map(() => fail("no")));
    assertMessages(await scheduler.record(failing, { disposed: 500 }), [E(10, "no")]);
    expect([scheduler.clock, scheduler.pending().length]).toEqual([10, 1]);
  });

  test("at disposed, however far off that is", async () => {
    const result = await record(rx.interval(10), { disposed: 5001 }, { maxActions: 100 });
    expect(result.values).toHaveLength(500);
  });

  test("when only background work is left, and a check of silence then warns", async () => {
    const create = () => rx.fromEvent(AbortSignal.timeout(100), "abort");
    const result = await record(create);
    const words = "the recording ended at 0, when all that was left was unref()ed work, due at 100";
    expect(warningOf(() => assertValues(result, []))).toContain(words);
    expect(failureOf(() => assertValues(result, ["abort"]))).toContain(`Hint: ${words}`);
    expect((await record(create, { disposed: 200 })).values).toHaveLength(1);
  });

  test("not while something is held", async () => {
    const scheduler = new TestScheduler();
    const slow = new TestScheduler({ host: false }).run(() => "late");
    assertValues(await scheduler.record(() => scheduler.hold(slow)), ["late"]);
  });

  test("an endless stream fails, suggests disposed, and is unsubscribed", async () => {
    const scheduler = new TestScheduler({ maxActions: 100 });
    await expect(scheduler.record(rx.interval(10))).rejects.toThrow(
      /^record\(\) does not end: [^]*repeats every 10 ms[^]*a finite `disposed`/,
    );
    expect(scheduler.pending()).toEqual([]);
  });

  test.for([
    rx.of(1).pipe(rx.repeat()),
    rx.range(0, Infinity),
    async function* () {
      for (;;) yield 1;
    },
  ])("so does one that never lets time pass (%#)", async (stream) => {
    await expect(record(stream, {}, { maxActions: 100 })).rejects.toThrow(
      "The stream gave more than 100 values at 0, and the clock no longer moves.",
    );
  });

  test("a stream that stays open is no leak, but what it fails to let go of is", async () => {
    const scheduler = new TestScheduler();
    const source = scheduler.createHotObservable(N(10, 1));
    await scheduler.record(source);
    assertNoLeaks(scheduler);
    await scheduler.record(source.pipe(rx.shareReplay(1)));
    expect(failureOf(() => assertNoLeaks(scheduler))).toMatch(/^Found 1 leak/);
  });
});

test("a recording that is not awaited is refused by the checks", async () => {
  const recording = record(rx.of(1));
  expect(() => assertValues(recording, [1])).toThrow("Await it first.");
  await recording;
});

test.for([
  [5, {}, "stream must be an Observable, promise, array or other ObservableInput, but got 5."],
  [() => {}, {}, "The result of create() must be an Observable"],
  [() => fail(new Error("in create")), {}, "in create"],
  [[], { created: 1 }, "Unknown option created: 1."],
  [[], { subscribed: 5 }, "subscribed must be at least the current clock (10), but got 5."],
  [[], { subscribed: 30, disposed: 20 }, "disposed must be at least subscribed (30), but got 20."],
  [[], { disposed: "20" }, 'disposed must be a number, 0 or more, but got "20".'],
  [[], { subscribers: [] }, "subscribers must be an array of one or more logs, but got []."],
  [[], { subscribers: [20] }, "subscribers[0] must be a log made by subscribe, but got 20."],
  [[], { subscribers: [S(10), S(0)] }, "subscribers[1].subscribed must be at least the current"],
  [[], { subscribers: [S(10)], disposed: 50 }, "disposed must be left out beside subscribers"],
  [[], { inner: 1 }, "inner must be true or false, but got 1."],
])("bad input is refused, and nothing is queued (%#)", async ([stream, options, message]) => {
  const scheduler = new TestScheduler();
  scheduler.advanceTo(10);
  await expect(scheduler.record(stream, options)).rejects.toThrow(message);
  expect([scheduler.clock, scheduler.pending()]).toEqual([10, []]);
});
