import * as rx from "rxjs";
import { expect, test } from "vitest";
import {
  assertMessages,
  assertRate,
  assertSubscriptions,
  assertValues,
  formatTimeline,
  TestScheduler,
} from "@tickwise/testing";
import { C, E, failureOf, N, S } from "../support.js";

test("it records every subscription and what passed through", async () => {
  const scheduler = new TestScheduler();
  const probe = scheduler.probe("tries");
  const source = scheduler.createColdObservable(N(5, "a"), E(10, "no"));
  const result = await scheduler.record(source.pipe(probe, rx.retry(), rx.take(2)));
  assertMessages(result, [N(5, "a"), N(15, "a"), C(15)]);
  assertMessages(probe, [N(5, "a"), E(10, "no"), N(15, "a")]);
  assertSubscriptions(probe, [S(0, 10), S(10, 15)]);
  expect(formatTimeline({ probe })).toMatch(/"a"@5[^]*\[=+\]/);
});

test("it changes nothing, not even for a synchronous source that is left early", async () => {
  const scheduler = new TestScheduler();
  const probe = scheduler.probe("range");
  assertValues(await scheduler.record(rx.range(0, 1e9).pipe(probe, rx.take(2))), [0, 1]);
  assertValues(probe, [0, 1], { ending: "open" });
});

test("a subscriber that is closed from the start leaves no open log", async () => {
  const scheduler = new TestScheduler();
  const probe = scheduler.probe("other");
  await scheduler.record(rx.combineLatest([rx.throwError(() => "no"), rx.NEVER.pipe(probe)]));
  assertSubscriptions(probe, [S(0, 0)]);
});

test("each failed check of its run draws the sources, the probes and the result", async () => {
  const scheduler = new TestScheduler();
  const keys = scheduler.createHotObservable(N(0, "r"), N(40, "rx"), C(600)).named("keys");
  const result = await scheduler.record(() =>
    keys.pipe(rx.debounceTime(300), scheduler.probe("debounced"), rx.delay(60)),
  );
  const TIMELINE = /\nkeys +o +o +\|\n[^]*\ndebounced +o +\|\n +"rx"@340[^]*\nresult +o +\|\n/;
  expect(failureOf(() => assertValues(result, []))).toMatch(TIMELINE);
  expect(failureOf(() => assertMessages(result.messages, []))).toMatch(TIMELINE);
  expect(failureOf(() => assertSubscriptions(keys, []))).toMatch(TIMELINE);
  expect(
    failureOf(() => assertRate(result, { limit: 1, per: 1, count: 1, weight: () => 2 })),
  ).toMatch(TIMELINE);
});

test("a run with no probe is not drawn", async () => {
  const result = await new TestScheduler().record(rx.of(1));
  expect(failureOf(() => assertValues(result, []))).not.toContain("+---");
});

test("a probe that was never used fails a check of silence before time has run", () => {
  const probe = new TestScheduler().probe("unused");
  expect(failureOf(() => assertValues(probe, []))).toMatch("time never ran");
});

test("it needs a name", () => {
  expect(() => new TestScheduler().probe()).toThrow(
    "name must be a string that is not blank, but got undefined.",
  );
});
