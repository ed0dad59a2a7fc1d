import { delay, interval, of, switchMap, timer } from "rxjs";
import { expect, test } from "vitest";
import { VirtualTimeScheduler } from "@tickwise/scheduler";
import { describePlace } from "@tickwise/scheduler/internal/engine";

/** `file:line:` of the caller. */
const here = () => /\/\S+:\d+:/.exec(new Error().stack.split("\n")[2])[0];

test("pending lists what each piece of work is, in the order it will run", () => {
  const scheduler = new VirtualTimeScheduler();
  const lines = [
    (scheduler.schedule(function giveUp() {}, 300), here()),
    (interval(100, scheduler).subscribe(), here()),
    (scheduler.scheduleAbsolute(200, (() => {}).bind(null)), here()),
  ];
  scheduler.advanceBy(100);
  const work = (due, description, period, line) => ({
    due,
    kind: "action",
    description,
    period,
    origin: expect.stringMatching(new RegExp(`^${line}\\d+$`)),
  });
  expect(scheduler.pending()).toEqual([
    work(200, "an action", undefined, lines[2]),
    work(200, "an action from RxJS's interval or timer that repeats every 100 ms", 100, lines[1]),
    work(300, 'an action "giveUp" with a delay of 300 ms', undefined, lines[0]),
  ]);
});

test("a negative delay is listed as 0", () => {
  const scheduler = new VirtualTimeScheduler();
  scheduler.schedule(() => {}, -5);
  expect(scheduler.pending()[0].description).toBe("an action with a delay of 0 ms");
});

test("work that RxJS schedules later is put down to the line that subscribed", () => {
  const scheduler = new VirtualTimeScheduler();
  const stream = timer(10, scheduler).pipe(switchMap(() => of(1).pipe(delay(500, scheduler))));
  const line = (stream.subscribe(), here());
  scheduler.advanceBy(10);
  expect(scheduler.pending()[0].origin).toContain(line);
});

test("past maxOrigins, work is put down to the work that caused it, or to no line", () => {
  const scheduler = new VirtualTimeScheduler({ maxOrigins: 1 });
  const chain = () => scheduler.schedule(chain, 10);
  chain();
  scheduler.advanceBy(30);
  scheduler.schedule(() => {}, 20);
  const [caused, unknown] = scheduler.pending();
  expect(caused.origin).toMatch(/test\.ts:\d+:\d+ \(or by work that started there\)$/);
  expect(describePlace("scheduled", unknown.origin)).toBe(
    "scheduled at an unrecorded line (raise maxOrigins to record it)",
  );
});

test("capturing a stack leaves Error.stackTraceLimit as it was", () => {
  const limit = Error.stackTraceLimit;
  Error.stackTraceLimit = 0;
  try {
    const scheduler = new VirtualTimeScheduler();
    scheduler.schedule(() => {});
    expect(Error.stackTraceLimit).toBe(0);
    expect(scheduler.pending()[0].origin).toContain("pending.node.test.ts");
  } finally {
    Error.stackTraceLimit = limit;
  }
});

test("exactly maxOrigins pieces of work record their line", () => {
  const scheduler = new VirtualTimeScheduler({ maxOrigins: 2 });
  for (let i = 0; i < 3; i++) scheduler.schedule(() => {});
  expect(scheduler.pending().map(({ origin }) => origin !== undefined)).toEqual([
    true,
    true,
    false,
  ]);
});

test("a bound function's name is not shown", () => {
  const scheduler = new VirtualTimeScheduler();
  scheduler.schedule(function flush() {}.bind(null), 1);
  expect(scheduler.pending()[0].description).toBe("an action with a delay of 1 ms");
});
