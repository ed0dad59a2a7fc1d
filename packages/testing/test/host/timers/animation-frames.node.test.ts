import { describe, expect, test, vi } from "vitest";
import { withGlobals } from "../../imitation/globals.js";
import { installed } from "../support.js";

const NAMES = [
  "requestAnimationFrame",
  "cancelAnimationFrame",
  "requestIdleCallback",
  "cancelIdleCallback",
];
const withFrames = () =>
  withGlobals(Object.fromEntries(NAMES.map((name) => [name, vi.fn(() => "real")])));
function standIns() {
  using _ = installed();
  return Object.fromEntries(NAMES.map((name) => [name, globalThis[name]]));
}

describe("where the host has frames and idle callbacks", () => {
  test("each is virtual, and is cancelled only by its own function", () => {
    const [reals, log] = [withFrames(), []];
    using scheduler = installed();
    const frame = (name) => requestAnimationFrame((time) => log.push(`${name} ${time}`));
    const idle = (name) => requestIdleCallback(() => log.push(`${name} ${Date.now()}`));
    cancelAnimationFrame(frame("cancelled"));
    cancelIdleCallback(idle("cancelled"));
    cancelIdleCallback(frame("frame"));
    cancelAnimationFrame(idle("idle"));
    expect(scheduler.pending().map(({ description }) => description)).toEqual([
      "an idle callback with a delay of 0 ms",
      "an animation frame",
    ]);
    scheduler.start();
    expect(log).toEqual(["idle 1", "frame 16"]);
    expect(Object.values(reals).flatMap(({ mock }) => mock.calls)).toEqual([]);
  });

  test("an idle period is used up by asking about it", () => {
    withFrames();
    using scheduler = installed();
    let deadline;
    requestIdleCallback((given) => (deadline = given));
    scheduler.start();
    const left = Array.from({ length: 502 }, () => deadline.timeRemaining());
    expect([deadline.didTimeout, left[0], left[1], left[501]]).toEqual([false, 50, 49.9, 0]);
  });

  test("with no clock, or no callback, the real functions answer", () => {
    const [reals, kept] = [withFrames(), standIns()];
    const callback = () => {};
    kept.requestAnimationFrame(callback);
    kept.requestIdleCallback(callback, { timeout: 5 });
    using _ = installed();
    expect(requestIdleCallback("code")).toBe("real");
    expect(() => requestAnimationFrame("code")).toThrow(
      'callback must be a function, but got "code"',
    );
    cancelAnimationFrame(7);
    expect(NAMES.map((name) => reals[name].mock.calls)).toEqual([
      [[callback]],
      [[7]],
      [[callback, { timeout: 5 }], ["code"]],
      [],
    ]);
  });
});

test("where it has none, frames that were kept past the install are timeouts", () => {
  const [kept, times] = [standIns(), []];
  vi.useFakeTimers();
  try {
    kept.cancelAnimationFrame(kept.requestAnimationFrame(() => times.push("cancelled")));
    kept.requestAnimationFrame((time) => times.push(time));
    vi.runAllTimers();
  } finally {
    vi.useRealTimers();
  }
  expect([times, kept.requestIdleCallback]).toEqual([[16], undefined]);
});
