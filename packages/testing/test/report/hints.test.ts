import * as rx from "rxjs";
import { describe, expect, test } from "vitest";
import { assertMessages, matching, TestScheduler } from "@tickwise/testing";
import { C, failureOf, N } from "../support.js";

const hintsOf = (actual, expected) =>
  failureOf(() => assertMessages(actual, expected)).match(/(?<=^Hint: ).*/gm) ?? [];
const start = (create, options?, schedulerOptions?) =>
  new TestScheduler(schedulerOptions).startScheduler(create, options);

describe("cut off", () => {
  test("timer(5000) with default times: disposed at 1000 with work due at 5200", () => {
    expect(
      hintsOf(
        start(() => rx.timer(5000)),
        [N(5200, 0)],
      ),
    ).toEqual([
      "the stream was disposed at 1000 with work due at 5200. Pass a later time as { disposed }, or Infinity to run until the stream ends.",
    ]);
  });

  test("not when the stream had ended, nothing was due, or an earlier value is just wrong", () => {
    expect(
      hintsOf(
        start(() => rx.timer(50)),
        [N(250, 0), C(250), N(5000, 1)],
      ),
    ).toEqual([]);
    expect(
      hintsOf(
        start(() => rx.NEVER),
        [N(5000, 1)],
      ),
    ).toEqual([]);
    expect(
      hintsOf(
        start(() => rx.interval(500)),
        [N(700, 9)],
      ),
    ).toEqual([]);
  });
});

describe("the zero-delay tick", () => {
  test("when it explains the difference, either way round", () => {
    expect(
      hintsOf(
        start(() => rx.timer(0)),
        [N(200, 0), C(200)],
      ),
    ).toEqual([
      "work with no delay waits 1 ms, the zero-delay tick. Expect the later time, or use new TestScheduler({ zeroDelay: 0 }).",
    ]);
    expect(
      hintsOf(
        start(() => rx.timer(0), {}, { zeroDelay: 0 }),
        [N(201, 0), C(201)],
      ),
    ).toEqual([
      "work with no delay takes no time on this scheduler. Leave out { zeroDelay: 0 } to have it wait 1 ms.",
    ]);
  });

  test("not when no work was without a delay, or the difference is another", () => {
    expect(
      hintsOf(
        start(() => rx.timer(1)),
        [N(200, 0), C(200)],
      ),
    ).toEqual([]);
    for (const record of [N(199, 0), N(202, 0), N(200.1, 0), N(200, 9)]) {
      expect(
        hintsOf(
          start(() => rx.timer(0)),
          [record],
        ),
      ).toEqual([]);
    }
  });
});

describe("one object emitted several times", () => {
  const growing = (wrap) => () =>
    rx.of(1, 2, 3).pipe(
      rx.scan((list, n) => (list.push(n), list), []),
      rx.map(wrap),
    );
  const expected = (wrap) =>
    [[1], [1, 2], [1, 2, 3]].map((list) => N(200, wrap(list))).concat(C(200));

  test.for([(list) => list, (list) => ({ list })])("suggests snapshot (%#)", (wrap) => {
    expect(hintsOf(start(growing(wrap)), expected(wrap))).toEqual([
      "the same object was emitted at 200 and at 200, so both records show its last state. Pass { snapshot: true } to copy each value as it is emitted.",
    ]);
  });

  test("not when it was never expected to change, or the objects are different ones", () => {
    const constant = { n: 1 };
    expect(
      hintsOf(
        start(() => [constant, constant]),
        [N(200, { n: 2 }), N(200, { n: 2 }), C(200)],
      ),
    ).toEqual([]);
    expect(
      hintsOf(
        start(() => [{ n: 1 }, { n: 1 }]),
        [N(200, { n: 2 }), N(200, { n: 3 }), C(200)],
      ),
    ).toEqual([]);
  });
});

test("time never ran", () => {
  expect(hintsOf(new TestScheduler().createObserver(), [C(1)])).toEqual([
    expect.stringMatching(/^time never ran/),
  ]);
});

test.runIf(typeof process !== "undefined")(
  "promises were left waiting, by a synchronous run only",
  async () => {
    const create = () => rx.of(1).pipe(rx.mergeMap(async (n) => n));
    expect(hintsOf(start(create), [N(200, 1), C(200)])).toEqual([
      "promises were left waiting, and a synchronous run cannot run their callbacks. Use await scheduler.startSchedulerAsync(…).",
    ]);
    expect(hintsOf(await new TestScheduler().startSchedulerAsync(create), [])).toEqual([]);
    const scheduler = new TestScheduler();
    expect(
      hintsOf(
        scheduler.startScheduler(() => scheduler.createResolvedPromise(300, 1)),
        [],
      ),
    ).toEqual([]);
  },
);

