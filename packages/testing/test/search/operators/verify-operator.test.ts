import * as rx from "rxjs";
import { describe, expect, onTestFinished, test } from "vitest";
import * as kit from "@tickwise/testing";
import { LawError, verifyOperator } from "@tickwise/testing/verify";
import { beStrict, fail, sleep, withoutPlaces } from "../../support.js";
import { cheapScheduler } from "../seeds.js";
import { FAULTS, PLANTED } from "./planted.js";

const QUICK = { seed: 1, runs: 12 };
const errorOf = (make, options?) =>
  verifyOperator(make, { ...QUICK, ...options }).then(
    () => fail(new Error("It passed.")),
    (error) => error,
  );

/** Runs the test that a message has for a law. */
function runPasted(message, law, make) {
  const section = message.slice(message.indexOf(`\n${law}: `));
  const [, code] = /makes the operator:\n\n((?: {4}.*\n)+)/.exec(section);
  const names = { ...rx, ...kit, make };
  delete names.default;
  const AsyncFunction = (async () => {}).constructor;
  const known = Object.entries(names).filter(([name]) => /^[a-z]\w+$/i.test(name));
  return new AsyncFunction(...known.map(([name]) => name), code)(
    ...known.map(([, value]) => value),
  );
}

/** The smallest example of some faults, after "The source gives". */
const SMALLEST = {
  "completes on an error": "nothing and fails at 1.",
  "leaves its inner stream": "0 at 1 and completes at 2. The subscriber leaves at 2.",
  "is 1 ms late": "0 at 1 and stays open.",
  "has no handler for inner errors":
    "0 at 1 and completes at 2. Of the inner streams, the first one fails.",
  "keeps its total unless it ends":
    "0 at 1 and completes at 2. The first subscriber leaves at 2. A second subscriber comes at 3.",
  "resets after it emits":
    "0 at 1 and completes at 302. While it is handed the first value, the subscriber feeds 1 into the source.",
  "goes through a subject":
    "0, 1 and completes, all synchronously. The subscriber leaves on the first value.",
};

test.for(FAULTS)("$name that $fault breaks $law, as its pasted test shows", async (planted) => {
  const [make, options] = planted.args();
  const error = await errorOf(make, options);
  expect(error).toBeInstanceOf(LawError);
  expect(error.broken).toContain(planted.law);
  expect(error.message).toContain(
    `${planted.law}: The source gives ${SMALLEST[planted.fault] ?? ""}`,
  );

  await expect(runPasted(error.message, planted.law, make)).rejects.toThrow(
    /leak|differ|the stream|^from a/,
  );
  await runPasted(error.message, planted.law, PLANTED[planted.name].args()[0]);
});

test("a failure gives the smallest input in words, on a timeline and as a test", async () => {
  const [make] = PLANTED.debounce.args("leaves its timer");
  const { message } = await errorOf(make);
  expect(withoutPlaces(message).replace(/\S*planted\.ts\S*/, "HERE")).toMatchInlineSnapshot(`
    "The operator breaks the law teardown.

    teardown: The source gives 0 at 1 and completes at 2.

      After the output had ended at 2, a timer was left: a setTimeout "flush" with a delay of 300 ms, due at 301, scheduled at HERE

              0              0.5            1              1.5            2
              +--------------+--------------+--------------+--------------+
      source                                o                             |
                                            0@1                           complete@2
              [===========================================================]
      result                                                              2
                                                                          0@2
                                                                          complete@2

      As a test, where make is the function that makes the operator:

        const scheduler = new TestScheduler();
        const tools = { scheduler };
        const source = scheduler.createColdObservable(onNext(1, 0), onCompleted(2));
        await scheduler.record(() => source.pipe(make(tools)));
        assertNoLeaks(scheduler);

    To repeat it, pass { seed: 1 }. It was found in run 1."
  `);
});

test("every broken law is listed, the gravest first, with the except for a design", async () => {
  const error = await errorOf(() => rx.shareReplay(1), { except: ["errors"] });
  expect(error.broken).toEqual(["teardown", "resubscription", "independence", "firehose"]);
  expect(error.message).toContain(
    "This is often by design. If the operator shares one subscription to its source on purpose, as share " +
      'does, pass { except: ["errors", "teardown", "resubscription", "independence", "firehose"] }.',
  );
  await verifyOperator(() => rx.shareReplay(1), { ...QUICK, except: error.broken });
  expect((await errorOf(() => rx.retry())).message).toContain('pass { except: ["errors"] }');
});

