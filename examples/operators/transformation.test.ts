import * as rx from "rxjs";
import { describe, expect, test } from "vitest";
import { assertMessages, onCompleted, onError, onNext, TestScheduler } from "@tickwise/testing";
import { flatMapObserver, transduce } from "./recipes.js";

function run(records, operator, options?) {
  const scheduler = new TestScheduler();
  const source = scheduler.createColdObservable(records);
  return scheduler.startScheduler(() => source.pipe(operator), options);
}

/** Pipes 1 at 210, 2 at 240, 3 at 400 and completion at 500. The subscription is at 200. */
const through = (operator, options?) =>
  run([onNext(10, 1), onNext(40, 2), onNext(200, 3), onCompleted(300)], operator, options);

/** Pipes 1 at 210 and an error at 250. */
const failingThrough = (operator) => run([onNext(10, 1), onError(50, "boom")], operator);

test("map", () => {
  assertMessages(through(rx.map((n) => n * 10)), [
    onNext(210, 10),
    onNext(240, 20),
    onNext(400, 30),
    onCompleted(500),
  ]);
});

describe("flattening replies that take 50 ms", () => {
  const reply = (n) => rx.of(n).pipe(rx.delay(50));
  const merged = [onNext(260, 1), onNext(290, 2), onNext(450, 3), onCompleted(500)];
  const switched = [onNext(290, 2), onNext(450, 3), onCompleted(500)];
  const concatenated = [onNext(260, 1), onNext(310, 2), onNext(450, 3), onCompleted(500)];

  test("mergeMap", () => assertMessages(through(rx.mergeMap(reply)), merged));
  test("switchMap", () => assertMessages(through(rx.switchMap(reply)), switched));
  test("concatMap", () => assertMessages(through(rx.concatMap(reply)), concatenated));
  test("exhaustMap", () =>
    assertMessages(through(rx.exhaustMap(reply)), [
      onNext(260, 1),
      onNext(450, 3),
      onCompleted(500),
    ]));
  test("mergeAll", () => assertMessages(through(rx.pipe(rx.map(reply), rx.mergeAll())), merged));
  test("switchAll", () =>
    assertMessages(through(rx.pipe(rx.map(reply), rx.switchAll())), switched));
  test("concatAll", () =>
    assertMessages(through(rx.pipe(rx.map(reply), rx.concatAll())), concatenated));
});

test("scan", () => {
  assertMessages(through(rx.scan((sum, n) => sum + n)), [
    onNext(210, 1),
    onNext(240, 3),
    onNext(400, 6),
    onCompleted(500),
  ]);
});

test("startWith", () => {
  assertMessages(failingThrough(rx.startWith(0)), [
    onNext(200, 0),
    onNext(210, 1),
    onError(250, "boom"),
  ]);
});

test("pluck, which RxJS 7 spells with map", () => {
  assertMessages(
    run(
      [onNext(10, { user: { id: 7 } })],
      rx.map((event) => event.user?.id),
    ),
    [onNext(210, 7)],
  );
});

test("bufferCount", () => {
  assertMessages(through(rx.bufferCount(2)), [
    onNext(240, [1, 2]),
    onNext(500, [3]),
    onCompleted(500),
  ]);
});

test("windowCount", () => {
  assertMessages(through(rx.windowCount(2), { inner: true }), [
    onNext(200, [onNext(210, 1), onNext(240, 2), onCompleted(240)]),
    onNext(240, [onNext(400, 3), onCompleted(500)]),
    onCompleted(500),
  ]);
});

test("flatMapObserver (recipe)", () => {
  const operator = flatMapObserver(
    (n) => [n],
    (error) => [error],
    () => ["done"],
  );
  assertMessages(failingThrough(operator), [onNext(210, 1), onNext(250, "boom"), onCompleted(250)]);
  expect(through(operator).values).toEqual([1, 2, 3, "done"]);
});

test("transduce (recipe)", () => {
  const oddTimesTen = (emit) => (n) => n % 2 === 1 && emit(n * 10);
  assertMessages(through(transduce(oddTimesTen)), [
    onNext(210, 10),
    onNext(400, 30),
    onCompleted(500),
  ]);
});

test("catchError", () => {
  assertMessages(failingThrough(rx.catchError(() => [0])), [
    onNext(210, 1),
    onNext(250, 0),
    onCompleted(250),
  ]);
});

test("retry", () => {
  assertMessages(failingThrough(rx.retry(1)), [
    onNext(210, 1),
    onNext(260, 1),
    onError(300, "boom"),
  ]);
});

test("retryWhen, which RxJS 7 spells with retry's delay", () => {
  const delay = (_error, attempt) => rx.timer(100 * attempt);
  assertMessages(failingThrough(rx.retry({ count: 2, delay })), [
    onNext(210, 1),
    onNext(360, 1),
    onNext(610, 1),
    onError(650, "boom"),
  ]);
});

test("onErrorResumeNextWith", () => {
  assertMessages(failingThrough(rx.onErrorResumeNextWith(rx.of(9))), [
    onNext(210, 1),
    onNext(250, 9),
    onCompleted(250),
  ]);
});

test("materialize", () => {
  assertMessages(failingThrough(rx.materialize()), [
    onNext(210, expect.objectContaining({ kind: "N", value: 1 })),
    onNext(250, expect.objectContaining({ kind: "E", error: "boom" })),
    onCompleted(250),
  ]);
});

test("dematerialize", () => {
  const events = [onNext(10, { kind: "N", value: 1 }), onNext(20, { kind: "C" })];
  assertMessages(run(events, rx.dematerialize()), [onNext(210, 1), onCompleted(220)]);
});

describe("tap", () => {
  function seenBy(pipe, observe) {
    const seen = [];
    pipe(rx.tap(observe((event = "done") => seen.push([Date.now(), event]))));
    return seen;
  }

  test("with an observer", () => {
    expect(seenBy(failingThrough, (note) => ({ next: note, error: note }))).toEqual([
      [210, 1],
      [250, "boom"],
    ]);
  });
  test("for values", () => expect(seenBy(failingThrough, (next) => next)).toEqual([[210, 1]]));
  test("for the error", () =>
    expect(seenBy(failingThrough, (error) => ({ error }))).toEqual([[250, "boom"]]));
  test("for completion", () =>
    expect(seenBy(through, (complete) => ({ complete }))).toEqual([[500, "done"]]));
});
