import {
  BehaviorSubject,
  concatMap,
  debounceTime,
  defer,
  finalize,
  ignoreElements,
  interval,
  map,
  merge,
  mergeMap,
  NEVER,
  of,
  Subject,
  timer,
} from "rxjs";
import { describe, expect, test } from "vitest";
import { AssertionError, assertNoLeaks, TestScheduler } from "@tickwise/testing";
import { C, E, fail, N, S, sleep, withoutPlaces } from "../support.js";

/** What a read rejects with. */
const errorOf = (read) =>
  read.then(
    () => fail(new Error("The read passed.")),
    (error) => error,
  );

/** The message of a read's `AssertionError`, without the timeline at its end. */
async function failureOf(read) {
  const error = await errorOf(read);
  if (!(error instanceof AssertionError)) throw error;
  return withoutPlaces(error.message.slice(0, error.message.lastIndexOf("\n\n")));
}

function readRecords(records, body, options?) {
  const scheduler = new TestScheduler(options);
  return scheduler.read(scheduler.createColdObservable(records), body);
}

const heartbeat = (ms) => interval(ms).pipe(ignoreElements());
const boom = new Error("boom");

describe.each([
  ["alone", (_, act) => act()],
  ["inside run", (scheduler, act) => scheduler.run(act)],
  [
    "under autoTick",
    (scheduler, act) => {
      const { uninstall } = scheduler.install({ autoTick: true });
      return act().finally(uninstall);
    },
  ],
])("the clock, %s", (_, within) => {
  const it = (name, act) =>
    test(`${name}`, async () => {
      const scheduler = new TestScheduler();
      await within(scheduler, () => act(scheduler));
      expect(scheduler.pending()).toEqual([]);
      assertNoLeaks(scheduler);
    });

  it("is at 599 after a debounce into an async step was restarted at 299", (scheduler) => {
    const keys = new Subject();
    const results = keys.pipe(
      debounceTime(300),
      mergeMap(async (key) => `${key}!`),
    );
    return scheduler.read(results, async (reader) => {
      keys.next("a");
      await reader.silence(299);
      keys.next("b");
      expect([await reader.next(), scheduler.clock]).toEqual(["b!", 599]);
    });
  });

  it("stops at each record, also while the body awaits promises, and after the read", async (scheduler) => {
    await scheduler.read(interval(10), async ({ next }) => {
      for (const value of [0, 1, 2]) {
        expect(await next()).toBe(value);
        for (let turn = 0; turn < 50; turn++) await Promise.resolve();
        await crypto.subtle.digest("SHA-256", new Uint8Array(8));
        expect(scheduler.clock).toBe(10 * value + 10);
      }
    });
    expect(scheduler.clock).toBe(30);
  });

  it("moves for the body's own timer, and not for records that came meanwhile", (scheduler) =>
    scheduler.read(interval(10), async ({ next }) => {
      await sleep(25);
      expect([await next(), await next(), scheduler.clock]).toEqual([0, 1, 25]);
      expect([await next(), scheduler.clock]).toEqual([2, 30]);
    }));

  it("serves two nested reads, in turn and at once", (scheduler) =>
    scheduler.read(interval(30), (slow) =>
      scheduler.read(interval(20), async (fast) => {
        await Promise.all([slow.silence(19), fast.silence(19)]);
        expect([await slow.next(), await fast.next(), scheduler.clock]).toEqual([0, 0, 30]);
        await Promise.all([slow.silence(20), fast.next()]);
        expect(scheduler.clock).toBe(50);
      }),
    ));

  it("serves two reads side by side", async (scheduler) => {
    const timeOf = (ms) =>
      scheduler.read(interval(ms), ({ next }) => next().then(() => scheduler.clock));
    expect(await Promise.all([timeOf(10), timeOf(50), timeOf(30)])).toEqual([10, 50, 30]);
  });

  it("can be driven by hand in the body, also while a call waits", (scheduler) => {
    const source = new Subject();
    return scheduler.read(source, async (reader) => {
      const quiet = reader.silence(10);
      scheduler.advanceBy(20);
      source.next("late");
      await quiet;
      await reader.skip();
      const value = reader.next();
      await scheduler.startAsync();
      source.next("pushed");
      expect([await value, scheduler.clock]).toEqual(["pushed", 20]);
    });
  });
});

