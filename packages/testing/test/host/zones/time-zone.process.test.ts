// A real Node process that was started in a zone is the judge of a scheduler that was given it.
import { execFileSync } from "node:child_process";
import * as fc from "fast-check";
import { afterEach, expect, test, vi } from "vitest";
import { TestScheduler } from "@tickwise/testing";

const MINUTE = 60_000;
const DAY = 86_400_000;

/** Each zone, with days on which its offset changed. */
const CHANGES = {
  "America/New_York": ["2025-03-09", "2025-11-02", "1883-11-18", "1967-10-29"],
  "America/St_Johns": ["2025-03-09", "2006-10-29", "1935-03-30", "1988-04-03"],
  "America/Sao_Paulo": ["2018-11-04", "2019-02-17", "1949-12-01"],
  "Europe/London": ["2025-03-30", "2025-10-26", "1847-12-01", "1941-05-04"],
  "Africa/Monrovia": ["1972-01-07", "1919-03-01"],
  "Asia/Kathmandu": ["1985-12-31", "1919-12-31"],
  "Australia/Lord_Howe": ["2025-04-05", "2025-10-04"],
  "Pacific/Chatham": ["2025-04-05", "2025-09-27", "1945-12-31"],
  "Pacific/Apia": ["2011-12-30", "1892-07-04"],
  UTC: ["1970-01-01"],
};

const call = (name, args) => `${name}(${args.map((arg) => JSON.stringify(arg)).join(", ")})`;

/** Expressions, as text, most of them aimed at the hours around a change. */
function expressions(days) {
  const near = fc
    .tuple(fc.constantFrom(...days), fc.nat(36 * 4), fc.constantFrom(0, 0, -1, 1, 432_100))
    .map(([day, quarters, ms]) => Date.parse(day) - DAY / 4 + quarters * 15 * MINUTE + ms);
  const time = fc.oneof(
    { weight: 4, arbitrary: near },
    fc.integer({ min: -4e12, max: 5e12 }),
    fc.integer({ min: -8.64e15, max: 8.64e15 }),
  );
  const text = time.chain((ms) => {
    const [iso, utc] = [new Date(ms).toISOString(), new Date(ms).toUTCString()];
    const [date, clock] = iso.slice(0, -1).split("T");
    const [, day, month, year, seconds] = utc.split(" ");
    const forms = [
      date,
      date.slice(0, -3),
      `${date}T${clock}`,
      `${date}t${clock.slice(0, 5)}`,
      `${date} ${clock}`,
      date.replaceAll("-", "/"),
      utc.slice(0, -4),
      `${month} ${day}, ${year}`,
      `${month} ${day} ${year} ${seconds.slice(0, 5)} pm`,
      `${seconds} ${day}-${month}-${year}`,
      `${seconds} ${date}`,
      `EST ${month} ${day} ${seconds} ${year}`,
    ];
    const endings = ["Z", " z", " GMT", " pdt", "+05:30", "-0800", " -03", " UTC+1", " CET", " "];
    const comments = [" (GMT+1)", " (a (b) EST)", " (open -5"];
    const ending = fc.oneof(fc.constant(""), fc.constantFrom(...endings, ...comments));
    return fc.tuple(fc.constantFrom(...forms), ending).map((parts) => parts.join(""));
  });
  const fields = time.map((ms) => {
    const parts = new Date(ms).toISOString().match(/^-?\d+|\d+/g);
    return parts.map((part, index) => Number(part) - (index === 1 ? 1 : 0));
  });
  const amounts = fc.array(fc.oneof(fc.nat(3), fc.integer({ min: -70, max: 120 })), {
    maxLength: 4,
  });
  const units = [
    "FullYear",
    "Year",
    "Month",
    "Date",
    "Hours",
    "Minutes",
    "Seconds",
    "Milliseconds",
  ];
  const getters = [...units, "Day", "TimezoneOffset"].map((unit) => `d.get${unit}()`);

  return fc.oneof(
    time.map((ms) => `(d => [${getters.join()}])(new Date(${ms}))`),
    // The zone's name in brackets is compared at fixed dates.
    time.map((ms) => `(d => [d.toDateString(), String(d).split("(")[0]])(new Date(${ms}))`),
    fc
      .tuple(time, fc.constantFrom(...units), amounts)
      .map(([ms, unit, args]) => `(d => [d.${call(`set${unit}`, args)}, +d])(new Date(${ms}))`),
    fc
      .tuple(fields, fc.integer({ min: 2, max: 7 }))
      .map(([all, count]) => `+new ${call("Date", all.slice(0, count))}`),
    text.map((value) => `[${call("Date.parse", [value])}, +new ${call("Date", [value])}]`),
    text.map((value) => call("Date.parse", [value])),
  );
}

