// Stream tests that would pass without checking what they seem to.
import * as rx from "rxjs";
import { describe, expect, test } from "vitest";
import {
  assertMessages,
  assertSubscriptions,
  assertValues,
  ReactiveAssert,
  TestScheduler,
} from "@tickwise/testing";
import "@tickwise/testing/vitest";
import { C, E, failureOf, N, S, warningOf } from "../support.js";

describe("silence up to the default end", () => {
  const debounced = (options?, ms = 1000) => {
    const scheduler = new TestScheduler();
    const keys = scheduler.createHotObservable(N(210, "a"));
    return scheduler.startScheduler(
      () => keys.pipe(rx.debounceTime(ms), rx.ignoreElements()),
      options,
    );
  };

  test.for([assertMessages, assertValues])("is warned of while work is due (%#)", (check) => {
    expect(warningOf(() => check(debounced(), []))).toMatch(
      /^This check passed on a silent stream, but the stream was disposed at 1000 with work due at 1210\. .* state that time as \{ disposed \}\./,
    );
  });

  test("but not if the end was stated, or nothing was due", () => {
    expect(warningOf(() => assertMessages(debounced({ disposed: 1000 }), []))).toBeUndefined();
    expect(warningOf(() => assertMessages(debounced({}, 100), []))).toBeUndefined();
  });
});

describe("a source of another scheduler", () => {
  const WORDS = 'subscribed to the "reply" source of another scheduler, whose clock has not moved';
  const sourceOf = (scheduler) => scheduler.createColdObservable(N(10, 1)).named("reply");

  test.for([
    (scheduler, stream) => scheduler.startScheduler(() => stream),
    (scheduler, stream) => scheduler.record(stream.pipe(rx.share())),
    (scheduler, stream) => {
      const observer = scheduler.createObserver();
      stream.pipe(rx.map(String)).subscribe(observer);
      scheduler.start();
      return observer;
    },
  ])("is warned of, and is a hint (%#)", async (run) => {
    const result = await run(new TestScheduler(), sourceOf(new TestScheduler()));
    expect(warningOf(() => assertMessages(result, []))).toContain(WORDS);
    expect(failureOf(() => assertValues(result, [1]))).toContain(`Hint: the stream ${WORDS}`);
  });

  test("but not once that is driven too", () => {
    const [own, other] = [new TestScheduler(), new TestScheduler()];
    const observer = own.createObserver();
    sourceOf(other).subscribe(observer);
    other.start();
    expect(warningOf(() => assertValues(observer, [1]))).toBeUndefined();
  });
});

test("a test source as the actual side is warned of, unless its messages are asked for", () => {
  const source = new TestScheduler().createHotObservable(N(10, 1));
  for (const check of [
    () => assertMessages(source, [N(10, 1)]),
    () => assertValues(source, [1]),
    () => ReactiveAssert.areElementsEqual([N(10, 1)], source),
  ])
    expect(warningOf(check)).toMatch(/^This check passed, but it was given a test source/);
  expect(warningOf(() => assertMessages(source.messages, [N(10, 1)]))).toBeUndefined();
});

test("records or logs after the expected list are refused", () => {
  for (const check of [
    () => assertMessages([N(1, 1)], [N(1, 1)], [C(2)]),
    () => assertMessages([N(1, 1)], [N(1, 1)], C(2)),
    () => expect([N(1, 1)]).toHaveMessages([N(1, 1)], [C(2)]),
    () => assertSubscriptions([S(1)], [S(1)], [S(2)]),
  ])
    expect(check).toThrow(/^Unexpected argument .* Put all that is expected in one array\.$/);
  assertMessages([N(1, 1)], [N(1, 1)], "a label that is ignored");
});

test("the values of a stream that crashed are warned of, and not those of one that failed", () => {
  const start = (project) =>
    new TestScheduler().startScheduler(() => rx.of(null).pipe(rx.map(project)));
  expect(warningOf(() => start((user) => user.name).values)).toMatch(
    /^These values end early, since the stream crashed at 200 with TypeError/,
  );
  expect(warningOf(() => start(() => JSON.parse("{")).values)).toBeUndefined();
});

describe("a reader's argument is what is expected", () => {
  const read = (record, body) => {
    const scheduler = new TestScheduler();
    return scheduler.read(scheduler.createColdObservable(record), body);
  };

  test("and is given back if it came", async () => {
    expect(await read(N(5, { id: 1 }), (reader) => reader.next({ id: 1 }))).toEqual({ id: 1 });
    for (const expected of [RangeError, Error, new RangeError("x"), expect.any(RangeError)])
      await read(E(5, new RangeError("x")), (reader) => reader.error(expected));
  });

  test.for([
    [N(5, 1), ({ next }) => next(2), "Got the value 1 at 5, where value should be 2, but is 1."],
    [N(5, 1), ({ next }) => next(null).catch(() => {}), "value should be null, but is 1."],
    [
      E(5, new Error("x")),
      ({ error }) => error(RangeError),
      'Got the error Error("x") at 5, where error should be an instance of RangeError.',
    ],
    [E(5, new Error("x")), ({ error }) => error(new Error("y")), 'error.message should be "y"'],
    [E(5, "x"), ({ error }) => error(Error), "error should be an instance of Error."],
  ])("and fails the read if not (%#)", async ([record, body, message]) => {
    await expect(read(record, body)).rejects.toThrow(message);
  });
});

describe("a second recording", () => {
  test("of a hot source that is used up is warned of, unless its time is stated", async () => {
    const scheduler = new TestScheduler();
    const keys = scheduler.createHotObservable(N(10, "a")).named("keys");
    await scheduler.record(keys);
    const [late, stated] = [
      await scheduler.record(keys),
      await scheduler.record(keys, { subscribed: 10 }),
    ];
    const words = 'the recording began at 10, when the "keys" source had given all its values.';
    expect(warningOf(() => assertValues(late, []))).toContain(words);
    expect(failureOf(() => assertValues(late, ["a"]))).toContain(`Hint: ${words}`);
    expect(warningOf(() => assertValues(stated, []))).toBeUndefined();
  });

  test("with times from 0 gets a hint", async () => {
    const scheduler = new TestScheduler();
    await scheduler.record(rx.timer(10));
    const late = await scheduler.record(rx.timer(5));
    expect(failureOf(() => assertMessages(late, [N(5, 0), C(5)]))).toContain(
      "Hint: the recording began at 10, since the clock had moved",
    );
  });
});

test("a probe that is in no pipe is warned of", () => {
  const scheduler = new TestScheduler();
  const probe = scheduler.probe("saved");
  scheduler.start();
  expect(warningOf(() => assertValues(probe, []))).toContain("its probe is in no pipe");
  rx.NEVER.pipe(probe);
  expect(warningOf(() => assertValues(probe, []))).toBeUndefined();
});

test("a spent source is no doubt where the stream had values of its own", async () => {
  const scheduler = new TestScheduler();
  const keys = scheduler.createHotObservable(N(10, "a"));
  await scheduler.record(keys);
  const withValue = await scheduler.record(keys.pipe(rx.startWith("x")));
  const onlyEnding = await scheduler.record(keys.pipe(rx.takeUntil(rx.timer(5))));
  expect(warningOf(() => assertValues(withValue, ["x"]))).toBeUndefined();
  expect(warningOf(() => assertMessages(onlyEnding, [C(15)]))).toContain("given all its values");
});
