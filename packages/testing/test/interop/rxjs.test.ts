import { animationFrameScheduler, asapScheduler, firstValueFrom, scheduled } from "rxjs";
import { immediateProvider } from "rxjs/internal/scheduler/immediateProvider";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { isRxjsErrorReport } from "../../src/interop/rxjs/error-report.js";
import { fail } from "../support.js";
import { installed } from "../host/support.js";

test("RxJS's report of an unhandled error is told by its text and its lack of a delay", () => {
  const report = new Function("onUnhandledError", "if (!onUnhandledError) throw 1;");
  const calls = [[report, undefined], [report, 0], [report], [() => {}, undefined]];
  expect(calls.map(isRxjsErrorReport)).toEqual([true, false, false, false]);
});

describe("asap work", () => {
  test("goes before immediates, and can be called off", () => {
    using scheduler = installed();
    const log = [];
    scheduler.scheduleAbsolute(0, () => log.push("action"));
    asapScheduler.schedule(() => log.push("cancelled")).unsubscribe();
    expect(scheduler.pending()).toHaveLength(1);
    asapScheduler.schedule(() => log.push("asap"));
    expect(scheduler.pending()[0]).toMatchObject({
      kind: "asap",
      description: expect.stringContaining("asapScheduler work"),
    });
    scheduler.start();
    expect(log).toEqual(["asap", "action"]);
  });

  test("runs once, in a microtask, unless its clock is no longer installed", async () => {
    using scheduler = installed();
    const [driven, waiting, covered] = [vi.fn(), vi.fn(), vi.fn()];
    immediateProvider.setImmediate(driven);
    scheduler.start();
    immediateProvider.setImmediate(waiting);
    await Promise.resolve();
    const inner = installed();
    const handle = immediateProvider.setImmediate(covered);
    inner[Symbol.dispose]();
    await Promise.resolve();
    immediateProvider.clearImmediate(handle);
    expect([driven, waiting, covered].map(({ mock }) => mock.calls.length)).toEqual([1, 1, 0]);
  });

  test("gets a thousand microtasks at one instant", async () => {
    using scheduler = installed();
    const flush = vi.fn();
    const handles = Array.from({ length: 1001 }, () => immediateProvider.setImmediate(flush));
    await Promise.resolve();
    immediateProvider.clearImmediate(handles.at(-1));
    expect([flush.mock.calls.length, scheduler.pending()]).toEqual([1000, []]);
  });

  test("has its error come out of the next drive", async () => {
    using scheduler = installed();
    immediateProvider.setImmediate(() => fail(new Error("boom")));
    await Promise.resolve();
    expect(() => scheduler.start()).toThrow("boom");
  });

  test("is left to RxJS's own TestScheduler while that is running", () => {
    const delegate = { setImmediate: () => 7, clearImmediate: vi.fn() };
    immediateProvider.delegate = delegate;
    onTestFinished(() => void (immediateProvider.delegate = undefined));
    using _ = installed();
    immediateProvider.clearImmediate(immediateProvider.setImmediate(() => {}));
    expect(delegate.clearImmediate.mock.calls).toEqual([[7]]);
  });

  test("that was queued on real time still runs after an install that used it", async () => {
    const early = firstValueFrom(scheduled(["real"], asapScheduler));
    {
      using scheduler = installed();
      const log = [];
      for (const name of "ab") asapScheduler.schedule(() => log.push(name));
      animationFrameScheduler.schedule(() => log.push("frame"));
      expect(scheduler.pending()).toHaveLength(2);
      scheduler.start();
      expect(log).toEqual(["a", "b", "frame"]);
    }
    expect(await early).toBe("real");
  });
});