test("a forgotten teardown is not called a design", async () => {
  const forgetful = (source) =>
    new rx.Observable(
      (to) =>
        void source.subscribe({
          next: to.next.bind(to),
          error: to.error.bind(to),
          complete: to.complete.bind(to),
        }),
    );
  const { broken, message } = await errorOf(() => forgetful);
  expect([broken, message.includes("by design")]).toEqual([["teardown", "firehose"], false]);
});

test("a callback that runs after the end is a fault of teardown", async () => {
  const make = ({ callback, inner }) => {
    const project = callback(String);
    return rx.mergeMap((n) => rx.firstValueFrom(inner(0, n).pipe(rx.delay(0))).then(project));
  };
  expect((await errorOf(make)).broken).toContain("teardown");
});

test("state that outlives the operator is found", async () => {
  const seen = new Set();
  const { broken, message } = await errorOf(() => rx.filter((n) => !seen.has(n) && seen.add(n)));
  expect(broken).toContain("resubscription");
  expect(message).toContain("It keeps state outside its subscriptions.");
});

test("a seed repeats the search, with the operator's own draws", async () => {
  const jittery = () =>
    rx.pipe(
      rx.delayWhen(() => rx.timer(Math.random() * 100)),
      rx.share(),
    );
  const [first, second] = [await errorOf(jittery), await errorOf(jittery)];
  expect(first.message).toBe(second.message);
});

test.for(
  Object.entries({
    "a promise": ({ callback }) => rx.concatMap(callback(async (n) => n)),
    "two values for each": () => rx.mergeMap((n) => rx.of(n, n)),
    "a jittered delay": () => rx.concatMap((n) => rx.of(n).pipe(rx.delay(Math.random() * 100))),
    "a stamp": () => rx.timestamp(),
    "an endless repeat": () => rx.repeat(),
    "an endless repeat with a pause": () => rx.repeat({ delay: 20 }),
    "a long output": () => rx.concatMap(() => rx.interval(1).pipe(rx.take(120))),
    "an early end after a hop": () => rx.pipe(rx.observeOn(rx.asyncScheduler), rx.take(1)),
    "an error of its own in place of another": () =>
      rx.catchError(() => fail(new Error("wrapped"))),
    "a change to its input": () =>
      rx.pipe(
        rx.map((n) => [n]),
        rx.tap((list) => list.push(0)),
      ),
    "a bounded retry of an inner stream": ({ inner }) =>
      rx.concatMap((n) => inner(50, n).pipe(rx.retry({ count: 3, delay: 100 }))),
    "a signal that times out": () => rx.tap(() => AbortSignal.timeout(5000)),
    "a sample, which drops the last value": () => rx.sampleTime(20),
    frames: () => rx.observeOn(rx.animationFrameScheduler),
    "inner streams as values": ({ inner }) => rx.map((n) => inner(10, n)),
  }),
)("a right operator with %s passes, with no warning", async ([, make]) => {
  onTestFinished(beStrict());
  await verifyOperator(make, QUICK);
});

describe("no pass is empty", () => {
  test("a crash on the usual input asks for values", async () => {
    const make = () => rx.map((user) => user.name.length);
    const { broken, message, cause } = await errorOf(make);
    expect([broken, cause]).toEqual([["completion"], expect.any(TypeError)]);
    expect(message).toContain("If it needs input of another kind, pass { values: (n) => … }.");
    expect((await errorOf(make, { except: ["completion"] })).broken).toEqual(["teardown"]);
    await verifyOperator(make, { ...QUICK, values: (n) => ({ name: `user ${n}` }) });
  });

  test("so does an operator that refuses every input", async () => {
    expect((await errorOf(() => rx.mergeAll())).message).toMatch(
      /^The operator failed on every input, so no law was checked: TypeError/,
    );
  });

  test.for([
    [() => () => rx.EMPTY, "it never took a value from its source"],
    [({ callback }) => (callback(String), rx.identity), "no input made it call its callback"],
    [
      () => rx.filter((action) => action.type === "load"),
      "it gave no value for the inputs 0, 1, 2",
    ],
    [() => rx.map(() => () => {}), "its values differ between runs that are the same"],
  ])("other doubts are warnings (%#)", async ([make, doubt]) => {
    onTestFinished(beStrict());
    expect(await errorOf(make)).toMatchObject({
      name: "TickwiseWarning",
      message: expect.stringContaining(`The operator passed, but ${doubt}`),
    });
  });
});

