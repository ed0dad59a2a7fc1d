import { expect, test } from "vitest";
import { TestScheduler } from "@tickwise/testing";
import { fail, sleep } from "../support.js";

test("a spy records time and arguments, and passes on this and the result", () => {
  const scheduler = new TestScheduler();
  const object = {
    base: 10,
    add: scheduler.spy(function (n) {
      return this.base + n;
    }),
  };
  scheduler.advanceBy(5);
  expect(object.add(1)).toBe(11);
  expect(object.add.calls).toEqual([{ time: 5, args: [1], end: 5 }]);
  expect(scheduler.spy()("anything")).toBeUndefined();
});

test("a call ends when it throws, or when its promise settles", async () => {
  const scheduler = new TestScheduler();
  const spy = scheduler.spy((action) => action());
  await scheduler.run(async () => {
    expect(() => spy(() => fail(new Error("thrown")))).toThrow("thrown");
    expect(await spy(() => sleep(10, "value"))).toBe("value");
    await expect(spy(() => sleep(10).then(() => fail(new Error("rejected"))))).rejects.toThrow(
      "rejected",
    );
    await spy(() => scheduler.createResolvedPromise(50, 1));
    await spy(() => Object.assign(sleep(5), { cancel() {} }));
    void spy(() => new Promise(() => {}));
  });
  expect(spy.calls.map(({ time, end }) => [time, end])).toEqual([
    [0, 0],
    [0, 10],
    [10, 20],
    [20, 50],
    [50, 55],
    [55, Infinity],
  ]);
});

test("anything but a function is refused", () => {
  expect(() => new TestScheduler().spy("post")).toThrow('fn must be a function, but got "post".');
});
