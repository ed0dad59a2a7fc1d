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
