import { real } from "../../imitation/real-time.js";
import { expect, test } from "vitest";
import { hostOf, installed } from "./support.js";

const read = () => [Date.now(), performance.now(), Number(process.hrtime.bigint()) / 1e6];
const later = (readings, ms) => readings.map((reading) => reading + ms);

test("each clock from 'now' begins at real time or the furthest such clock, in whole ms", () => {
  const first = () => {
    using _ = installed({ start: "now" });
    return read();
  };
  real.pass(250.25);
  const start = [1.7e12 + 70_251, 70_251, 75_251];
  expect(first()).toEqual(start);

  const [older, newer, fixed] = ["now", "now", 5e12].map((start) => hostOf({ start }));
  fixed.scheduler.advanceBy(9e6);
  newer.scheduler.advanceBy(500);
  expect(first()).toEqual(later(start, 500));

  older.scheduler.advanceBy(800);
  older.within(() => {});
  expect(first()).toEqual(later(start, 800));

  const moving = hostOf({ start: "now" });
  moving.scheduler.advanceBy(100);
  older.within(() => {});
  expect(first()).toEqual(later(start, 900));

  real.pass(2000);
  using host = installed({ start: "now" });
  expect([read(), performance.timeOrigin]).toEqual([later(start, 2000), 1.7e12]);
  expect(host.beginnings.real).toBe(real.now);
});

test("a start that is no date is named", () => {
  expect(() => hostOf({ start: "soon" })).toThrow(/^start /);
});