test.for([
  [5, {}, "make must be a function, but got 5."],
  [
    () => {},
    {},
    "The result of make() must be an operator, as map(…) and pipe(…) give, but got undefined.",
  ],
  [() => rx.of(1), {}, "The result of make() must be an operator"],
  [() => rx.map, {}, "It gave another function: call the factory."],
  [() => () => 5, {}, "It gave no observable."],
  [
    rx.map(String),
    {},
    "make must be a function that makes an operator, and not the operator itself",
  ],
  [() => rx.identity, { like: () => 5 }, "The result of like() must be an operator"],
  [() => rx.identity, { like: () => rx.finalize(() => fail("no")) }, "The operator in like threw"],
  [() => rx.identity, { like: 5 }, "like must be a function, but got 5."],
  [() => rx.identity, { values: [1] }, "values must be a function, but got [1]."],
  [() => rx.identity, { values: () => fail(new Error("no value")) }, "no value"],
  [() => rx.identity, { except: ["leaks"] }, 'except[0] must be one of "teardown", "completion"'],
  [() => rx.identity, { except: "errors" }, 'except must be an array of laws, but got "errors".'],
  [() => rx.identity, { runs: 0 }, "runs must be a whole number, 1 or more, but got 0."],
  [() => rx.identity, { law: "errors" }, 'Unknown option law: "errors".'],
  [({ inner }) => rx.mergeMap(() => inner(-1)), {}, "The ms of inner() must be a finite number"],
  [({ callback }) => rx.map(callback(5)), {}, "The argument of callback() must be a function"],
])("bad input is refused (%#)", async ([make, options, message]) => {
  const error = await errorOf(make, options);
  expect(error.message).toContain(message);
  expect(error).not.toBeInstanceOf(LawError);
});

test("each run gets the options of the scheduler", async () => {
  const years = new Set();
  const noting = () => rx.tap(() => years.add(new Date().getUTCFullYear()));
  await verifyOperator(noting, { seed: 1, runs: 1, scheduler: { start: "2031-06-01" } });
  expect([...years]).toEqual([2031]);
});

test("leaving out every law is refused", async () => {
  const except = FAULTS.map(({ law }) => law).filter((law) => law !== "like");
  expect((await errorOf(() => rx.identity, { except })).message).toMatch(
    /^except must be a list that leaves a law to check/,
  );
});

test("a factory of operators in the place of make is refused", async () => {
  expect((await errorOf(rx.debounceTime)).message).toBe(
    "make took the tools for a number. Write () => operator(argument).",
  );
});

test("a delay that completes while a value is on its way breaks completion", async () => {
  const make = () => (source) =>
    new rx.Observable((subscriber) => {
      const later = (n) => subscriber.add(rx.timer(20).subscribe(() => subscriber.next(n)));
      return source.pipe(rx.tap(later), rx.ignoreElements()).subscribe(subscriber);
    });
  const { broken, message } = await errorOf(make);
  expect(broken).toEqual(["completion"]);
  expect(message).toContain("lost 0, which it gives at 21 if the source stays open.");
  await expect(runPasted(message, "completion", make)).rejects.toThrow("differ");
  await runPasted(message, "completion", () => rx.delay(20));
});

describe("like tells apart", () => {
  const guarded =
    (guard) =>
    ({ inner }) =>
      rx.concatMap((n) => inner(50, n).pipe(guard));

  test.for([
    [rx.catchError(() => rx.of("failed")), rx.catchError(() => rx.EMPTY)],
    [rx.retry(2), rx.retry(5)],
  ])("how an inner stream's error is handled (%#)", async ([own, other]) => {
    const options = { like: guarded(other), except: ["errors"] };
    const { broken, message } = await errorOf(guarded(own), options);
    expect(broken).toEqual(["like"]);
    await expect(runPasted(message, "like", guarded(own))).rejects.toThrow("differ");
    await runPasted(message, "like", guarded(other));
  });

  test("values that are the same from those that are equal", async () => {
    const options = {
      values: (id) => ({ id }),
      like: () => rx.distinctUntilKeyChanged("id"),
      runs: 30,
    };
    expect((await errorOf(() => rx.distinctUntilChanged(), options)).broken).toEqual(["like"]);
  });
});

