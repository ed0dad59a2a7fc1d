// On an imitation, which writes down what it was asked. The test one folder up uses the real one.
import { expect, test } from "vitest";
import { withGlobals } from "../../imitation/globals.js";
import { installed } from "../support.js";

const zoned = (text) => ({
  toString: () => text,
  withCalendar: (calendar) => zoned(`${text} ${calendar}`),
  toPlainDateTime: () => `date and time of ${text}`,
  toPlainDate: () => `date of ${text}`,
  toPlainTime: () => `time of ${text}`,
});
class Instant {
  static fromEpochMilliseconds = (ms) => ({
    toString: () => `instant ${ms}`,
    toZonedDateTimeISO: (zone) => zoned(`${ms} in ${zone}`),
  });
}
Instant.prototype.toLocaleString = (_, options) => options?.timeZone;
class TimeZone extends String {}

function temporalWith(zoneMethod, rest = {}) {
  const names = ["zonedDateTime", "plainDateTime", "plainDate", "plainTime"];
  const all = ["instant", ...names, ...names.map((name) => `${name}ISO`)];
  const Now = Object.fromEntries(all.map((name) => [name, () => "real"]));
  Now[zoneMethod] = () => "the real zone";
  withGlobals({ Temporal: { Now, Instant, ...rest } });
  return Now;
}

test.for([
  ["timeZoneId", {}, "Asia/Tokyo"],
  ["timeZoneId", {}, undefined],
  ["timeZone", { TimeZone }, "Asia/Tokyo"],
])("Temporal.Now with %s and %o reads the clock, in %s", ([method, rest, timeZone]) => {
  const Now = temporalWith(method, rest);
  const zone = timeZone ?? "the real zone";
  {
    using _ = installed({ start: 5, timeZone });
    const readings = [
      [Now.instant(), Now[method](), Now.zonedDateTimeISO()],
      [Now.plainDateTimeISO("UTC"), Now.plainDateISO(), Now.plainTimeISO()],
      [Now.zonedDateTime("hebrew"), Now.plainDate("hebrew", "UTC")],
    ];
    expect(readings.map((row) => row.map(String))).toEqual([
      ["instant 5", zone, `5 in ${zone}`],
      ["date and time of 5 in UTC", `date of 5 in ${zone}`, `time of 5 in ${zone}`],
      [`5 in ${zone} hebrew`, "date of 5 in UTC hebrew"],
    ]);
    expect(Instant.prototype.toLocaleString()).toBe(timeZone);
  }
  expect([Now.instant(), Now[method]()]).toEqual(["real", "the real zone"]);
});

test("a Temporal with no Instant is left alone", () => {
  const Now = temporalWith("timeZoneId", { Instant: undefined });
  using _ = installed();
  expect(Now.instant()).toBe("real");
});
