import { expect, test } from "vitest";
import { scheduleDaily, TimeProvider } from "@tickwise/scheduler";
import { FakeTimeProvider, TestScheduler } from "@tickwise/testing";

const MINUTE = 60_000;
const DAY = 86_400_000;

test.for(["1970-01-01", "2025-07-01", "2025-12-01"])(
  "the next run after a repeated hour is the same when asked on %s",
  async (start) => {
    await new TestScheduler({ start }).run(() => {
      const time = new FakeTimeProvider({
        start: "2025-11-01T20:00Z",
        timeZone: "America/Anchorage",
      });
      const next = (at) => scheduleDaily(time, at, () => {}).nextRun.toJSON();
      expect(["0:30", "1:30", "2:30"].map(next)).toEqual([
        "2025-11-02T08:30:00.000Z",
        "2025-11-02T09:30:00.000Z",
        "2025-11-02T11:30:00.000Z",
      ]);
    });
  },
);

/** The judge: what Intl shows in a zone, written as if it were UTC. */
function clockOf(timeZone) {
  const formatter = new Intl.DateTimeFormat("sv", {
    timeZone,
    dateStyle: "short",
    timeStyle: "medium",
  });
  return (instant) => Date.parse(`${formatter.format(instant).replace(" ", "T")}Z`);
}

/** Each change of offset in 2025: its instant, and the offsets before and after. */
function changesOf(clock) {
  const offset = (instant) => clock(instant) - instant;
  const changes = [];
  for (let from = Date.UTC(2025, 0); from < Date.UTC(2026, 0); from += 14 * DAY) {
    let [low, high] = [from, from + 14 * DAY];
    const [before, after] = [offset(low), offset(high)];
    if (before === after) continue;
    while (high - low > MINUTE) {
      const middle = low + Math.floor((high - low) / MINUTE / 2) * MINUTE;
      if (offset(middle) === before) low = middle;
      else high = middle;
    }
    changes.push({ at: high, before, after });
  }
  return changes;
}

/** The instants of a job's next three runs. The wall clock skips the idle hours between them. */
function threeRuns(timeZone, start, local) {
  const [time, runs] = [new FakeTimeProvider({ start, timeZone }), []];
  const job = scheduleDaily(time, new Date(local).toJSON().slice(11, 16), () =>
    runs.push(time.now()),
  );
  for (let day = 0; day < 3; day++) {
    time.setWallClock(+job.nextRun - MINUTE);
    time.advanceBy(2 * MINUTE);
  }
  return runs;
}

test("in every zone, daily jobs keep their time across each change of offset in a year", () => {
  let checked = 0;
  for (const zone of Intl.supportedValuesOf("timeZone")) {
    for (const { at, before, after } of changesOf(clockOf(zone))) {
      // The local times from `first` up to `end` are skipped or repeated. They go by the old offset.
      const [first, end] = [at + Math.min(before, after), at + Math.max(before, after)];
      for (const local of [first - MINUTE, first, end - MINUTE, end]) {
        const expected = [local - DAY, local, local + DAY].map(
          (t) => t - (t < end ? before : after),
        );
        expect([zone, threeRuns(zone, expected[0] - DAY / 2, local)]).toEqual([zone, expected]);
      }
      checked++;
    }
  }
  expect(checked).toBeGreaterThan(200);
});

test("a day that a zone left out has no run", () => {
  const runs = threeRuns("Pacific/Apia", "2011-12-29", Date.UTC(2011, 11, 29, 9));
  expect(runs.map(clockOf("Pacific/Apia"))).toEqual(
    ["2011-12-29", "2011-12-31", "2012-01-01"].map((day) => Date.parse(`${day}T09:00Z`)),
  );
});

test.for([
  ["UTC", 0.9, "1970-01-01T00:00:00.000+00:00", 0],
  ["Europe/London", -0.1, "1970-01-01T00:59:59.999+01:00", 60],
  ["Africa/Monrovia", 0, "1969-12-31T23:15:30.000-00:44", -44.5],
  ["Asia/Kathmandu", 8e15, "+255479-11-28T19:58:20.000+05:45", 345],
  ["UTC", -6.3e13, "-000027-08-11T08:00:00.000+00:00", 0],
])("in %s, %d prints as %s", ([timeZone, start, text, offsetMinutes]) => {
  const local = new FakeTimeProvider({ start, timeZone }).localNow();
  expect([String(local), local.toJSON(), local.offsetMinutes]).toEqual([text, text, offsetMinutes]);
});

test("an abbreviation that Intl takes for another place is refused, with a suggestion", () => {
  expect(() => new TimeProvider({ timeZone: "BST" })).toThrow(
    'timeZone must be an IANA zone name such as "Europe/Berlin" or "UTC", but got "BST". ' +
      'Intl takes that for Bangladesh ("Asia/Dhaka"). Did you mean "Europe/London"?',
  );
  for (const timeZone of ["ACT", "art", " AST ", "ECT", "MIT", "NST", "SST"]) {
    expect(() => new TimeProvider({ timeZone })).toThrow(/Did you mean "\w+\/\w+/);
  }
});

test("abbreviations that are read as people mean them work", () => {
  const offsetIn = (timeZone) => new FakeTimeProvider({ timeZone }).localNow().offsetMinutes / 60;
  expect(["PST", "MST", "CST", "EST", "GMT", "CET", "EAT", "IST", "JST"].map(offsetIn)).toEqual([
    -8, -7, -6, -5, 0, 1, 3, 5.5, 9,
  ]);
});
