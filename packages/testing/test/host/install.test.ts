import * as rx from "rxjs";
import { afterEach, describe, expect, onTestFinished, test, vi } from "vitest";
import { assertMessages, assertNoLeaks, TestScheduler } from "@tickwise/testing";
import { C, fail, N, sleep, thrownBy } from "../support.js";

/** Calls `body` with a scheduler installed, and a log that notes the time. */
function installed(body, options?) {
  const [scheduler, log] = [new TestScheduler(options), []];
  const installation = scheduler.install();
  try {
    body({ scheduler, log, note: (name) => () => void log.push(`${name}@${scheduler.clock}`) });
  } finally {
    installation[Symbol.dispose]();
  }
}

afterEach(() => void vi.useRealTimers());

describe("timers", () => {
  test("timeouts and intervals run, get their arguments, and can be cleared by either function", () => {
    installed(({ scheduler, log, note }) => {
      setTimeout((...args) => log.push(args), 10, "a", "b");
      const interval = setInterval(note("tick"), 100);
      clearInterval(setTimeout(note("cleared"), 50));
      scheduler.advanceBy(250);
      clearTimeout(interval);
      clearTimeout(undefined);
      scheduler.start();
      expect(log).toEqual([["a", "b"], "tick@100", "tick@200"]);
    });
  });

  test("odd delays are read as the host reads them", () => {
    installed(({ scheduler, log, note }) => {
      for (const delay of [undefined, -5, NaN, "20", 30.9]) setTimeout(note(String(delay)), delay);
      scheduler.start();
      expect(log).toEqual(["undefined@1", "-5@1", "NaN@1", "20@20", "30.9@30"]);
    });
  });

  test("a timer that fires after the uninstall still sees its own time", () => {
    const [scheduler, log] = [new TestScheduler(), []];
    const installation = scheduler.install();
    setTimeout(() => setTimeout(() => log.push(Date.now()), 10), 10);
    installation.uninstall();
    scheduler.start();
    expect(log).toEqual([20]);
  });

  test("clearing a timer made before the install clears the real one", async () => {
    const early = vi.fn();
    const handle = setTimeout(early, 1);
    installed(() => clearTimeout(handle));
    await sleep(3);
    expect(early).not.toHaveBeenCalled();
  });

  test("a virtual function kept past the uninstall falls through to the real one", async () => {
    let kept, virtual;
    installed(({ scheduler }) => ([kept, virtual] = [{ setTimeout, Date }, scheduler]));
    await new Promise((resolve) => kept.setTimeout.call(globalThis, resolve, 1));
    expect([virtual.clock, new kept.Date().getFullYear() > 2000]).toEqual([0, true]);
  });

  test("AbortSignal.timeout aborts at its time, and is no leak", () => {
    installed(({ scheduler }) => {
      const signal = AbortSignal.timeout(1000);
      scheduler.advanceTo(999);
      assertNoLeaks(scheduler);
      expect(signal.aborted).toBe(false);
      scheduler.advanceTo(1000);
      expect(signal.reason.name).toBe("TimeoutError");
    });
  });

  test("animation frames keep to a 16 ms grid", () => {
    installed(({ scheduler, log }) => {
      scheduler.advanceTo(5);
      cancelAnimationFrame(requestAnimationFrame(() => log.push("cancelled")));
      requestAnimationFrame((first) => requestAnimationFrame((second) => log.push(first, second)));
      scheduler.start();
      expect(log).toEqual([16, 32]);
    });
  });
});

test("Date keeps instanceof, subclassing, its static methods and its call form", () => {
  const before = new Date();
  installed(
    ({ scheduler }) => {
      class Stamp extends Date {}
      scheduler.advanceBy(0.5);
      expect([Date.now(), +new Date(), +new Stamp(), +new Date(5)]).toEqual([1e12, 1e12, 1e12, 5]);
      expect([
        before instanceof Date,
        new Stamp() instanceof Stamp,
        new Date().constructor === Date,
      ]).toEqual([true, true, true]);
      expect([Date.UTC(1970, 0, 2), Date.parse("1970-01-01T00:00:01Z")]).toEqual([
        86_400_000, 1000,
      ]);
      expect(Date()).toBe(new Date(1e12).toString());
    },
    { start: 1e12 },
  );
});

