import { expect, test } from "vitest";
import { parseTimeOfDay, VirtualTimeScheduler } from "@tickwise/scheduler";

test.for([
  ["7:05", 7, 5, 0],
  ["07:05:00", 7, 5, 0],
  [" 7:05 am ", 7, 5, 0],
  ["7:05 PM", 19, 5, 0],
  ["7:05:09\u202fP.M.", 19, 5, 9],
  ["\u00a07pm", 19, 0, 0],
  ["12:00 am", 0, 0, 0],
  ["12:30 pm", 12, 30, 0],
  ["\ufeff２３：５９", 23, 59, 0],
])("the time of day %j is read as meant", ([text, hour, minute, second]) => {
  expect(parseTimeOfDay(text)).toEqual({ hour, minute, second });
});

test.for(["25:00", "24:00", "7:60", "7:05:60", "13:00 pm", "0:30 am", "7", "7:5", "", "soon", 705])(
  "the time of day %j is refused by name",
  (text) => {
    expect(() => parseTimeOfDay(text)).toThrow(`but got ${JSON.stringify(text)}.`);
  },
);

test.for([
  ["2025-03-04", "2025-03-04T00:00:00.000Z"],
  [" 2025/3/4  9:30 PM ", "2025-03-04T21:30:00.000Z"],
  ["2025-03-04T09:30:15.250", "2025-03-04T09:30:15.250Z"],
  ["2025-03-04t09:30z", "2025-03-04T09:30:00.000Z"],
  ["2025-03-04T09:30-07:00", "2025-03-04T16:30:00.000Z"],
  ["2025-03-04 09:30:00 +0530", "2025-03-04T04:00:00.000Z"],
  ["2024-02-29", "2024-02-29T00:00:00.000Z"],
])("the start %j is %s on any host", ([start, iso]) => {
  expect(new Date(new VirtualTimeScheduler({ start }).now()).toISOString()).toBe(iso);
});

test.for(["03/04/2025", "2025-02-30", "2025-13-01", "2025-03-04T25:00", "yesterday", ""])(
  "the start %j is refused by name",
  (start) => {
    expect(() => new VirtualTimeScheduler({ start })).toThrow(
      new RegExp(`^start must be .* but got "${start}"`),
    );
  },
);
