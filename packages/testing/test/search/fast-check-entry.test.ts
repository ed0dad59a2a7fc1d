import * as fc from "fast-check";
import { afterEach, describe, expect, test, vi } from "vitest";
import * as withFastCheck from "@tickwise/testing/fast-check";
import * as verify from "@tickwise/testing/verify";

afterEach(() => fc.resetConfigureGlobal());

const searches = {
  explore: {
    errorClass: "ExploreError",
    start: (entry, options?) => entry.explore(() => false, options),
  },
  verifyLimiter: {
    errorClass: "LimiterError",
    start: (entry, options?) => entry.verifyLimiter((call) => call, { spacing: 1 }, options),
  },
};

describe.for(Object.keys(searches))("%s", (name) => {
  const { errorClass, start } = searches[name];
  const errorOf = (entry, options?) => start(entry, options).catch((error) => error);
  const seedOf = async (entry, options?) =>
    Number(/seed:? (-?\d+)/.exec((await errorOf(entry, options)).message)[1]);

  test("fails in the same way through both entries, at the user's line", async () => {
    const error = await errorOf(withFastCheck, { seed: 1 });
    expect(withFastCheck[errorClass]).toBe(verify[errorClass]);
    expect(error).toBeInstanceOf(verify[errorClass]);
    expect(error.message).toBe((await errorOf(verify, { seed: 1 })).message);
    expect(/^\s+at .*/m.exec(error.stack)[0]).toContain("fast-check-entry.test.ts");
  });

  test("takes fast-check's global seed as its default, only through that entry", async () => {
    fc.configureGlobal({ seed: -77 });
    expect(await seedOf(withFastCheck)).toBe(-77);
    expect(await seedOf(withFastCheck, { runs: 5, seed: undefined })).toBe(-77);
    expect(await seedOf(withFastCheck, { seed: 0 })).toBe(0);
    expect(await seedOf(verify)).not.toBe(-77);
  });

  test("reads a global seed with a fraction as fast-check does", async () => {
    fc.configureGlobal({ seed: 3.25 });
    const failing = fc.asyncProperty(fc.nat(), async () => false);
    const { message } = await fc.assert(failing).catch((error) => error);
    expect(message).toContain(`seed: ${await seedOf(withFastCheck)},`);
  });

  test.for([null, 5, [], { seed: null }])("refuses the options %j", async (options) => {
    fc.configureGlobal({ seed: 77 });
    expect((await errorOf(withFastCheck, options)).message).toMatch(/^(options|seed) must be/);
  });
});

test("fast-check's other global settings cut no search short", async () => {
  fc.configureGlobal({ numRuns: 0, examples: [1], skipAllAfterTimeLimit: 0 });
  const body = vi.fn();
  await withFastCheck.explore(body, { runs: 3, allowEmpty: true });
  expect(body).toHaveBeenCalledTimes(3);
});

// Version 5 has no such settings.
test.runIf(parseInt(fc.__version) === 4)(
  "fast-check's global hooks are called around each run of its entry's explore",
  async () => {
    const log = [];
    fc.configureGlobal({
      beforeEach: () => void log.push("before"),
      asyncAfterEach: async () => void log.push("after"),
    });
    await withFastCheck.explore(() => void log.push("body"), { runs: 2, allowEmpty: true });
    expect(log.join()).toBe("before,body,after,before,body,after");
  },
);

describe.runIf(parseInt(fc.__version) === 4)("those hooks", () => {
  test("take none of a run's draws, so a replay keeps its meaning", async () => {
    const drawOf = async (entry) => {
      let draw;
      await entry.explore(() => void (draw = Math.random()), { replay: "v1:random+7" });
      return draw;
    };
    fc.configureGlobal({ beforeEach: () => void Math.random() });
    expect(await drawOf(withFastCheck)).toBe(await drawOf(verify));
  });

  test("see the work of a call that was in flight when the body ended", async () => {
    let saves = 0;
    fc.configureGlobal({ afterEach: () => expect(saves, "saves").toBe(0) });
    const body = (scheduler) => void scheduler.createService(() => saves++)();
    await expect(withFastCheck.explore(body, { runs: 1 })).rejects.toThrow("saves: expected 1");
  });
});