describe("a read that passes", () => {
  test("subscribes at the current clock, unsubscribes, and gives the body's result", async () => {
    const scheduler = new TestScheduler();
    const source = scheduler.createColdObservable(N(10, "a"), N(20, "b"));
    scheduler.advanceTo(5);
    expect(await scheduler.read(source, ({ next }) => next())).toBe("a");
    expect(source.subscriptions).toEqual([S(5, 15)]);
  });

  test("reads an error or completion, and may leave completion unread", async () => {
    expect(await readRecords([E(10, boom)], ({ error }) => error())).toBe(boom);
    expect(await readRecords([C(10)], ({ completion }) => completion())).toBeUndefined();
    expect(await readRecords([N(10, 1), C(10)], ({ next }) => next())).toBe(1);
  });

  test("skips values, and ignores what is unread on request", async () => {
    const read = readRecords(
      [N(1, 1), N(2, 2), N(3, 3), N(4, 4), N(4, 5), E(4, boom)],
      async (reader) => {
        reader.ignoreUnread();
        await reader.skip(0);
        await reader.skip();
        await reader.skip(2);
        return reader.next();
      },
    );
    expect(await read).toBe(4);
  });

  test("copies values with snapshot", async () => {
    const state = new BehaviorSubject({ count: 0 });
    const body = ({ next }) => (state.value.count++, next());
    expect(await new TestScheduler().read(state, body, { snapshot: true })).toEqual({ count: 0 });
  });

  test("has no limit on a silence beside a heartbeat", async () => {
    const scheduler = new TestScheduler({ maxActions: 20 });
    await scheduler.read(NEVER, () => scheduler.read(heartbeat(1), ({ silence }) => silence(500)));
    expect(scheduler.clock).toBe(500);
  });
});

describe("a read that fails", () => {
  test.each([
    ["next", [E(10, boom)], 'Expected a value, but got the error Error("boom") at 10.'],
    ["next", [C(10)], "Expected a value, but got completion at 10."],
    ["skip", [C(10)], "Expected a value, but got completion at 10."],
    ["error", [N(10, "a")], 'Expected an error, but got the value "a" at 10.'],
    ["error", [C(10)], "Expected an error, but got completion at 10."],
    ["completion", [N(10, "a")], 'Expected completion, but got the value "a" at 10.'],
    ["completion", [E(10, boom)], 'Expected completion, but got the error Error("boom") at 10.'],
  ])("%s() meets %j", async (call, records, message) => {
    expect(await failureOf(readRecords(records, (reader) => reader[call]()))).toBe(message);
  });

  test("shows the timeline, and has the stream's error as its cause", async () => {
    const error = await errorOf(readRecords([E(10, boom)], ({ next }) => next()));
    expect(error.message).toMatch(/\ncold source +x\n[^]*\nobserver +x\n/);
    expect(error.cause).toBe(boom);
  });

  test("shows its own lane, however many doubles came before", async () => {
    const scheduler = new TestScheduler();
    for (let count = 0; count < 30; count++) scheduler.spy();
    expect((await errorOf(scheduler.read(of(1), () => {}))).message).toContain("\nobserver ");
  });

  test("has the waiting call, or else the read, at the top of its stack", async () => {
    const scheduler = new TestScheduler({ stallTimeout: 5, maxActions: 20 });
    const topOf = async (read) => /\n +at (\S+)/.exec((await errorOf(read)).stack)[1];
    const asksForValue = ({ next }) => next();
    const readsNothing = () => scheduler.read(of(1), () => {});
    for (const source of [timer(5).pipe(ignoreElements()), NEVER, heartbeat(1)])
      expect(await topOf(scheduler.read(source, asksForValue))).toBe("asksForValue");
    expect(await topOf(readsNothing())).toBe("readsNothing");
  });

  test("says how far a skip got", async () => {
    expect(await failureOf(readRecords([N(1, 1), C(2)], ({ skip }) => skip(3)))).toBe(
      "Expected value 2 of 3 to skip, but got completion at 2.",
    );
  });

  test("reads past the end", async () => {
    expect(await failureOf(readRecords([C(2)], (r) => r.completion().then(r.next)))).toBe(
      "Expected a value, but the stream has ended, with completion at 2.",
    );
  });

  test("reads one of two values at 10", async () => {
    expect(await failureOf(readRecords([N(10, 1), N(10, 2)], ({ next }) => next()))).toBe(
      "The read ended at 10 with 1 record unread:\n\n  - the value 2 at 10\n\n" +
        "Read each one, pass over values with skip(count), or call ignoreUnread().",
    );
  });

  test("leaves an error unread that is still on its way through promises", async () => {
    const source = of(1).pipe(mergeMap(() => Promise.resolve(boom).then(fail)));
    expect(await failureOf(new TestScheduler().read(source, () => {}))).toContain(
      '- the error Error("boom") at 0',
    );
  });

  test.each([
    ["midway", timer(40), "the value 0 at 40"],
    ["at its end", timer(100), "the value 0 at 100"],
    [
      "by a timer that was set later",
      timer(50).pipe(mergeMap(() => sleep(50, 1))),
      "the value 1 at 100",
    ],
    ["by completion", timer(100).pipe(ignoreElements()), "completion at 100"],
  ])("has its silence broken %s", async (_, source, what) => {
    const scheduler = new TestScheduler();
    expect(await failureOf(scheduler.read(source, ({ silence }) => silence(100)))).toBe(
      `Expected silence from 0 to 100, but got ${what}.`,
    );
    expect(scheduler.pending()).toEqual([]);
  });

  test("asks for silence with a value unread", async () => {
    expect(await failureOf(new TestScheduler().read(of(1), ({ silence }) => silence(5)))).toBe(
      "Expected silence from 0 to 5, but the value 1 at 0 has not been read yet.",
    );
  });

  test("catches or drops a failure", async () => {
    for (const body of [({ next }) => next().catch(() => {}), ({ next }) => void next()]) {
      expect(await failureOf(new TestScheduler().read([], body))).toMatch(/^Expected a value/);
    }
  });

  test("does not await a call", async () => {
    expect(await failureOf(readRecords([], ({ silence }) => void silence(5)))).toBe(
      "The body ended while the reader was still waiting for silence from 0 to 5. Await each call of the reader.",
    );
    expect(await failureOf(readRecords([], ({ next }) => (void next(), next())))).toMatch(
      /^Another call came while the reader was still waiting for a value/,
    );
  });

  test("passes on the error of its body or of a timer, and unsubscribes", async () => {
    for (const body of [
      () => fail(boom),
      ({ silence }) => (setTimeout(fail, 5, boom), silence(9)),
    ]) {
      const [scheduler, source] = [new TestScheduler(), new Subject()];
      expect(await errorOf(scheduler.read(source, body))).toBe(boom);
      expect([source.observed, scheduler.pending()]).toEqual([false, []]);
    }
  });

  test("passes on an error of the source's teardown", async () => {
    const source = NEVER.pipe(finalize(() => fail(boom)));
    expect((await errorOf(new TestScheduler().read(source, () => {}))).message).toContain("boom");
  });
});

