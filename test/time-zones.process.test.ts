import { afterEach, expect, test, vi } from "vitest";
import { scheduleDaily, TimeProvider, VirtualTimeScheduler } from "@tickwise/scheduler";
import { FakeTimeProvider } from "@tickwise/testing";
import { node } from "./support.js";

afterEach(() => void vi.unstubAllEnvs());

test.for([
  ["UTC", 0],
  ["America/Los_Angeles", 420],
  ["Pacific/Chatham", -765],
  ["Australia/Lord_Howe", -630],
])("with TZ=%s, only the system provider's zone differs", ([zone, behindUtc]) => {
  vi.stubEnv("TZ", zone);
  expect([new Date("2024-07-18").getTimezoneOffset(), new TimeProvider().timeZone]).toEqual([
    behindUtc,
    zone,
  ]);

  const california = new FakeTimeProvider({
    start: "2024-07-18T19:24:13Z",
    timeZone: "America/Los_Angeles",
  });
  const berlin = new FakeTimeProvider({ start: "2025-03-30 00:00", timeZone: "Europe/Berlin" });
  expect([
    String(california.localNow()),
    berlin.utcNow().toISOString(),
    scheduleDaily(berlin, "02:30", () => {}).nextRun.toISOString(),
    new VirtualTimeScheduler({ start: "1970-01-01 00:00" }).now(),
  ]).toEqual([
    "2024-07-18T12:24:13.000-07:00",
    "2025-03-29T23:00:00.000Z",
    "2025-03-30T01:30:00.000Z",
    0,
  ]);
});

test.for([
  "JST-9",
  "EST5",
  "GMT+3",
  "UTC0",
  "EST5EDT",
  "CET-1CEST,M3.5.0,M10.5.0/3",
  "<+0530>-5:30",
  ":/usr/share/zoneinfo/Asia/Kolkata",
  "",
])("with TZ=%j, the system provider's local time is that of Date", (spelling) => {
  vi.stubEnv("TZ", spelling);
  const script = `
    const { scheduleDaily, TimeProvider, VirtualTimeScheduler } = require("@tickwise/scheduler");
    JSON.stringify([1736e9, 1751e9].map((start) => {
      const time = new TimeProvider({ scheduler: new VirtualTimeScheduler({ start }) });
      const run = scheduleDaily(time, "9:00", () => {}).nextRun;
      return [time.localNow().offsetMinutes + new Date(start).getTimezoneOffset(), run.getHours()];
    }))`;
  expect(node("-p", script)).toMatchObject({ stdout: "[[0,9],[0,9]]\n", stderr: "" });
});

test("the system provider follows a change of TZ", () => {
  const zones = ["Asia/Tokyo", "America/Lima"];
  const seen = zones.map((zone) => (vi.stubEnv("TZ", zone), TimeProvider.system.timeZone));
  expect(seen).toEqual(zones);
});
