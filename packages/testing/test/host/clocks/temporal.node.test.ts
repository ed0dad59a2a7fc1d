import { execFileSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { expect, test } from "vitest";

const SCRIPT = `
  const { TestScheduler } = require("@tickwise/testing");
  const { Now } = Temporal;
  const faces = () => Object.getOwnPropertyNames(Now).map((key) => [key, Now[key].name, Now[key].length]);
  const read = () => [
    Now.instant(), Now.zonedDateTimeISO(), Now.plainDateTimeISO(), Now.plainDateISO(), Now.plainTimeISO(),
    Now.plainTimeISO("Europe/Berlin"), Now.timeZoneId?.() ?? Now.timeZone(),
    Now.plainDate?.("iso8601") ?? Now.plainDateISO(),
  ].map(String);
  const [real, instant] = [faces(), Now.instant];
  const seen = ["Asia/Tokyo", undefined].map((timeZone) => {
    const scheduler = new TestScheduler({ start: "2130-01-01T20:00Z", timeZone });
    const { uninstall } = scheduler.install();
    scheduler.advanceBy(1500.5);
    try { return [read(), faces()] } finally { uninstall() }
  });
  JSON.stringify({ real, seen, restored: Now.instant === instant })`;

test("Temporal.Now reads the virtual clock, in the virtual zone or else the real one", () => {
  const flags = "Temporal" in globalThis ? [] : ["--harmony-temporal"];
  const output = execFileSync(process.execPath, [...flags, "-p", SCRIPT], {
    cwd: fileURLToPath(new URL("../..", import.meta.url)),
    env: { ...process.env, TZ: "America/Lima" },
  });
  const { real, seen, restored } = JSON.parse(String(output));
  const inZone = (day, time, offset, zone) => [
    "2130-01-01T20:00:01.5Z",
    `${day}T${time}${offset}[${zone}]`,
    `${day}T${time}`,
    day,
    time,
    "21:00:01.5",
    zone,
    day,
  ];
  expect(seen).toEqual([
    [inZone("2130-01-02", "05:00:01.5", "+09:00", "Asia/Tokyo"), real],
    [inZone("2130-01-01", "15:00:01.5", "-05:00", "America/Lima"), real],
  ]);
  expect(restored).toBe(true);
});
