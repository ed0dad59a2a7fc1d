import { expect, test, vi } from "vitest";
import { scheduleDaily, TimeProvider } from "@tickwise/scheduler";
import { FakeTimeProvider, TestScheduler } from "@tickwise/testing";
import { sleep } from "../../support.js";

const HOUR = 3_600_000;
const defaultZone = () => new Intl.DateTimeFormat().resolvedOptions().timeZone;

test("an hour after 1:30 on the night that New York's clocks go forward, it is 3:30", async () => {
  const scheduler = new TestScheduler({ start: "2025-03-09T06:30Z", timeZone: "America/New_York" });
  await scheduler.run(async () => {
    expect(new Date().getHours()).toBe(1);
    await sleep(HOUR);
    expect(new Date().getHours()).toBe(3);
    expect(Date()).toMatch(/^Sun Mar 09 2025 03:30:00 GMT-0400 \(.+\)$/);
  });
});

test("start and setWallClock read text without an offset in the zone", () => {
  const scheduler = new TestScheduler({ start: "2025-07-01 12:00", timeZone: " asia/KATHMANDU" });
  expect(scheduler.now()).toBe(Date.parse("2025-07-01T06:15Z"));
  scheduler.setWallClock("2025-07-02");
  expect(scheduler.now()).toBe(Date.parse("2025-07-01T18:15Z"));
  expect(new TestScheduler({ timeZone: "Asia/Tokyo" }).now()).toBe(0);
});

test.for([
  ["Mars/Olympus", 'but got "Mars/Olympus".'],
  ["BST", 'Did you mean "Europe/London"?'],
  ["", 'but got "".'],
  [null, "but got null."],
])("the zone %o is refused", ([timeZone, message]) => {
  expect(() => new TestScheduler({ timeZone })).toThrow(message);
});

test("installs nest, and the innermost decides, also when it has no zone", () => {
  const real = [new Date(0).getHours(), defaultZone()];
  const installs = [undefined, "Asia/Tokyo", undefined, "America/Denver"].map((timeZone) =>
    new TestScheduler({ timeZone }).install(),
  );
  const seen = installs.reverse().map((installation) => {
    using _ = installation;
    return [new Date(0).getHours(), defaultZone()];
  });
  expect(seen).toEqual([[17, "America/Denver"], real, [9, "Asia/Tokyo"], real]);
});

test("only a scheduler with a zone replaces the local methods, and it puts each one back", () => {
  const owners = [Date, Date.prototype, Intl, Intl.DateTimeFormat.prototype];
  const describe = () =>
    owners.map((owner) => Object.entries(Object.getOwnPropertyDescriptors(owner)));
  const getHours = () => Object.getOwnPropertyDescriptor(Date.prototype, "getHours").value;
  const [before, real] = [describe(), getHours()];
  const replaced = ["UTC", undefined, "Asia/Tokyo"].map((timeZone) => {
    using _ = new TestScheduler({ timeZone }).install();
    return getHours() !== real;
  });
  expect(replaced).toEqual([true, false, true]);
  expect(describe()).toEqual(before);
});

test("a formatter keeps the zone that it was made in, and the caller's options stay as they were", () => {
  const outside = new Intl.DateTimeFormat("en", { timeStyle: "long" });
  const [expected, options] = [outside.format(0), Object.freeze({ timeZone: undefined })];
  const installation = new TestScheduler({ timeZone: "Pacific/Chatham" }).install();
  const [shown, inside] = [outside.format(0), new Intl.DateTimeFormat("en", options)];
  installation.uninstall();
  expect([shown, inside.resolvedOptions().timeZone]).toEqual([expected, "Pacific/Chatham"]);
});

test("a provider with no zone of its own is in the scheduler's, for as long as that is installed", () => {
  const [fresh, real] = [new TimeProvider(), TimeProvider.system.timeZone];
  const berlin = new FakeTimeProvider({ start: "2025-03-30 00:00", timeZone: "Europe/Berlin" });
  {
    using _ = new TestScheduler({ start: "2025-07-01", timeZone: "Pacific/Chatham" }).install();
    expect([fresh, TimeProvider.system, berlin].map((time) => String(time.localNow()))).toEqual([
      "2025-07-01T00:00:00.000+12:45",
      "2025-07-01T00:00:00.000+12:45",
      "2025-03-30T00:00:00.000+01:00",
    ]);
    expect(scheduleDaily(berlin, "2:30", () => {}).nextRun.toJSON()).toBe(
      "2025-03-30T01:30:00.000Z",
    );
  }
  expect([fresh.timeZone, TimeProvider.system.timeZone]).toEqual([real, real]);
});

test("it works on top of the runner's fake timers", () => {
  vi.useFakeTimers({ now: 77 });
  try {
    using _ = new TestScheduler({ start: "2030-01-01 08:00", timeZone: "Asia/Tokyo" }).install();
    expect([new Date().getHours(), +new Date(1970, 0, 1, 9), defaultZone()]).toEqual([
      8,
      0,
      "Asia/Tokyo",
    ]);
  } finally {
    vi.useRealTimers();
  }
});

test("a FakeTimeProvider takes the zone of its scheduler, unless it has its own", () => {
  const scheduler = new TestScheduler({ timeZone: "Asia/Tokyo" });
  const zones = [{}, { timeZone: "UTC" }].map(
    (own) => new FakeTimeProvider({ scheduler, ...own }).timeZone,
  );
  expect(zones).toEqual(["Asia/Tokyo", "UTC"]);
});