test("an observable where records were expected, and an unsorted expectation", () => {
  expect(hintsOf([N(1, rx.NEVER)], [N(1, [])])).toEqual([
    "the value is an observable. Pass { inner: true } to record its messages.",
  ]);
  expect(hintsOf([N(1, 1), C(2)], [C(2), N(1, 1)])).toEqual([
    "the expected records are not in order of time.",
  ]);
});

test("a function as the expected value, a predicate with no return, and swapped lists", () => {
  expect(hintsOf([N(1, { cause: new TypeError("a") })], [N(1, { cause: TypeError })])).toEqual([
    expect.stringMatching(/^a function or class is compared as a value\. .* use matching/),
  ]);
  const forgetful = matching((n) => {
    Math.abs(n);
  });
  expect(hintsOf([N(1, 1)], [N(1, forgetful)])).toEqual([
    "the predicate has no return statement, so it accepts nothing.",
  ]);
  expect(hintsOf([N(1, expect.any(Number))], [N(1, 1)])).toEqual([
    expect.stringMatching(/^matchers count only on the expected side/),
  ]);
  const careful = matching((n) => {
    return n > 1;
  });
  expect([hintsOf([N(1, 1)], [N(1, careful)]), hintsOf([N(1, N)], [N(1, C)])]).toEqual([[], []]);
});

describe("the subscription at 200", () => {
  const played = (kind, records, operator = rx.identity) => {
    const scheduler = new TestScheduler();
    const source = scheduler[`create${kind}Observable`](records).named("keys");
    return scheduler.startScheduler(() => source.pipe(operator));
  };
  const BEFORE =
    /of the "keys" source came before the subscription at 200\. .*record\(…\) subscribes at once\.$/;

  test.for([10, 200])("a hot record at %i came before it", (time) => {
    const records = [N(time, "a"), N(300, "b")];
    expect(hintsOf(played("Hot", records), records)).toEqual([expect.stringMatching(BEFORE)]);
  });

  test("so did all the input of an operator that answers later", () => {
    const result = played("Hot", [N(0, "a"), N(40, "b")], rx.debounceTime(300));
    expect(hintsOf(result, [N(340, "b")])).toEqual([expect.stringMatching(BEFORE)]);
  });

  test("no hint where an early record is there to be missed", () => {
    expect(hintsOf(played("Hot", [N(150, 1), N(210, 2)]), [N(210, 2), N(220, 3)])).toEqual([]);
  });

  test("cold times count from it", () => {
    const records = [N(0, "a"), N(10, "b"), C(20)];
    expect(hintsOf(played("Cold", records), records)).toEqual([
      expect.stringMatching(/^every record is 200 ms later than expected\. The times of a cold/),
    ]);
    expect(hintsOf(played("Cold", records), [N(0, "a"), N(11, "b"), C(20)])).toEqual([]);
  });
});

test("a stream that is fed by a timer from before the run", async () => {
  const ticks = new rx.BehaviorSubject("first");
  const subscription = rx.interval(60_000).subscribe(ticks);
  const results = [start(() => ticks), await new TestScheduler().record(ticks)];
  subscription.unsubscribe();
  for (const result of results) {
    expect(hintsOf(result, [result.messages[0], N(500, 0)])).toEqual([
      expect.stringContaining("a timer that was set before the run, that timer is real"),
    ]);
  }
});

test("of two actions of different kinds, the headline names the type", () => {
  const headline = (actual, expected) =>
    failureOf(() => assertMessages([N(1, actual)], [N(1, expected)])).split(": ")[1];
  const TYPE = /^value\.type should be "loaded", but is "failed"\./;
  expect(headline({ error: "no", type: "failed" }, { users: [], type: "loaded" })).toMatch(TYPE);
  expect(headline({ id: 1, type: "failed" }, { id: 2, type: "loaded" })).toMatch(TYPE);
  expect(headline({ tag: "b", error: 1 }, { value: 1, tag: "a" })).toMatch(/^value\.tag should/);
  expect(headline({ type: "a" }, { type: "a", id: 1 })).toMatch(/^value\.id is missing/);
});
