import { expect, test } from "vitest";
import { TestScheduler } from "@tickwise/testing";
import { real, useEventLoop } from "../../imitation/real-time.js";
import { installed } from "../support.js";

useEventLoop();

const read = () => [Date.now(), performance.now(), Number(process.hrtime.bigint()) / 1e6];
const later = (readings, ms) => readings.map((reading) => reading + ms);

test("each clock from 'now' begins at real time or the furthest such clock, in whole ms", () => {
  const first = () => {
    using _ = installed({ start: "now" });
    return read();
  };
  real.pause(250.25);
  const start = [1.7e12 + 70_251, 70_251, 75_251];
  expect(first()).toEqual(start);

  const [older, newer, fixed] = ["now", "now", 5e12].map((start) => new TestScheduler({ start }));
  fixed.advanceBy(9e6);
  newer.advanceBy(500);
  expect(first()).toEqual(later(start, 500));

  older.advanceBy(800);
  older.install().uninstall();
  expect(first()).toEqual(later(start, 800));

  const moving = new TestScheduler({ start: "now" });
  moving.advanceBy(100);
  older.install().uninstall();
  expect(first()).toEqual(later(start, 900));

  real.pause(2000);
  using _ = installed({ start: "now" });
  expect([read(), performance.timeOrigin]).toEqual([later(start, 2000), 1.7e12]);
});

test("a start that is no date is named", () => {
  expect(() => new TestScheduler({ start: "soon" })).toThrow(/^start /);
});
