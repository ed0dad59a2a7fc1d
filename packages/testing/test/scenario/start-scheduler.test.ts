import * as rx from "rxjs";
import { describe, expect, test, vi } from "vitest";
import { assertMessages, assertSubscriptions, TestScheduler } from "@tickwise/testing";
import { C, E, fail, N, S, sleep } from "../support.js";

describe("stated times", () => {
  test("default to 100, 200 and 1000, exactly", () => {
    const [scheduler, log] = [new TestScheduler(), []];
    const note = () => void log.push(scheduler.clock);
    scheduler.startScheduler(() => (note(), new rx.Observable(() => (note(), note))));
    expect([log, scheduler.clock]).toEqual([[100, 200, 1000], 1000]);
  });

  test("subscribed 0, with a cold N(10, x)", () => {
    const scheduler = new TestScheduler();
    const xs = scheduler.createColdObservable(N(10, "x"));
    assertMessages(
      scheduler.startScheduler(() => xs, { subscribed: 0 }),
      [N(10, "x")],
    );
    assertSubscriptions(xs, [S(0, 1000)]);
  });

  test("interval(1000), take 3, disposed Infinity", () => {
    const scheduler = new TestScheduler();
    const result = scheduler.startScheduler(() => rx.interval(1000, scheduler).pipe(rx.take(3)), {
      disposed: Infinity,
    });
    assertMessages(result, [N(1200, 0), N(2200, 1), N(3200, 2), C(3200)]);
  });

  test("zeroDelay is 1, unless it is set to 0", () => {
    const run = (scheduler) => scheduler.startScheduler(() => rx.scheduled(["a"], scheduler));
    assertMessages(run(new TestScheduler()), [N(201, "a"), C(202)]);
    assertMessages(run(new TestScheduler({ zeroDelay: 0 })), [N(200, "a"), C(200)]);
  });

  test("create may return any ObservableInput", () => {
    assertMessages(
      new TestScheduler().startScheduler(() => new Set([1])),
      [N(200, 1), C(200)],
    );
  });
});

describe("after disposal", () => {
  test("the run goes on through zero-delay teardown", () => {
    const [scheduler, closed] = [new TestScheduler(), vi.fn()];
    const close = () => void scheduler.schedule(() => scheduler.schedule(closed));
    scheduler.startScheduler(() => rx.NEVER.pipe(rx.finalize(close)));
    expect([closed.mock.calls.length, scheduler.clock]).toEqual([1, 1002]);
  });

  test("and up to the latest time that the test stated, but not for what the code leaked", () => {
    const [scheduler, stated] = [new TestScheduler(), vi.fn()];
    scheduler.createHotObservable(N(1500, 1), N(2000, 2));
    scheduler.scheduleAbsolute(1200, () => scheduler.scheduleAbsolute(2550, stated));
    scheduler.startScheduler(() => rx.interval(100).pipe(rx.shareReplay(1)));
    expect([stated.mock.calls.length, scheduler.clock]).toEqual([1, 2550]);
    expect(scheduler.pending()).toMatchObject([{ due: 2600, period: 100 }]);
  });

  test("a leaked zero-period interval does not extend the run", () => {
    const scheduler = new TestScheduler();
    scheduler.startScheduler(() => rx.interval(0).pipe(rx.shareReplay(1)));
    expect(scheduler.clock).toBe(1000);
  });

  test("a leak does not hang a run with disposed Infinity", () => {
    const scheduler = new TestScheduler();
    const create = () => rx.interval(100).pipe(rx.shareReplay(1), rx.take(1));
    assertMessages(scheduler.startScheduler(create, { disposed: Infinity }), [N(300, 0), C(300)]);
    expect(scheduler.clock).toBe(300);
  });

  test("endless teardown meets the limit", () => {
    const scheduler = new TestScheduler({ maxActions: 100 });
    const again = () => void scheduler.schedule(again);
    expect(() => scheduler.startScheduler(() => rx.NEVER.pipe(rx.finalize(again)))).toThrow(
      "does not end",
    );
  });
});

describe("nothing hangs", () => {
  test("a zero-period interval with zeroDelay 0: time is stuck at 200", () => {
    const scheduler = new TestScheduler({ zeroDelay: 0 });
    expect(() =>
      scheduler.startScheduler(() => rx.interval(0, scheduler).pipe(rx.ignoreElements())),
    ).toThrow("Virtual time is stuck at 200");
  });

  test("an endless stream with disposed Infinity", () => {
    const scheduler = new TestScheduler({ maxActions: 100 });
    expect(() => scheduler.startScheduler(() => rx.interval(100), { disposed: Infinity })).toThrow(
      /does not end.*repeats every 100 ms/s,
    );
  });
});

