// @vitest-environment jsdom
import { afterAll, afterEach, beforeEach, describe, expect, onTestFinished, vi } from "vitest";
import { test } from "@tickwise/testing/vitest";
import { sleep } from "../support.js";

const real = [setTimeout, Date, Date.now];
const isVirtual = () => Date.now() < 1e12;
afterAll(() => expect([setTimeout, Date, Date.now]).toEqual(real));

describe("it reaches what runs between its set-up and its teardown", () => {
  const seen = {};
  const note = (name) => () => void (seen[name] = isVirtual());
  beforeEach(note("a hook before it"));
  test.beforeEach(({ scheduler: _scheduler }) => {});
  beforeEach(note("a hook after it"));
  afterEach(note("afterEach"));
  afterAll(() =>
    expect(seen).toEqual({
      "a hook before it": false,
      "a hook after it": true,
      afterEach: true,
      onTestFinished: false,
    }),
  );

  test("on every version of Node", () => {
    onTestFinished(note("onTestFinished"));
    expect(isVirtual()).toBe(true);
  });
});

describe("it serves", () => {
  const seen = [];
  const withAuto = test.extend({
    auto: [({ scheduler: _scheduler }, use) => use(seen.push(isVirtual())), { auto: true }],
  });
  withAuto.aroundEach(async (runTest, { scheduler }) => {
    await scheduler.run(runTest);
  });

  withAuto("an automatic fixture and an aroundEach", async () => {
    await sleep(1000);
    expect([seen, Date.now()]).toEqual([[true], 1000]);
  });
});

describe.concurrent("it reaches no neighbour", () => {
  for (let i = 0; i < 12; i++) {
    test(`with ${i}`, async ({ scheduler }) =>
      expect(await scheduler.run(() => sleep(i + 1).then(Date.now))).toBe(i + 1));
    test(`without ${i}`, async () => expect(await sleep(1).then(isVirtual)).toBe(false));
  }
});

describe.for([
  ["fake timers", () => vi.useFakeTimers(), () => vi.useRealTimers()],
  ["a spy", () => vi.spyOn(Date, "now"), () => vi.restoreAllMocks()],
])("%s, undone while it is installed,", ([, fake, undo]) => {
  beforeEach(() => void fake());
  afterEach(() => void undo());
  afterAll(() => expect([setTimeout, Date, Date.now]).toEqual(real));

  test("are not put back", ({ scheduler }) => expect(Date.now()).toBe(scheduler.clock));
});

describe("no leak is", () => {
  test("jsdom's own timer", ({ scheduler: _scheduler }) => {
    document.body.appendChild(document.createElement("input")).focus();
    // Node 25 and later have a `localStorage` of their own.
    jsdom.window.localStorage.setItem("a", "b");
    expect(document.activeElement.tagName).toBe("INPUT");
  });

  test("an interval that is cleared in onTestFinished", ({ scheduler }) => {
    const interval = setInterval(() => {}, 1000);
    onTestFinished(() => clearInterval(interval));
    expect(scheduler.pending()).toHaveLength(1);
  });

  test("a chain of work with no delay", ({ scheduler }) => {
    setTimeout(() => setImmediate(() => setTimeout(() => {})));
    expect(scheduler.pending()).toHaveLength(1);
  });
});