describe("a call whose record had arrived", () => {
  test.each([
    ["a value", of(false), ({ next }) => expect(next()).toBeTruthy()],
    ["a value", of(1, 2), ({ skip, next }) => (void skip(), next())],
    ["a value", of(1), ({ next, ignoreUnread }) => (void next(), ignoreUnread())],
    ["an error", defer(() => fail(boom)), ({ error }) => void error()],
    ["completion", of(), ({ completion }) => void completion()],
    ["silence from 0 to 100", NEVER, ({ silence }) => (void silence(100), sleep(200))],
  ])("fails unawaited, at its line: %s", async (wanted, source, body) => {
    const read = new TestScheduler().read(source, body);
    expect(await failureOf(read)).toBe(
      `The call that asked for ${wanted} was never awaited. Await each call of the reader.`,
    );
    expect(/\n +at .*/.exec((await errorOf(read)).stack)[0]).toContain("read.test.ts");
  });

  test("passes however it is awaited", async () => {
    const read = new TestScheduler().read(of(1, 2, 3, 4, 5, 6), async ({ next }) => {
      const early = next();
      await expect(next()).resolves.toBe(2);
      expect(await Promise.all([next(), next()])).toEqual([3, 4]);
      expect([await next().finally(() => {}), await early]).toEqual([5, 1]);
      return next();
    });
    expect(await read).toBe(6);
  });

  test("gives what a value that is a promise resolves to", async () => {
    expect(await new TestScheduler().read(of(Promise.resolve(1)), ({ next }) => next())).toBe(1);
  });
});

const crash = () => JSON.parse("null").close();
const readsOne = ({ next, ignoreUnread }) => (ignoreUnread(), next());

describe("ignoreUnread", () => {
  test.each([
    ["at once", of(1, 2).pipe(map((n) => (n === 2 ? crash() : n)))],
    ["through promises", of(1, 2).pipe(concatMap(async (n) => (n === 2 ? crash() : n)))],
    ["in the same instant", merge(timer(5), timer(5).pipe(map(crash)))],
  ])("does not cover a crash that comes %s", async (_, source) => {
    expect(await failureOf(new TestScheduler().read(source, readsOne))).toMatch(
      /^The stream crashed with the error TypeError.*, which ignoreUnread\(\) does not cover/,
    );
  });

  test("covers a TypeError made on purpose, and a crash may be read", async () => {
    expect(await readRecords([N(1, 1), E(1, new TypeError("bad id"))], readsOne)).toBe(1);
    const body = ({ error, ignoreUnread }) => (ignoreUnread(), error());
    expect(await new TestScheduler().read(defer(crash), body)).toBeInstanceOf(TypeError);
  });

  test.each([{}, { maxActions: 200 }])("leaves an endless generator, with %j", async (options) => {
    async function* count() {
      for (let n = 0; ; n++) yield n;
    }
    expect(await new TestScheduler(options).read(count(), readsOne)).toBe(0);
  });

  test("leaves held work that never ends", async () => {
    const scheduler = new TestScheduler();
    const body = ({ ignoreUnread }) => (void scheduler.hold(new Promise(() => {})), ignoreUnread());
    await expect(scheduler.read(NEVER, body)).resolves.toBeUndefined();
  });
});

