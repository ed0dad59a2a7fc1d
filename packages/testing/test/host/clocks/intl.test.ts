import { expect, test } from "vitest";
import { TestScheduler } from "@tickwise/testing";
import { sleep } from "../../support.js";

const yearFormatter = () => new Intl.DateTimeFormat("en", { year: "numeric", timeZone: "UTC" });

test("with no date, a formatter reads the caller's clock, whenever it was made", async () => {
  const early = yearFormatter();
  const late = await new TestScheduler({ start: "2130-12-31T23:59:59Z" }).run(async () => {
    const formatter = yearFormatter();
    const read = () => [
      early.format(),
      formatter.format(undefined),
      early.formatToParts()[0].value,
    ];
    expect(read()).toEqual(["2130", "2130", "2130"]);
    await sleep(1000);
    expect([...read(), early.format(0)]).toEqual(["2131", "2131", "2131", "1970"]);
    return formatter;
  });
  expect(Number(late.format())).toBeLessThan(2130);
});

test.runIf("Temporal" in globalThis)("a built-in Temporal has the virtual clock and zone", () => {
  const { Now } = Reflect.get(globalThis, "Temporal");
  using _ = new TestScheduler({ start: "2130-01-01 08:00", timeZone: "Asia/Tokyo" }).install();
  expect([String(Now.zonedDateTimeISO()), Now.instant().toLocaleString("sv")]).toEqual([
    "2130-01-01T08:00:00+09:00[Asia/Tokyo]",
    "2130-01-01 08:00:00",
  ]);
  expect(() => Now.plainDateISO(null)).toThrow(TypeError);
});