test("a pasted test has collections and dates as code, and says what is left to fill in", async () => {
  const counting = (wrap) => () => {
    let count = 0;
    return rx.map(() => wrap(++count));
  };
  for (const wrap of [(n) => new Map([[n, new Set([n])]]), (n) => new Date(n)]) {
    const { message } = await errorOf(counting(wrap));
    await expect(runPasted(message, "resubscription", counting(wrap))).rejects.toThrow("differ");
  }
  expect((await errorOf(counting((n) => new Uint8Array([n])))).message).toContain(
    "// Fill in each matching(() => true)",
  );
});

describe("each way to break a law is found, and told in its own words", () => {
  const LAWS = [...new Set(FAULTS.map(({ law }) => law))];
  const scheduler = cheapScheduler;
  const only = (law, runs) => ({ except: LAWS.filter((other) => other !== law), runs, scheduler });
  const starting = (start) => () => (source) => rx.defer(() => (start(), source));
  /** An operator with one state for all its subscriptions. */
  const sharing = (make) => () => make({ count: 0 });
  /** Passes everything on, but what `handlers` takes. */
  const handling = (handlers) => () => (source) =>
    new rx.Observable((to) =>
      source.subscribe({
        next: (n) => to.next(n),
        error: (error) => to.error(error),
        complete: () => to.complete(),
        ...handlers(to),
      }),
    );
  const ticks = rx.interval(1000).pipe(rx.ignoreElements());
  const poll = () => void sleep(5).then(poll);

  test.for([
    ["teardown", 1, starting(() => setInterval(() => {}, 50)), "a timer was left: a setInterval"],
    [
      "teardown",
      1,
      () => rx.finalize(() => requestAnimationFrame(() => {})),
      "a timer was left: an animation frame",
    ],
    [
      "teardown",
      1,
      ({ inner }) => rx.tap({ subscribe: () => inner(500).subscribe() }),
      "After the output had ended at 1, an inner stream was still subscribed to.",
    ],
    [
      "teardown",
      1,
      () => rx.share({ resetOnRefCountZero: false }),
      "After the subscriber had left at 1, the source was still subscribed to.",
    ],
    ["completion", 1, () => rx.mergeWith(rx.NEVER), "the output stayed open for good."],
    [
      "completion",
      1,
      handling(() => ({ complete: () => setTimeout(fail, 5, "late") })),
      'The operator threw an error that reached no subscriber. "late"',
    ],
    [
      "errors",
      4,
      () => rx.catchError(() => rx.NEVER),
      "did not come through: the output did not end.",
    ],
    ["errors", 4, () => rx.catchError(() => fail(undefined)), "the output failed with undefined."],
    [
      "errors",
      1,
      ({ inner }) => rx.concatMap((n) => inner(5, n).pipe(rx.catchError(() => rx.EMPTY))),
      "The error from an inner stream did not come through: the output completed.",
    ],
    [
      "errors",
      8,
      () => (source) =>
        rx.defer(() => {
          const start = Date.now();
          return source.pipe(
            rx.catchError((error) => (Date.now() > start ? fail(error) : rx.EMPTY)),
          );
        }),
      "The source gives nothing and fails, all synchronously.",
    ],
    [
      "callbackErrors",
      1,
      ({ callback }) => rx.concatMap((n) => callback(async () => n)().catch(() => n)),
      "The error from a callback did not come through: the output completed.",
    ],
    [
      "resubscription",
      1,
      sharing((state) =>
        rx.tap({ subscribe: () => state.count++ > 0 && setTimeout(fail, 0, "again") }),
      ),
      'The operator threw "again".',
    ],
    [
      "resubscription",
      1,
      sharing((state) => rx.map(() => ++state.count + Math.random())),
      "The second subscriber did not get what it gets alone, when the first had gone.",
    ],
    [
      "resubscription",
      2,
      sharing((state) =>
        rx.pipe(
          rx.delayWhen(() => rx.timer(state.count++ < 3 ? 1 : 2)),
          rx.map(() => () => {}),
        ),
      ),
      "The second subscriber did not get what it gets alone",
    ],
    [
      "independence",
      3,
      () => {
        const joined = new rx.Subject();
        return (source) => rx.defer(() => (joined.next(0), source.pipe(rx.takeUntil(joined))));
      },
      "The first subscriber did not get what it gets alone, when the other was there.",
    ],
    [
      "teardown",
      1,
      handling((to) => {
        let timer;
        to.add(() => clearTimeout(timer));
        return {
          next: (n) => (clearTimeout(timer), to.next(n), (timer = setTimeout(() => {}, 50))),
        };
      }),
      "The subscriber leaves on the first value.",
    ],
    [
      "callbackErrors",
      1,
      ({ callback }) =>
        rx.concatWith(rx.defer(callback(() => rx.EMPTY)).pipe(rx.onErrorResumeNextWith())),
      "Of the calls of callbacks, the first one throws.",
    ],
    [
      "independence",
      3,
      () => {
        const left = new rx.Subject();
        return rx.pipe(rx.tap({ unsubscribe: () => left.next(0) }), rx.takeUntil(left));
      },
      "The first subscriber leaves at 2. A second subscriber comes at 1.",
    ],
    [
      "firehose",
      1,
      handling((to) => ({ next: (n) => n === 0 && to.next(n) })),
      "After the subscriber had left, the source was pulled for 1 more value.",
    ],
  ])("$0: $3", async ([law, runs, make, words]) => {
    const { broken, message } = await errorOf(make, only(law, runs));
    expect([broken, message]).toEqual([[law], expect.stringContaining(words)]);
  });

  test("an output that goes on for ever breaks completion", async () => {
    const { message } = await errorOf(() => rx.mergeWith(ticks), only("completion", 1));
    expect(message).toContain("the output went on for good.");
  });

  test("what such an output gives before it is cut short is compared", async () => {
    const [total] = PLANTED.total.args("stores after it emits");
    const make = (tools) => rx.pipe(total(tools), rx.mergeWith(ticks));
    expect((await errorOf(make, only("reentrancy", 1))).message).toContain(
      "A value that was fed back was not treated like one that comes just after.",
    );
  });

  test("the inputs end in each way, repeat values, and lie on and beside the operator's delay", async () => {
    const seen = new Set();
    const noting = () => (source) =>
      rx.defer(() => {
        const [start, values] = [Date.now(), []];
        let last = start;
        const ending = (kind) => () =>
          seen.add(`${kind} ${Date.now() > start ? "later" : "at once"}`);
        function next(n) {
          seen.add(values.includes(n) ? "repeat" : Date.now() - last);
          [last] = [Date.now(), values.push(n)];
        }
        const noted = source.pipe(
          rx.tap({ next, complete: ending("completes"), error: ending("fails") }),
        );
        return noted.pipe(rx.delay(70_000));
      });
    await verifyOperator(noting, { ...only("completion", 30), seed: 1 });
    const endings = ["completes later", "completes at once", "fails later", "fails at once"];
    expect([...seen]).toEqual(
      expect.arrayContaining([...endings, "repeat", 69_999, 70_000, 70_001]),
    );
  });

  test("a chain of timers and promises that never ends is left work", async () => {
    const { message } = await errorOf(starting(poll), only("teardown", 1));
    expect(message).toContain("a timer was left: a setTimeout");
  });

  test.for([
    ["an empty source", 9, () => rx.defaultIfEmpty(0), () => rx.identity],
    ["the 13th value", 10, () => rx.skip(12), () => rx.ignoreElements()],
    [
      "a source that stays open",
      1,
      () => rx.timeout({ each: 1e6, with: () => rx.EMPTY }),
      () => rx.identity,
    ],
    ["a value just as a timer ends", 30, () => rx.throttleTime(777), () => rx.throttleTime(778)],
  ])("like: $0", async ([, runs, make, like]) => {
    expect((await errorOf(make, { ...only("like", runs), like })).broken).toEqual(["like"]);
  });
});