describe.each([
  ["a web stream", (cancel) => new ReadableStream({ start: (queue) => queue.enqueue(1), cancel })],
  [
    "an async iterator",
    (close) => {
      const results = [{ value: 1 }];
      const next = async () => results.pop() ?? new Promise(() => {});
      return { [Symbol.asyncIterator]: () => ({ next, return: close }) };
    },
  ],
])("closing %s", (_, make) => {
  const failsLater = async () => {
    for (let turn = 0; turn < 50; turn++) await Promise.resolve();
    throw boom;
  };

  test("fails the read with its error", async () => {
    for (const body of [({ next }) => next(), readsOne]) {
      expect(await errorOf(new TestScheduler().read(make(crash), body))).toBeInstanceOf(TypeError);
      expect(await errorOf(new TestScheduler().read(make(failsLater), body))).toBe(boom);
    }
  });

  test("does not hide the body's error", async () => {
    expect(await errorOf(new TestScheduler().read(make(crash), () => fail(boom)))).toBe(boom);
  });

  test.each([
    ["is aborted", () => Promise.reject(AbortSignal.abort().reason)],
    ["never settles", () => new Promise(() => {})],
    ["sleeps", () => sleep(10)],
  ])("passes, with the clock still, if it %s", async (_name, close) => {
    const scheduler = new TestScheduler();
    const read = async () => [await scheduler.read(make(close), readsOne), scheduler.clock];
    expect(await scheduler.run(read)).toEqual([1, 0]);
  });
});

test("a web stream's own error is no failure to close", async () => {
  const source = new ReadableStream({ start: (queue) => queue.error(boom) });
  expect(await new TestScheduler().read(source, ({ error }) => error())).toBe(boom);
});

describe("a record that can never come", () => {
  test("with nothing queued", async () => {
    expect(await failureOf(readRecords([], ({ next }) => next(), { stallTimeout: 5 }))).toMatch(
      /^Expected a value, but nothing came at 0\.\n\nNo work is queued, and nothing happened for 5 ms/,
    );
  });

  test("in a loop that reads on and on", async () => {
    const read = new TestScheduler({ maxActions: 20 }).read(interval(1), async ({ next }) => {
      while ((await next()) >= 0);
    });
    expect(await failureOf(read)).toMatch(/^Expected a value, .*\n\nread\(\) does not end/);
  });

  test("behind a hold that never ends", async () => {
    const scheduler = new TestScheduler({ stallTimeout: 5 });
    const read = scheduler.read(
      NEVER,
      ({ silence }) => (void scheduler.hold(new Promise(() => {})), silence(9)),
    );
    expect(await failureOf(read)).toMatch(
      /^Expected silence from 0 to 9, but the wait could not finish[^]*a promise held/,
    );
  });

  test("for a body that waits for something else", async () => {
    const read = readRecords([], () => new Promise(() => {}), { stallTimeout: 5 });
    expect(await failureOf(read)).toMatch(/^read\(\) stalled at 0/);
  });
});

test("bad input is refused, and nothing is subscribed or read", async () => {
  const scheduler = new TestScheduler();
  const source = scheduler.createColdObservable(N(1, "a"));
  await expect(scheduler.read(5, () => {})).rejects.toThrow(
    /^source must be an Observable.* got 5/,
  );
  await expect(scheduler.read(source)).rejects.toThrow("body must be a function");
  await expect(scheduler.read(source, () => {}, { inner: true })).rejects.toThrow(
    "Unknown option inner",
  );
  await expect(scheduler.read(source, () => {}, { snapshot: 1 })).rejects.toThrow(
    "snapshot must be",
  );
  expect(source.subscriptions).toEqual([]);

  const kept = await scheduler.read(source, async (reader) => {
    expect(() => reader.silence(-1)).toThrow("ms must be a finite number, 0 or more, but got -1.");
    expect(() => reader.skip(1.5)).toThrow("count must be a whole number, 0 or more, but got 1.5.");
    expect(await reader.next()).toBe("a");
    return reader;
  });
  await expect(kept.next()).rejects.toThrow("The reader was used after its read() had ended.");
});
