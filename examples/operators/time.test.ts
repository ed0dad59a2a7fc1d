import * as rx from "rxjs";
import { expect, test } from "vitest";
import { assertMessages, onCompleted, onError, onNext, TestScheduler } from "@tickwise/testing";
import { delaySubscription, skipWithTime, takeLastWithTime, takeWithTime } from "./recipes.js";

/** Pipes a at 210, b at 240, c at 400 and completion at 500. The subscription is at 200. */
function through(operator, options?) {
  const scheduler = new TestScheduler();
  const source = scheduler.createColdObservable(
    onNext(10, "a"),
    onNext(40, "b"),
    onNext(200, "c"),
    onCompleted(300),
  );
  return scheduler.startScheduler(() => source.pipe(operator), options);
}

test("delay", () => {
  assertMessages(through(rx.delay(150)), [
    onNext(360, "a"),
    onNext(390, "b"),
    onNext(550, "c"),
    onCompleted(550),
  ]);
});

test("debounceTime", () => {
  assertMessages(through(rx.debounceTime(50)), [
    onNext(290, "b"),
    onNext(450, "c"),
    onCompleted(500),
  ]);
});

test("throttleTime", () => {
  assertMessages(through(rx.throttleTime(50)), [
    onNext(210, "a"),
    onNext(400, "c"),
    onCompleted(500),
  ]);
});

test("sampleTime", () => {
  assertMessages(through(rx.sampleTime(70)), [
    onNext(270, "b"),
    onNext(410, "c"),
    onCompleted(500),
  ]);
});

test("timeout", () => {
  assertMessages(through(rx.timeout(100)), [
    onNext(210, "a"),
    onNext(240, "b"),
    onError(340, expect.any(rx.TimeoutError)),
  ]);
});

test("timeout with a fallback", () => {
  assertMessages(through(rx.timeout({ each: 100, with: () => ["fallback"] })), [
    onNext(210, "a"),
    onNext(240, "b"),
    onNext(340, "fallback"),
    onCompleted(340),
  ]);
});

test("timeInterval", () => {
  const gaps = rx.pipe(
    rx.timeInterval(),
    rx.map(({ interval }) => interval),
  );
  assertMessages(through(gaps), [
    onNext(210, 10),
    onNext(240, 30),
    onNext(400, 160),
    onCompleted(500),
  ]);
});

test("timestamp", () => {
  assertMessages(through(rx.pipe(rx.timestamp(), rx.first())), [
    onNext(210, { value: "a", timestamp: 210 }),
    onCompleted(210),
  ]);
});

test("interval", () => {
  assertMessages(
    new TestScheduler().startScheduler(() => rx.interval(300)),
    [onNext(500, 0), onNext(800, 1)],
  );
});

test("timer", () => {
  assertMessages(
    new TestScheduler().startScheduler(() => rx.timer(50, 500)),
    [onNext(250, 0), onNext(750, 1)],
  );
});

test("windowTime", () => {
  assertMessages(through(rx.windowTime(180), { inner: true }), [
    onNext(200, [onNext(210, "a"), onNext(240, "b"), onCompleted(380)]),
    onNext(380, [onNext(400, "c"), onCompleted(500)]),
    onCompleted(500),
  ]);
});

test("bufferTime", () => {
  assertMessages(through(rx.bufferTime(180)), [
    onNext(380, ["a", "b"]),
    onNext(500, ["c"]),
    onCompleted(500),
  ]);
});

test("delaySubscription (recipe)", () => {
  assertMessages(through(delaySubscription(100)), [
    onNext(310, "a"),
    onNext(340, "b"),
    onNext(500, "c"),
    onCompleted(600),
  ]);
});

test("takeWithTime (recipe)", () => {
  assertMessages(through(takeWithTime(100)), [
    onNext(210, "a"),
    onNext(240, "b"),
    onCompleted(300),
  ]);
});

test("skipWithTime (recipe)", () => {
  assertMessages(through(skipWithTime(100)), [onNext(400, "c"), onCompleted(500)]);
});

test("takeLastWithTime (recipe)", () => {
  assertMessages(through(takeLastWithTime(270)), [
    onNext(500, "b"),
    onNext(500, "c"),
    onCompleted(500),
  ]);
});