describe("RxJS with no scheduler passed", () => {
  test("a at 0 and b at 100 into debounceTime(300): b at 400, and both clocks moved 400", () => {
    installed(({ scheduler }) => {
      const [observer, date, monotonic] = [
        scheduler.createObserver(),
        Date.now(),
        performance.now(),
      ];
      scheduler
        .createColdObservable(N(0, "a"), N(100, "b"))
        .pipe(rx.debounceTime(300))
        .subscribe(observer);
      scheduler.start();
      assertMessages(observer, [N(400, "b")]);
      expect([Date.now() - date, performance.now() - monotonic]).toEqual([400, 400]);
    });
  });

  test("at 5, a frame job and an asap job: asap at 5, frame at 16", () => {
    installed(({ scheduler, log, note }) => {
      scheduler.advanceTo(5);
      rx.animationFrameScheduler.schedule(note("frame"));
      rx.asapScheduler.schedule(note("asap"));
      scheduler.start();
      expect(log).toEqual(["asap@5", "frame@16"]);
    });
  });

  test("the wall clock goes back an hour: a timer fires at 900, the debounce at 3,600,900", () => {
    installed(({ scheduler, log, note }) => {
      rx.NEVER.pipe(rx.startWith(1), rx.debounceTime(900)).subscribe(note("debounce"));
      setTimeout(note("timer"), 900);
      scheduler.advanceTo(100);
      scheduler.setWallClock(scheduler.now() - 3_600_000);
      scheduler.start();
      expect(log).toEqual(["timer@900", "debounce@3600900"]);
    });
  });

  test("a subscriber throws at 250: the advance to exactly 250 throws that error", () => {
    installed(({ scheduler }) => {
      const error = new Error("in a subscriber");
      rx.timer(250).subscribe(() => fail(error));
      expect(thrownBy(() => scheduler.advanceTo(250))).toBe(error);
    });
  });

  test("an error that no subscriber handles rejects an async run", async () => {
    const body = () => (rx.throwError(() => new Error("unhandled")).subscribe(), sleep(10));
    await expect(new TestScheduler().run(body)).rejects.toThrow("unhandled");
  });

  test("timestamps and animationFrames read the virtual clocks", () => {
    const create = () => rx.animationFrames().pipe(rx.take(1), rx.timestamp());
    assertMessages(new TestScheduler({ start: 5000 }).startScheduler(create), [
      N(208, { value: { timestamp: 208, elapsed: 8 }, timestamp: 5208 }),
      C(208),
    ]);
  });

  test("asap work that one test never runs does not block the next", async () => {
    installed(({ note }) => void rx.asapScheduler.schedule(note("abandoned")));
    assertMessages(
      new TestScheduler().startScheduler(() => rx.scheduled([1], rx.asapScheduler)),
      [N(200, 1), C(200)],
    );
    expect(await rx.firstValueFrom(rx.scheduled(["real"], rx.asapScheduler))).toBe("real");
  });

  test("asap work queued under an install still runs when the scheduler is driven after it", () => {
    let later;
    installed((context) => void rx.asapScheduler.schedule((later = context).note("asap")));
    later.scheduler.start();
    expect(later.log).toEqual(["asap@0"]);
  });

  test("endless asap work in an async run meets the limit", async () => {
    const spin = () => rx.lastValueFrom(rx.interval(0, rx.asapScheduler));
    await expect(new TestScheduler({ maxActions: 50 }).run(spin)).rejects.toThrow("stuck at 0");
  });
});

test("installs nest: the innermost wins, and they may end in any order", () => {
  const [outer, inner] = [1000, 2000].map((start) => new TestScheduler({ start }));
  const [first, second, third] = [outer.install(), inner.install(), outer.install()];
  const seen = [third, first, first].map((installation) => (installation.uninstall(), Date.now()));
  second.uninstall();
  expect([...seen, Date.now() > 1e12]).toEqual([2000, 2000, 2000, true]);
});

test("host: false leaves the host's time alone", async () => {
  const real = setTimeout;
  expect(new TestScheduler({ host: false }).startScheduler(() => [setTimeout]).values).toEqual([
    real,
  ]);
  expect(await new TestScheduler({ host: false }).run(() => setTimeout)).toBe(real);
});

test("a run works while the runner's fake timers are on, and gives them back", async () => {
  vi.useFakeTimers({ now: 77 });
  const scheduler = new TestScheduler();
  expect(await scheduler.run(() => sleep(100).then(() => Date.now()))).toBe(100);
  expect([Date.now(), vi.getTimerCount(), vi.isFakeTimers()]).toEqual([77, 0, true]);
});

test.runIf(typeof process === "undefined")(
  "where runs cannot be kept apart, the second is refused",
  async () => {
    const first = new TestScheduler().run(() => sleep(10));
    onTestFinished(() => first);
    await expect(new TestScheduler().run(() => {})).rejects.toThrow("cannot be kept apart");
  },
);
