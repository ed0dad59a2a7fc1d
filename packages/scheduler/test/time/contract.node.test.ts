// What the system provider and the fake one both promise. The system provider runs here on the real
// clock, so these tests assert on order and outcome, and never on how long anything took.
import { getEventListeners } from "node:events";
import { firstValueFrom, take, toArray } from "rxjs";
import { describe, expect, test, vi } from "vitest";
import { IntervalTimer, TimeProvider } from "@tickwise/scheduler";
import { FakeTimeProvider, TestScheduler } from "@tickwise/testing";

const HOUR = 3_600_000;
const never = new Promise(() => {});

const providers = {
  system: (body) => body(TimeProvider.system),
  fake(body) {
    const scheduler = new TestScheduler({ host: false });
    return scheduler.run(() => body(new FakeTimeProvider({ scheduler })));
  },
};

describe.for(Object.keys(providers))("the %s provider", (name) => {
  const promises = (title, body) => test(String(title), () => providers[name](body));

  promises("has a bound now, and readings that agree", async (time) => {
    const { now } = time;
    const readings = [now(), time.utcNow().getTime(), Date.parse(String(time.localNow())), now()];
    expect(readings).toEqual(readings.toSorted((a, b) => a - b));
  });

  promises("has a timestamp that grows over a delay", async (time) => {
    const started = time.timestamp();
    await time.delay(5);
    expect(time.elapsedSince(started)).toBeGreaterThan(0);
  });

  promises("waits past 2^31 ms, and for ever, without firing early", async (time) => {
    const controller = new AbortController();
    const { signal } = controller;
    const long = [2 ** 31 + 5, Infinity].map((ms) =>
      time.delay(ms, { signal }).catch(() => "aborted"),
    );
    await time.delay(5);
    controller.abort();
    expect(await Promise.all(long)).toEqual(["aborted", "aborted"]);
  });

  promises(
    "rejects an aborted wait with the signal's reason, and stops listening",
    async (time) => {
      const [controller, reason] = [new AbortController(), { why: "shutdown" }];
      const { signal } = controller;
      const waits = () => [
        time.delay(HOUR, { signal }),
        time.withTimeout(never, HOUR, { signal }),
        time.createPeriodicTimer(HOUR).waitForNextTick({ signal }),
      ];
      const before = waits();
      controller.abort(reason);
      const outcomes = await Promise.allSettled([...before, ...waits()]);
      expect(outcomes.map((outcome) => outcome.reason === reason)).toEqual(Array(6).fill(true));
      expect(getEventListeners(signal, "abort")).toEqual([]);
    },
  );

  promises("settles withTimeout as the promise does, or with a TimeoutError", async (time) => {
    expect(await time.withTimeout(Promise.resolve(7), HOUR)).toBe(7);
    await expect(time.withTimeout(Promise.reject(new Error("own")), HOUR)).rejects.toThrow("own");
    await expect(time.withTimeout(never, 2)).rejects.toMatchObject({ name: "TimeoutError" });
  });

  promises("aborts a timeoutSignal with a TimeoutError", async (time) => {
    const signal = time.timeoutSignal(2);
    expect(signal.aborted).toBe(false);
    await expect(time.delay(HOUR, { signal })).rejects.toMatchObject({ name: "TimeoutError" });
  });

  promises("lets a later cancelAfter replace the earlier", async (time) => {
    const controller = new AbortController();
    time.cancelAfter(controller, 1);
    time.cancelAfter(controller, HOUR);
    await time.delay(5);
    expect(controller.signal.aborted).toBe(false);
    time.cancelAfter(controller, 1);
    await expect(time.delay(HOUR, { signal: controller.signal })).rejects.toThrow("after 1 ms");
  });

  promises("has timers that repeat, change and end", async (time) => {
    const callback = vi.fn();
    const timer = time.createTimer(callback, { due: Infinity });
    await time.delay(2);
    expect(callback).not.toHaveBeenCalled();
    await new Promise((resolve) => {
      callback.mockImplementation(
        () => callback.mock.calls.length === 3 && resolve(timer[Symbol.dispose]()),
      );
      expect(timer.change({ due: 1, period: 1 })).toBe(true);
    });
    expect(timer.change({ due: 1 })).toBe(false);
    await time.delay(5);
    expect(callback).toHaveBeenCalledTimes(3);
  });

  promises("has periodic timers with one waiter, which give false once disposed", async (time) => {
    const timer = time.createPeriodicTimer(HOUR);
    const waiting = timer.waitForNextTick();
    await expect(timer.waitForNextTick()).rejects.toThrow("a timer allows one waiter");
    timer.dispose();
    expect([await waiting, await timer.waitForNextTick()]).toEqual([false, false]);
  });

  promises("has periodic timers that can be iterated", async (time) => {
    const timer = time.createPeriodicTimer(1);
    let ticks = 0;
    for await (const _ of timer) if (++ticks === 3) timer.dispose();
    expect(ticks).toBe(3);
  });

  promises("drives an IntervalTimer", async (time) => {
    const timer = new IntervalTimer(time, { interval: 1 });
    timer.start();
    const events = await firstValueFrom(timer.elapsed.pipe(take(2), toArray()));
    timer.dispose();
    expect(events).toEqual([{ signalTime: expect.any(Date) }, { signalTime: expect.any(Date) }]);
  });

  promises("refuses bad input by name", async (time) => {
    await expect(time.delay(NaN)).rejects.toThrow("ms must be a number, but got NaN.");
    await expect(time.delay(1, { signal: 5 })).rejects.toThrow(
      "signal must be an AbortSignal, but got 5.",
    );
    await expect(time.withTimeout(() => {}, 1)).rejects.toThrow("promise must be a promise");
    expect(() => time.createTimer(() => {}, { due: -1 })).toThrow(
      "due must be a number, 0 or more, but got -1.",
    );
    expect(() => time.createPeriodicTimer(0)).toThrow(
      "period must be a finite number above 0, but got 0.",
    );
    expect(() => time.cancelAfter({}, 1)).toThrow("controller must be an AbortController");
    expect(() => time.elapsedSince("1")).toThrow('timestamp must be a finite number, but got "1".');
  });
});
