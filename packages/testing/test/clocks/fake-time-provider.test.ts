import { timer } from "rxjs";
import { describe, expect, test } from "vitest";
import { TimeProvider } from "@tickwise/scheduler";
import { assertMessages, FakeTimeProvider, TestScheduler } from "@tickwise/testing";
import { C, N, sleep } from "../support.js";

test("it is a TimeProvider that starts at 2000-01-01 in UTC", () => {
  const time = new FakeTimeProvider();
  expect(time).toBeInstanceOf(TimeProvider);
  time.advanceBy(5);
  expect([time.start.toISOString(), String(time.localNow()), time.timeZone]).toEqual([
    "2000-01-01T00:00:00.000Z",
    "2000-01-01T00:00:00.005+00:00",
    "UTC",
  ]);
});

test("an item stale after more than 30 s, reading a plain () => number", () => {
  const time = new FakeTimeProvider();
  const { now } = time;
  const made = now();
  const staleAfter = (ms) => (time.advanceBy(ms), now() - made > 30_000);
  expect([staleAfter(30_000), staleAfter(1)]).toEqual([false, true]);
});

test("a 10 s periodic timer, then a 1 s delay; one async advance of 11 s gives one entry, equal to now", async () => {
  const [time, entries] = [new FakeTimeProvider(), []];
  void (async () => {
    const ticker = time.createPeriodicTimer(10_000);
    while (await ticker.waitForNextTick()) {
      await time.delay(1000);
      entries.push(time.utcNow());
    }
  })();
  await time.advanceByAsync(11_000);
  expect(entries).toEqual([time.utcNow()]);
});

test("a loop that counts after each 1 s delay does nothing while real time passes", async () => {
  const time = new FakeTimeProvider();
  let count = 0;
  void (async () => {
    for (;;) count += (await time.delay(1000), 1);
  })();
  await sleep(5);
  expect([count, time.utcNow()]).toEqual([0, time.start]);
  await time.advanceByAsync(1000);
  expect(count).toBe(1);
});

test("setUtcNow goes forward only and fires timers; setWallClock fires none and keeps timestamp()", async () => {
  const [time, seen] = [new FakeTimeProvider({ start: 0 }), []];
  time.createTimer(() => seen.push(time.now()), { due: 100, period: 100 });
  time.setUtcNow(new Date(150));
  expect(() => time.setUtcNow(149)).toThrow(
    /^date must be no earlier than now.* but got 149\. To go back, use setWallClock\.$/,
  );
  time.setWallClock(10_000);
  expect([seen, time.timestamp()]).toEqual([[100], 150]);
  await time.setUtcNowAsync(10_050);
  expect(seen).toEqual([100, 10_050]);
});

test("with autoAdvance a read gives the time and then moves it", () => {
  const [time, seen] = [new FakeTimeProvider({ start: 0, autoAdvance: 10 }), []];
  time.createTimer(() => seen.push(time.now()), { due: 15 });
  expect([time.now(), +time.utcNow(), seen]).toEqual([0, 10, [15]]);
  time.autoAdvance = 0;
  expect(() => (time.autoAdvance = -1)).toThrow("autoAdvance must be");
  expect([time.now(), time.now()]).toEqual([25, 25]);
});

test("given a TestScheduler, the two share one timeline", () => {
  const scheduler = new TestScheduler();
  const time = new FakeTimeProvider({ scheduler, start: "2025-01-01" });
  assertMessages(
    scheduler.startScheduler(() => timer(new Date("2025-01-01T00:00:00.500Z"))),
    [N(500, 0), C(500)],
  );
  expect(time.utcNow()).toEqual(new Date("2025-01-01T00:00:01Z"));
});

describe("zones", () => {
  test("2024-07-18T19:24:13Z in America/Los_Angeles is 12:24:13 at -07:00", () => {
    const local = new FakeTimeProvider({
      start: "2024-07-18T19:24:13Z",
      timeZone: "America/Los_Angeles",
    }).localNow();
    expect(local).toEqual({
      year: 2024,
      month: 7,
      day: 18,
      hour: 12,
      minute: 24,
      second: 13,
      millisecond: 0,
      offsetMinutes: -420,
      timeZone: "America/Los_Angeles",
    });
    expect(JSON.stringify(local)).toBe('"2024-07-18T12:24:13.000-07:00"');
  });

  test("a start without an offset is read in the provider's zone, named in any case", () => {
    const time = new FakeTimeProvider({ start: "2025-07-01 12:00", timeZone: " europe/BERLIN " });
    expect([time.timeZone, time.utcNow()]).toEqual([
      "Europe/Berlin",
      new Date("2025-07-01T10:00Z"),
    ]);
    time.setTimeZone("Asia/Kolkata");
    expect(String(time.localNow())).toBe("2025-07-01T15:30:00.000+05:30");
  });

  test.for([
    [{ timeZone: "Mars/Olympus" }, '"Mars/Olympus"'],
    [{ start: "03/04/2025" }, '"03/04/2025"'],
    [{ start: "2025-02-29" }, '"2025-02-29"'],
    [{ scheduler: {} }, "{}"],
  ])("%o is refused by name", ([options, text]) => {
    expect(() => new FakeTimeProvider(options)).toThrow(`but got ${text}.`);
  });
});
