import * as rx from "rxjs";
import { describe, expect, test } from "vitest";
import { assertMessages, assertSubscriptions, TestScheduler } from "@tickwise/testing";
import "@tickwise/testing/vitest";
import { C, E, failureOf, N, S, sleep } from "../support.js";

const start = (create, options?) => new TestScheduler().startScheduler(create, options);
const never = () => new Promise(() => {});
const early = Promise.resolve(1);
const noop = () => {};
const missedAt = (time) =>
  `at ${time} the stream was waiting for a promise that had settled, and a synchronous run ` +
  "cannot run its callbacks. Use await scheduler.startSchedulerAsync(…).";

describe("silence fails when the stream waits for a promise that has settled", () => {
  test.for([
    [() => rx.from(Promise.resolve(1)), 200],
    [() => Promise.reject(new Error("x")), 200],
    [() => rx.from(early), 200],
    [() => rx.from(early.then(noop).then(noop)), 200],
    [() => rx.from(sleep(300)), 400],
    [() => rx.timer(10).pipe(rx.mergeMap(async () => 1)), 210],
    [() => rx.defer(async () => await Object(1)), 200],
    [() => rx.defer(async () => (await early) + 1), 200],
    [() => rx.defer(async () => await (async () => await sleep(50))()), 250],
    [() => rx.from(early).pipe(rx.map(String), rx.shareReplay(1), rx.delay(5), rx.share()), 200],
    [() => rx.forkJoin([early, rx.of(1)]), 200],
    [() => rx.NEVER.pipe(rx.takeUntil(early)), 200],
    [
      async function* () {
        yield 1;
      },
      200,
    ],
  ])("%s", async ([create, time]) => {
    expect(failureOf(() => assertMessages(start(create), []))).toBe(
      `The observer is silent, but ${missedAt(time)}`,
    );
    expect((await new TestScheduler().startSchedulerAsync(create)).messages).not.toEqual([]);
  });
});

describe("silence passes when it would in real time", () => {
  test.for([
    () => rx.from(never()),
    () => rx.from(never().then(noop)),
    () => rx.defer(async () => await never()),
    () => rx.defer(async () => never()),
    () => rx.defer(async () => await sleep(5000)),
    () => (early.then(noop), rx.NEVER),
    () => rx.defer(() => (rx.from(early).subscribe(), rx.NEVER)),
    () => new rx.Observable(() => void early.then(noop)),
    () =>
      rx.of(1).pipe(
        rx.tap(async () => await early),
        rx.mergeMap(never),
      ),
    () => {
      const pending = never();
      void (async () => await early)();
      return pending;
    },
    () => rx.defer(async () => (early.then(noop), await never())),
    () => rx.defer(async () => (void (async () => await early)(), await never())),
    () =>
      rx.merge(
        new rx.Subject(),
        rx.defer(() => (rx.from(early).pipe(rx.share()).subscribe(), rx.NEVER)),
      ),
    () => rx.of(early, rx.NEVER).pipe(rx.switchAll()),
    () => rx.timer(0, 50).pipe(rx.switchMap(() => sleep(60))),
  ])("%s", async (create) => {
    assertMessages(start(create), []);
    assertMessages(await new TestScheduler().startSchedulerAsync(create), []);
  });
});

test("records that leave out what the promise gives fail too, as does .not", () => {
  const loading = start(() => rx.from(early).pipe(rx.startWith("loading")));
  expect(failureOf(() => assertMessages(loading, [N(200, "loading")]))).toBe(
    `The messages are as expected, but ${missedAt(200)}`,
  );
  expect(() => expect(loading).not.toHaveMessages([C(200)])).toThrow("startSchedulerAsync");
  const groups = start(() => rx.of(rx.from(early)), { inner: true });
  expect(() => assertMessages(groups, [N(200, []), C(200)])).toThrow(missedAt(200));
});

test("a timeout passes only if the promise was slower", () => {
  const timedOut = (ms) => () =>
    assertMessages(
      start(() => rx.defer(() => sleep(ms)).pipe(rx.timeout(100))),
      [E(300, expect.any(rx.TimeoutError))],
    );
  timedOut(101)();
  expect(timedOut(99)).toThrow(missedAt(299));
});

test("a source behind the promise cannot be shown to be unused", () => {
  const scheduler = new TestScheduler();
  const [keys, backend] = [
    scheduler.createHotObservable(N(210, 1)),
    scheduler.createColdObservable(),
  ];
  scheduler.startScheduler(() =>
    keys.pipe(
      rx.mergeMap(() => early),
      rx.mergeMap(() => backend),
    ),
  );
  assertSubscriptions(keys, [S(200, 1000)]);
  expect(failureOf(() => assertSubscriptions(backend, []))).toBe(
    `The source was never subscribed, but ${missedAt(210)}`,
  );
});

test("RxJS and Error are left as they were", () => {
  const state = () => [
    rx.Observable.prototype._trySubscribe,
    Reflect.get(Error, "prepareStackTrace"),
    Error.stackTraceLimit,
  ];
  const before = state();
  start(() => rx.defer(async () => await early));
  expect(state()).toEqual(before);
});