const FIXED = [
  "[8.64e15, -8.64e15].map((ms) => [new Date(ms).toDateString(), new Date(ms).setMilliseconds(0)])",
  "[+new Date(275760, 8, 13), +new Date(275760, 8, 12, 20), +new Date(-271821, 3, 20, 1)]",
  "[new Date(NaN).setFullYear(2025), new Date(NaN).setYear(5), new Date(NaN).setHours(1)]",
  "[new Date(-62.2e12).toDateString(), new Date(-60e12).toDateString(), +new Date(0, 0)]",
  "[+new Date({ toString: () => '2025-07-01 12:00' }), +new Date(['2025/7/1']), +new Date('0')]",
  "[1736e9, 1751e9, -1e12, -4e12, 4e12].map((ms) => new Date(ms).toTimeString())",
  "['String', 'DateString', 'TimeString'].map((kind) => new Date(1751e9)['toLocale' + kind]())",
  "new Date(-1e12).toLocaleString('de', { dateStyle: 'full', timeStyle: 'full' })",
  "new Date(1751e9).toLocaleString('en', { timeZone: 'Asia/Tokyo' })",
  "[new Intl.DateTimeFormat().resolvedOptions(), Intl.DateTimeFormat('ja').resolvedOptions()]",
  "new Intl.DateTimeFormat('en', { timeStyle: 'long' }).formatRange(1736e9, 1751e9)",
];

/** Runs on both sides, so it uses nothing around it. */
function evaluate(sources) {
  const exact = (_, value) => (Object.is(value, -0) ? "-0" : value);
  return sources.map((source) => {
    return `${source} is ${JSON.stringify(new Function(`return ${source}`)(), exact)}`;
  });
}

function inProcess(TZ, sources) {
  const script = `const sources = JSON.parse(fs.readFileSync(0, "utf8"));
    JSON.stringify((${evaluate})(sources))`;
  const options = { input: JSON.stringify(sources), env: { ...process.env, TZ } };
  return JSON.parse(String(execFileSync(process.execPath, ["-p", script], options)));
}

afterEach(() => void vi.unstubAllEnvs());

test.for(Object.entries(CHANGES))("%s is as in a process started there", ([timeZone, days]) => {
  const sources = [...FIXED, ...fc.sample(expressions(days), { seed: 14, numRuns: 600 })];
  const expected = inProcess(timeZone, sources);
  // The real zone has gaps of its own, some on the same days. They must not show through.
  vi.stubEnv("TZ", "America/Havana");
  const differing = (results) =>
    results.flatMap((got, index) => (got === expected[index] ? [] : [[got, expected[index]]]));
  expect(differing(evaluate(sources)).length).toBeGreaterThan(100);

  using _ = new TestScheduler({ timeZone }).install();
  expect(differing(evaluate(sources))).toEqual([]);
  expect(process.env.TZ).toBe("America/Havana");
});

test("concurrent runs are each in their own zone, and the code around them in the real one", async () => {
  vi.stubEnv("TZ", "Europe/Berlin");
  const read = () => [new Date(0).getHours(), Intl.DateTimeFormat().resolvedOptions().timeZone];
  const runs = [undefined, "Asia/Tokyo", "America/Denver"].map((timeZone) =>
    new TestScheduler({ timeZone }).run(() => new Promise((go) => setTimeout(go, 10)).then(read)),
  );
  expect([read(), ...(await Promise.all(runs))]).toEqual([
    [1, "Europe/Berlin"],
    [1, "Europe/Berlin"],
    [9, "Asia/Tokyo"],
    [17, "America/Denver"],
  ]);
});
