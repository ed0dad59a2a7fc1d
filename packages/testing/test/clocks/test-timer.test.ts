import { expect, test } from "vitest";
import { TestTimer } from "@tickwise/testing";

function setUp(options?) {
  const [timer, events] = [new TestTimer(options), []];
  timer.elapsed.subscribe({
    next: (event) => events.push([event.tickCount, +event.signalTime]),
    complete: () => events.push("end"),
  });
  return { timer, events };
}

test("every form of tick fires events that carry their count", () => {
  const { timer, events } = setUp();
  timer.tick(new Date(10));
  timer.tick([new Date(20), 30]);
  timer.tick(2, (i) => new Date(40 + i));
  timer.tick();
  expect(events).toEqual([
    [1, 10],
    [2, 20],
    [3, 30],
    [4, 40],
    [5, 41],
    [6, expect.any(Number)],
  ]);
});

test("with requireStart it fires only while started, and counts starts and stops until reset", () => {
  const { timer } = setUp({ requireStart: true });
  timer.tick();
  timer.start();
  timer.tick(2);
  timer.stop();
  timer.tick();
  timer.autoReset = false;
  timer.start();
  timer.tick(5);
  expect([timer.tickCount, timer.startCount, timer.stopCount]).toEqual([3, 2, 1]);
  timer.reset();
  expect([timer.tickCount, timer.startCount, timer.stopCount]).toEqual([0, 0, 0]);
});

test("a bad date fires nothing, and disposing completes the events", () => {
  const { timer, events } = setUp();
  expect(() => timer.tick([1, NaN])).toThrow("date must be a valid date, but got NaN.");
  expect(() => timer.tick(-1)).toThrow("count must be a whole number");
  timer[Symbol.dispose]();
  timer.tick();
  expect([events, timer.tickCount]).toEqual([["end"], 0]);
});