describe("bad input", () => {
  test.for([
    [{ created: 300 }, "subscribed must be at least created (300), but got 200."],
    [{ subscribed: 2000 }, "disposed must be at least subscribed (2000), but got 1000."],
    [{ created: 10 }, "created must be at least the current clock (50), but got 10."],
    [{ subscribed: 20 }, "subscribed must be at least the current clock (50), but got 20."],
    [{ disposed: NaN }, "disposed must be a number, 0 or more, but got NaN."],
    [{ subscribed: "200" }, 'subscribed must be a finite number, 0 or more, but got "200".'],
    [{ dispose: 5 }, "Unknown option dispose: 5."],
  ])("%o is refused, and nothing is queued", async ([options, message]) => {
    const scheduler = new TestScheduler();
    scheduler.advanceTo(50);
    expect(() => scheduler.startScheduler(() => rx.NEVER, options)).toThrow(message);
    await expect(scheduler.startSchedulerAsync(() => rx.NEVER, options)).rejects.toThrow(message);
    expect([scheduler.clock, scheduler.pending()]).toEqual([50, []]);
  });

  test.for([
    [() => fail(new Error("from the factory")), "from the factory"],
    [
      () => {},
      "The result of create() must be an Observable, promise, array or other ObservableInput, but got undefined.",
    ],
    [rx.NEVER, "create must be a function, but got [Observable]."],
  ])("a factory that is no good leaves nothing queued (%#)", ([create, message]) => {
    const scheduler = new TestScheduler();
    expect(() => scheduler.startScheduler(create)).toThrow(message);
    expect(scheduler.pending()).toEqual([]);
  });

  test("the scheduler's own options", () => {
    expect(() => new TestScheduler({ host: "no" })).toThrow(
      'host must be true or false, but got "no".',
    );
    expect(() => new TestScheduler({ stallTimeout: 0 })).toThrow(
      "stallTimeout must be a number above 0, but got 0.",
    );
  });
});

describe("startSchedulerAsync", () => {
  test("an async doubling mergeMap, then delay(50)", async () => {
    const scheduler = new TestScheduler();
    const xs = scheduler.createHotObservable(N(210, 1), C(210));
    const result = await scheduler.startSchedulerAsync(() =>
      xs.pipe(
        rx.mergeMap(async (x) => x * 2),
        rx.delay(50),
      ),
    );
    assertMessages(result, [N(260, 2), C(260)]);
  });

  test("a client that loads by promise on a cache miss", async () => {
    const [scheduler, model, store] = [new TestScheduler(), { id: 7 }, vi.fn()];
    const get = () => rx.defer(async () => model).pipe(rx.tap(store), rx.observeOn(scheduler));
    assertMessages(
      await scheduler.startSchedulerAsync(get, { created: 0, subscribed: 1, disposed: 10 }),
      [N(2, model), C(2)],
    );
    expect(store).toHaveBeenCalledOnce();
  });

  test("nine ids zipped with a 500 ms interval, each posted by an async call", async () => {
    const [scheduler, posted, ids] = [new TestScheduler(), [], [1, 2, 3, 4, 5, 6, 7, 8, 9]];
    const post = async (id) => posted.push(await Promise.resolve(id));
    rx.zip(ids, rx.interval(500, scheduler))
      .pipe(rx.concatMap(([id]) => post(id)))
      .subscribe();
    for (const id of ids) {
      await scheduler.advanceByAsync(500);
      expect(posted.at(-1)).toBe(id);
    }
  });

  test("an async generator, and a promise that rejects before the subscription", async () => {
    const generated = await new TestScheduler().startSchedulerAsync(async function* () {
      yield await sleep(30, "a");
    });
    assertMessages(generated, [N(230, "a"), C(230)]);
    assertMessages(await new TestScheduler().startSchedulerAsync(() => Promise.reject("early")), [
      E(200, "early"),
    ]);
  });
});

test("hot records after disposal are played out", () => {
  const scheduler = new TestScheduler();
  scheduler.createHotObservable(N(1000, 1), N(1500, 2));
  expect([scheduler.startScheduler(() => rx.NEVER).messages, scheduler.clock]).toEqual([[], 1500]);
});
