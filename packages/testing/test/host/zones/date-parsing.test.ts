import { expect, test } from "vitest";
import { parseIn } from "../../../src/host/zones/date-parsing.js";

const ZONE = "Asia/Tokyo";
const NINE_HOURS = 9 * 3_600_000;

test.for([
  "2025T10:00",
  "2025-07T10:00",
  "2025-07-01t10:00:00.5",
  "+002025-07-01T10:00",
  "2025-07-01 10:00",
  "2025-7-1",
  "2025-07-1",
  "2025/07/01",
  "EST Jul 1 2025",
  "10:00 1-Jul-2025",
  "10:00 1-July-2025",
  "10:00:00 2025-07-01",
  "Jul-1-2025 10:00",
  "1 Jul 2025 10:00 pm",
  "1 marz 2025",
  "1 augmt 2025",
])("%s is local", (text) => {
  const asUtc = Date.parse(/\dT/i.test(text) ? `${text}Z` : `${text} UTC`);
  expect([parseIn(text, ZONE), Number.isNaN(asUtc)]).toEqual([asUtc - NINE_HOURS, false]);
});

test.for(["(GMT+1)", "(a (b) EST)", "(open -5", "(a)(UTC)"])("%s is a comment", (comment) => {
  expect(parseIn(`Jul 1 2025 09:00 ${comment}`, ZONE)).toBe(Date.UTC(2025, 6, 1));
});

test.for([
  ..."2025 2025-07 2025-12 2025-07-01 2025-07-19 2025-07-31 +002025-07-01 -000001".split(" "),
  ..."Z ut UTC gmt EST cdt MST pdt +0100 -0100"
    .split(" ")
    .map((zone) => `Jul 1 2025 10:00 ${zone}`),
  "2025-07-01T10:00Z",
  "2025-07-01T10:00+01:00",
  "Jul 1 2025 (a) 10:00 (b) EST",
  "Jul(a)1(b)2025 EST",
  "10:00 pm -0100 Jul 1 2025",
  "no date",
  "x2025-07-01T10:00",
])("%s is the same in every zone", (text) => {
  expect(parseIn(text, ZONE)).toBe(Date.parse(text));
});
