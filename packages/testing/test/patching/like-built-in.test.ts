import { expect, onTestFinished, test } from "vitest";
import { TestScheduler } from "@tickwise/testing";
import { defineLikeBuiltIn, passFor } from "../../src/patching/like-built-in.js";

const named = (name, length) =>
  Object.defineProperties(() => {}, { name: { value: name }, length: { value: length } });

test.for([
  ["another name", named("other", 1)],
  ["another length", named("real", 2)],
  ["both right, and frozen", Object.freeze(named("real", 1))],
])("a stand-in with %s ends up like the real function, with no mark", ([, standIn]) => {
  passFor(named("real", 1), standIn);
  expect([standIn.name, standIn.length, Object.keys(standIn)]).toEqual(["real", 1, []]);
});

test("only a function passes for a function, and takes over the mark of fake timers", () => {
  const [object, standIn] = [{}, () => {}];
  passFor(() => {}, object);
  passFor({ name: "object", length: 3 }, standIn);
  expect([Reflect.ownKeys(object), standIn.length]).toEqual([[], 0]);
  passFor(
    Object.assign(() => {}, { hadOwnProperty: true }),
    standIn,
  );
  expect(standIn.hadOwnProperty).toBe(true);
});

test("a property is defined as built-in methods are", () => {
  const target = {};
  defineLikeBuiltIn(target, "a", 1);
  expect(Object.getOwnPropertyDescriptors(target)).toEqual({
    a: { value: 1, configurable: true, writable: true, enumerable: false },
  });
});

test.for([true, false])("global stand-ins are marked for Jest if it cleans up: %s", (cleans) => {
  const [mode, mark] = ["deletion-mode", "protect-from-deletion"].map((name) =>
    Symbol.for(`$$jest-${name}`),
  );
  const { setTimeout: real } = globalThis;
  onTestFinished(() => {
    delete globalThis[mode];
    for (const proxied of [Date, Event, CustomEvent]) delete proxied[mark];
    globalThis.setTimeout = real;
  });
  if (cleans) globalThis[mode] = "soft";
  // Another function gets another stand-in.
  globalThis.setTimeout = new Proxy(real, {});
  using _ = new TestScheduler().install();
  expect([setTimeout[mark], Date.now[mark]]).toEqual([cleans ? [] : undefined, undefined]);
});
