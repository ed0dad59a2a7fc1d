import * as fc from "fast-check";
import { expect, test } from "vitest";
import { assertRate, TestScheduler } from "@tickwise/testing";
import { timelines } from "@tickwise/testing/fast-check";
import { fixedWindow } from "./limiter.js";

const keepsTo = (window) =>
  fc.property(timelines(fc.constant("call"), { ending: "never" }), (calls) => {
    const scheduler = new TestScheduler();
    const source = scheduler.createHotObservable(calls);
    const passed = scheduler.startScheduler(() => source.pipe(fixedWindow(2, 100)));
    assertRate(passed, { limit: 2, per: 100, window, allowEmpty: true });
  });

test("it keeps to fixed windows, whenever the calls come", () =>
  fc.assert(keepsTo("fixed"), { seed: 1 }));

test.for([1, 2, 3, 4, 5])("it breaks a sliding limit, shrunk to three calls (seed %i)", (seed) => {
  const [calls] = fc.check(keepsTo("sliding"), { seed }).counterexample;
  expect(fc.stringify(calls)).toMatch(/^\[(onNext\(\d+, "call"\)(, |\]$)){3}/);
  expect(calls).toHaveLength(3);
});
