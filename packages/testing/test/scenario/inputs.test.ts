import { describe, expect, test } from "vitest";
import { assertMessages, assertNoLeaks, TestScheduler } from "@tickwise/testing";
import { C, E, N, sleep } from "../support.js";

test("an async generator is read on virtual time", async () => {
  async function* words() {
    yield await sleep(100, "a");
    yield await sleep(100, "b");
  }
  const scheduler = new TestScheduler();
  await scheduler.read(words(), async ({ next, completion }) => {
    expect([await next(), scheduler.clock, await next(), scheduler.clock]).toEqual([
      "a",
      100,
      "b",
      200,
    ]);
    await completion();
  });
});

test("a ReadableStream is read, and then cancelled and unlocked", async () => {
  let timer;
  const stream = new ReadableStream(
    {
      pull: (controller) => void (timer ??= setInterval(() => controller.enqueue(Date.now()), 50)),
      cancel: () => clearInterval(timer),
    },
    { highWaterMark: 0 },
  );
  const scheduler = new TestScheduler();
  expect(await scheduler.read(stream, async ({ next }) => [await next(), await next()])).toEqual([
    50, 100,
  ]);
  expect(stream.locked).toBe(false);
  assertNoLeaks(scheduler);
});

test("a ReadableStream that pulls ahead is on virtual time", async () => {
  const pull = (controller) => sleep(1000).then(() => controller.enqueue(Date.now()));
  const read = new TestScheduler().read(new ReadableStream({ pull }), async ({ next }) => [
    await next(),
    await next(),
  ]);
  expect(await read).toEqual([1000, 2000]);
});

test("the error of a ReadableStream is read", async () => {
  const stream = new ReadableStream({ start: (controller) => controller.error("broken") });
  expect(await new TestScheduler().read(stream, ({ error }) => error())).toBe("broken");
});

function* endless() {
  for (;;) yield 1;
}
async function* endlessAsync() {
  yield* endless();
}

test.each([endless, endlessAsync])(
  "a generator that never waits or ends fails the read: %o",
  async (make) => {
    const source = make();
    await expect(
      new TestScheduler({ maxActions: 50 }).read(source, ({ next }) => next()),
    ).rejects.toThrow("The stream gave more than 50 values at 0, and the clock no longer moves.");
    expect((await source.next()).done).toBe(true);
  },
);

describe.runIf("Observable" in globalThis)("the web platform's Observable", () => {
  const ticks = () =>
    new globalThis.Observable((subscriber) => {
      const timer = setInterval(() => subscriber.next(Date.now()), 300);
      subscriber.addTeardown(() => clearInterval(timer));
    });

  test("is read, and unsubscribed from", async () => {
    const scheduler = new TestScheduler();
    expect(await scheduler.read(ticks(), async ({ next }) => [await next(), await next()])).toEqual(
      [300, 600],
    );
    assertNoLeaks(scheduler);
  });

  test("of an event target is read as events are dispatched", () => {
    const target = new EventTarget();
    return new TestScheduler().read(target.when("ping").take(1), async (reader) => {
      await reader.silence(10);
      target.dispatchEvent(new Event("ping"));
      expect((await reader.next()).type).toBe("ping");
      await reader.completion();
    });
  });

  test("is recorded by startScheduler until it is disposed, completes or fails", () => {
    const scheduler = new TestScheduler();
    assertMessages(scheduler.startScheduler(ticks), [N(500, 500), N(800, 800)]);
    assertNoLeaks(scheduler);
    assertMessages(
      new TestScheduler().startScheduler(() => ticks().take(1)),
      [N(500, 500), C(500)],
    );
    const failing = new globalThis.Observable((subscriber) => subscriber.error("broken"));
    assertMessages(
      new TestScheduler().startScheduler(() => failing),
      [E(200, "broken")],
    );
  });
});
