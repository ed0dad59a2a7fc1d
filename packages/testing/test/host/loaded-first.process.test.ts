// What changes a whole process: the setup entry, zone.js and domains. These use the build.
import { describe, expect, test } from "vitest";
import { outputOf } from "../program.js";

const KIT = `const { TestScheduler } = await import("@tickwise/testing");`;

describe("the setup entry", () => {
  const saves = `
    const [SavedDate, { now }, savedTimeout, { getHours }] = [Date, Date, setTimeout, Date.prototype];
    const { setTimeout: wait } = await import("node:timers/promises");
    class Stamp extends Date {}
    ${KIT}
    await new TestScheduler({ start: 1000, timeZone: "Asia/Tokyo" }).run(async () => {
      await new Promise((resolve) => savedTimeout(resolve, 3600000));
      await wait(3600000);
      log(+new Stamp(), now(), getHours.call(new SavedDate()), new Date().constructor === SavedDate);
    });
    log(new Date().constructor === SavedDate, savedTimeout === setTimeout, now() > 1e12);`;
  const followed = [
    [7_201_000, 7_201_000, 11, true],
    [true, true, true],
  ];

  test.for(["--import", "--require"])(
    "through %s makes what modules save follow a clock",
    (flag) => {
      expect(outputOf(saves, [flag, "@tickwise/testing/setup"])).toEqual(followed);
    },
  );

  test("gives the real thing while no clock is installed", () => {
    const code = `const real = setTimeout(() => {}).constructor, globals = Object.keys(globalThis).join();
      await import("@tickwise/testing/setup");
      await (await import("node:util")).promisify(setTimeout)(1);
      log(setTimeout(() => {}).constructor === real, Object.keys(globalThis).join() === globals, typeof requestAnimationFrame);`;
    expect(outputOf(code)).toEqual([[true, true, "undefined"]]);
  });

  test("is refused inside an install", () => {
    const code = `${KIT} const installation = new TestScheduler().install();
      try { (await import("node:module")).createRequire(process.cwd() + "/")("@tickwise/testing/setup"); }
      catch (error) { log(error.message); }
      installation.uninstall();`;
    expect(outputOf(code)[0][0]).toContain("was loaded while a clock is installed");
  });
});

test.for([[[]], [["--import", "@tickwise/testing/setup"]]])(
  "zone.js sees timers as macrotasks of their zone, with %j",
  ([flags]) => {
    const code = `await import("zone.js/node"); ${KIT}
    const scheduler = new TestScheduler();
    const seen = [];
    const zone = Zone.current.fork({
      name: "fork",
      onHasTask: (_, __, ___, { change, macroTask }) => change === "macroTask" && seen.push(macroTask ? "busy" : "stable at " + scheduler.clock),
    });
    await scheduler.run(async () => {
      zone.run(() => {
        setTimeout(() => seen.push(Zone.current.name), 100);
        clearTimeout(setTimeout(() => seen.push("cleared"), 900));
        let ticks = 0;
        const interval = setInterval(() => ++ticks === 2 && clearInterval(interval), 150);
      });
      await scheduler.advanceByAsync(1000);
    });
    log(...seen);`;
    expect(outputOf(code, flags)).toEqual([["busy", "fork", "stable at 300"]]);
  },
);

test("a timer's callback and its error belong to the domain that set it", () => {
  const code = `const domain = (await import("node:domain")).create(); ${KIT}
    domain.on("error", (error) => log(error.message));
    await new TestScheduler().run(async (scheduler) => {
      domain.run(() => setTimeout(() => { log(process.domain === domain); throw new Error("boom"); }, 10));
      await scheduler.advanceByAsync(20);
    });`;
  expect(outputOf(code)).toEqual([[true], ["boom"]]);
});
