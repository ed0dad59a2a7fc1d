// Under a runner whose private details have changed.
import { expect, test } from "vitest";
import { outputOf } from "../program.js";

test("a vitest whose waiting helpers cannot be found gets one warning", () => {
  const code = `import { runInThisContext } from "node:vm";
    import { TestScheduler } from "@tickwise/testing";
    process.emitWarning = log;
    globalThis.__vitest_worker__ = {};
    const filename = "/app/node_modules/vitest/dist/new.js";
    const waitFor = runInThisContext("(set) => clearTimeout(set(() => {}, 1000))", { filename });
    const real = setTimeout;
    await new TestScheduler().run(() => [waitFor(real), waitFor(real)]);`;
  expect(outputOf(code)).toEqual([
    [expect.stringMatching(/^This version of vitest lacks.*count real time/), "TickwiseWarning"],
  ]);
});

test("a Jasmine whose lists of hooks cannot be found gets a warning, and plain hooks", () => {
  const code = `process.emitWarning = log;
    const hooks = [];
    const declare = (hook) => void hooks.push(hook);
    const jasmine = { addMatchers() {} };
    Object.assign(globalThis, { jasmine, beforeAll: declare, beforeEach: declare, afterEach() {}, afterAll() {} });
    const { useVirtualTime } = await import("@tickwise/testing/jasmine");
    useVirtualTime({ start: 5, autoTick: false });
    for (const hook of [hooks.pop(), ...hooks]) hook();
    log(Date.now());`;
  expect(outputOf(code)).toEqual([
    [expect.stringMatching(/^This version of Jasmine lacks.*have real time/), "TickwiseWarning"],
    [5],
  ]);
});

test("a Mocha whose list of hooks cannot be found gets a warning", () => {
  const code = `import { useVirtualTime } from "@tickwise/testing/mocha";
    process.emitWarning = log;
    const parent = { beforeEach() {}, afterEach() {}, afterAll() {} };
    globalThis.before = (_, hook) => hook.call({ test: { parent } });
    useVirtualTime();`;
  expect(outputOf(code)).toEqual([
    [expect.stringMatching(/^This version of Mocha lacks.*has real time/), "TickwiseWarning"],
  ]);
});
