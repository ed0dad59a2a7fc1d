import { NEVER } from "rxjs";
import { describe, expect, test } from "vitest";
import { scheduleDaily } from "@tickwise/scheduler";
import {
  assertMessages,
  assertSubscriptions,
  FakeTimeProvider,
  TestScheduler,
} from "@tickwise/testing";
import { C, E, N, S } from "../support.js";

describe("a misspelt field", () => {
  test.for([
    [{ ...N(1, 1), tiem: 2 }, "[0].tiem: 2. Did you mean time?"],
    [{ ...N(1, 1), Value: 2 }, "[0].Value: 2. Did you mean value?"],
    [{ ...N(1, 1), vale: 2 }, "[0].vale: 2. Did you mean value?"],
    [{ ...E(1, 1), err: 2 }, "[0].err: 2. Did you mean error?"],
    [{ ...C(1), value: 2 }, '[0] has value: 2, which a record of kind "C" does not carry.'],
    [{ ...N(1, 1), error: 2 }, '[0] has error: 2, which a record of kind "N" does not carry.'],
  ])("in the record %j is refused", ([record, message]) => {
    expect(() => new TestScheduler().createColdObservable(record)).toThrow(`records${message}`);
    expect(() => assertMessages([record], [record])).toThrow(`expected${message}`);
  });

  test("in a log or a time of day is refused", () => {
    expect(() => assertSubscriptions([S(1)], [{ ...S(1), unsubscribe: 5 }])).toThrow(
      "Unknown field expected[0].unsubscribe: 5. Did you mean unsubscribed?",
    );
    const daily = (more) => () =>
      scheduleDaily(new FakeTimeProvider(), { hour: 7, minute: 0, ...more }, () => {});
    for (const key of ["seconds", "secs", "secnod", "secund"]) {
      expect(daily({ [key]: 30 })).toThrow(`timeOfDay.${key}: 30. Did you mean second?`);
    }
    daily({ millisecond: 0, name: "backup" })();
  });

  test("is not a note, nor an empty field of an RxJS notification", () => {
    const noted = { ...C(1), value: undefined, error: undefined, id: 1, name: "a", timestamp: 5 };
    assertMessages(new TestScheduler().createHotObservable(noted).messages, [noted]);
    assertMessages([{ ...C(1), value: "recorded" }], [C(1)]);
    assertSubscriptions([S(1)], [{ ...S(1), note: "a" }]);
  });
});

test.for([new Date(0), new Map(), Promise.resolve({}), new AbortController().signal])(
  "%o is not taken for empty options",
  (options) => {
    expect(() => new TestScheduler(options)).toThrow("options must be an object with any of start");
  },
);

describe("a date where a clock time belongs", () => {
  const uses = {
    "records[1].time": (s, time) => s.createHotObservable(N(1, 1), C(time)),
    "records[0].time": (s, time) => s.createColdObservable(C(time)),
    time: (s, time) => s.createResolvedPromise(time, 1),
    created: (s, t) => s.startScheduler(() => NEVER, { created: t, subscribed: t, disposed: t }),
    subscribed: (s, t) => s.startScheduler(() => NEVER, { subscribed: t, disposed: t }),
    disposed: (s, time) => s.startScheduler(() => NEVER, { disposed: time }),
  };

  test.for(Object.keys(uses))("is refused as %s, and nothing is queued", (name) => {
    const scheduler = new TestScheduler({ start: "2025-01-01" });
    expect(() => uses[name](scheduler, scheduler.now() + 1000)).toThrow(
      `${name} must be a time on the scheduler's clock, which counts from 0, but got 1735689601000. ` +
        "That is the date 2025-01-01T00:00:01.000Z, when clock is 1000. Count from scheduler.clock, not from now().",
    );
    expect(scheduler.pending()).toEqual([]);
  });

  test.for([
    ["2025-01-01", 365 * 86_400_000],
    ["2025-01-01", 1e12],
    ["2025-01-01", Number.MAX_SAFE_INTEGER],
    [0, Date.UTC(2025, 0)],
    [1000, Date.UTC(2025, 0)],
  ])("from %s, %d is a clock time", ([start, time]) => {
    for (const use of Object.values(uses)) {
      expect(() => use(new TestScheduler({ start }), time)).not.toThrow();
    }
  });
});
