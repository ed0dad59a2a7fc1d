// Which files of the CommonJS bundles load when. See scripts/build/packages.mjs.
import { expect, test } from "vitest";
import { jestOn, node, root } from "./support.js";

/** The parts that a program has loaded by its end. */
function partsAfter(code) {
  const program = `const kit = require("@tickwise/testing"), { timer } = require("rxjs");
    const { TestScheduler, assertMessages, onCompleted, onNext } = kit;
    (async () => { ${code} })().then(() => console.log(JSON.stringify(Object.keys(require.cache))));`;
  const { stdout, stderr } = node("-e", program);
  expect(stderr).toBe("");
  return JSON.parse(stdout)
    .map((file) => /(\w+)[\\/]dist[\\/]cjs[\\/](?!core|index)(\w+)\.js$/.exec(file))
    .flatMap((match) => (match && match[1] !== "rxjs" ? `${match[1]}/${match[2]}` : []));
}

const streamTest = (time) =>
  `assertMessages(new TestScheduler().startScheduler(() => timer(10)), [onNext(${time}, 0), onCompleted(210)]);`;

test.for([
  ["a stream test that passes", streamTest(210), []],
  ["one that fails", `try { ${streamTest(200)} } catch {}`, ["testing/reports"]],
  ["a run", "await new TestScheduler().run(() => {});", ["testing/outside"]],
  ["a rate check", "kit.assertRate([0, 10], { limit: 1, per: 10 });", ["testing/limits"]],
  ["a timeline", "kit.formatTimeline({ a: [onNext(1, 1)] });", ["testing/reports"]],
  [
    "a zone",
    `new TestScheduler({ timeZone: "Asia/Tokyo" }).startScheduler(() => [new Date().getHours()]);`,
    ["scheduler/zones", "testing/zones"],
  ],
])("%s loads only what it needs", ([, code, parts]) => {
  expect(partsAfter(code)).toEqual(parts);
});

test("a part that loads after the module cache was emptied uses the first copy of the kit", () => {
  const code = `for (const file of Object.keys(require.cache)) delete require.cache[file];
    const scheduler = new TestScheduler({ stallTimeout: 60000 });
    await scheduler.run(() => (setInterval(() => {}, 10), require("node:fs/promises").stat(".")));
    if (scheduler.clock !== 0 || Object.keys(require.cache).length !== 1) throw new Error("A second copy loaded.");`;
  expect(partsAfter(code)).toEqual(["testing/outside"]);
});

test("a part loads while the test stubs fs, and the stub sees nothing of it", () => {
  const code = `const fs = require("node:fs"), real = fs.readFileSync;
    const stub = (fs.readFileSync = () => { throw new Error("The stub was called."); });
    await new TestScheduler().run(() => {});
    if (fs.readFileSync !== stub) throw new Error("The stub is gone.");
    fs.readFileSync = real;`;
  expect(partsAfter(code)).toEqual(["testing/outside"]);
});

test("a part that loads while Date.parse is stubbed does not keep the stub", () => {
  const code = `const zoned = () => new TestScheduler({ timeZone: "Asia/Tokyo" }), { parse } = Date;
    Date.parse = () => 0;
    zoned().startScheduler(() => []);
    Date.parse = parse;
    const [time] = zoned().startScheduler(() => [+new Date("1970-01-02T09:00")]).values;
    if (time !== 86400000) throw new Error("The date is " + time);`;
  expect(partsAfter(code)).toContain("testing/zones");
});

test.for([
  [
    "after a concurrent test has ended",
    `test.concurrent("quick", async () => {});
    test.concurrent("slow", () => new Promise((resolve) => setTimeout(resolve, 20)).then(useParts));`,
  ],
  [
    "while fs.openSync is spied on",
    `test("spied", async () => {
      const spy = jest.spyOn(require("node:fs"), "openSync");
      await useParts();
      expect(spy).not.toHaveBeenCalled();
    });`,
  ],
  ["under automock", `test("mocked", () => (jest.enableAutomock(), useParts()));`],
])("under Jest, parts load %s", ([, tests]) => {
  const { status, stderr } = jestOn({
    parts: `const kit = require(${JSON.stringify(`${root}packages/testing/dist/cjs/index.js`)});
      async function useParts() {
        const scheduler = new kit.TestScheduler({ timeZone: "Asia/Tokyo" });
        await scheduler.run(() => scheduler.createObserver({ snapshot: true }).next({}));
        expect(() => kit.assertRate([0, 1], { limit: 1, per: 10 })).toThrow("Rate exceeded");
      }
      ${tests}`,
  });
  expect([status, stderr]).toEqual([0, expect.stringContaining("1 passed, 1 total")]);
});
