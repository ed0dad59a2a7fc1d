// What Node loads for each entry of the CommonJS bundles, and when.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { runInNewContext } from "node:vm";
import { expect, test } from "vitest";
import { filesIn, jestOn, node, root } from "./support.js";

/** The source files in one file of a bundle, from its source map. */
const sourcesIn = (map) =>
  JSON.parse(readFileSync(map, "utf8")).sources.map((path) => path.replace(/^.*?src\//, ""));

const mapsOf = (name) =>
  filesIn(`packages/${name}/dist/cjs`, ".js.map").map((map) => join(root, map));

/** Runs `code` in a new process, and gives what it prints. */
function outputOf(code) {
  const { stdout, stderr } = node(
    "-e",
    `const kit = require("@tickwise/testing"), { TestScheduler } = kit;
    (async () => { ${code} })();`,
  );
  expect(stderr).toBe("");
  return stdout.trim();
}

const USE_THE_KIT = `const scheduler = new kit.TestScheduler({ timeZone: "Asia/Tokyo" });
  await scheduler.run(() => scheduler.createObserver({ snapshot: true }).next({}));
  let failure;
  try { kit.assertRate([0, 1], { limit: 1, per: 10 }); } catch (error) { failure = error; }
  if (!failure.message.includes("Rate exceeded")) throw failure;`;

test.for(["scheduler", "testing"])("the %s bundle has one copy of each module", (name) => {
  const sources = mapsOf(name).flatMap(sourcesIn);
  expect(sources).not.toEqual([]);
  expect(sources).toEqual([...new Set(sources)]);
});

// The kit must pass over its stand-ins' frames, in whichever file the bundler has put them.
test("a timer of jsdom's own, set through a bundled stand-in, follows the clock", () => {
  const code = `const { window } = new (require("jsdom").JSDOM)("", { pretendToBeVisual: true });
    const scheduler = new TestScheduler({ stallTimeout: 60000 });
    await scheduler.run(() => new Promise((resolve) => window.requestAnimationFrame(resolve)));
    console.log(String(Math.floor(scheduler.clock)));`;
  expect(outputOf(code)).toBe("16");
});

test("the main entry loads nothing that only the searches, a runner or auto needs", () => {
  const loaded = outputOf(`console.log(Object.keys(require.cache).join("\\n"))`).split("\n");
  const sources = mapsOf("testing")
    .filter((map) => loaded.includes(map.replace(/\.map$/, "")))
    .flatMap(sourcesIn);
  expect(sources).toContain("test-scheduler.ts");
  expect(
    sources.filter((path) => /^(search\/|runners\/|interop\/jest\/circus)/.test(path)),
  ).toEqual([]);
});

// In mid-test, the module cache may have been emptied, and `fs` or a global may be stubbed.
test.for(["auto", "setup"])("%s loads no other package than the kit's two", (entry) => {
  const code = `require("@tickwise/testing/${entry}"); console.log(Object.keys(require.cache).join("\\n"));`;
  const files = node("-e", code).stdout.trim().split("\n");
  expect(files).toContainEqual(expect.stringContaining(`${entry}.js`));
  expect(files.filter((file) => !/(testing|scheduler).dist.cjs/.test(file))).toEqual([]);
});

test.for(["auto", "setup"])(
  "the bundle of %s says what to do if a browser is given it",
  (entry) => {
    const code = readFileSync(join(root, `packages/testing/dist/cjs/${entry}.js`), "utf8");
    expect(() => runInNewContext(code)).toThrow(
      "in a file of your own, and name that in setupFiles",
    );
  },
);

test("once it is loaded, the kit loads no more files", () => {
  const code = `for (const file of Object.keys(require.cache)) delete require.cache[file];
    require("node:fs").readFileSync = () => { throw new Error("The stub was called."); };
    ${USE_THE_KIT}
    console.log(JSON.stringify(Object.keys(require.cache)));`;
  expect(outputOf(code)).toBe("[]");
});

test("a zone that is first used while Date.parse is stubbed does not keep the stub", () => {
  const code = `const zoned = () => new TestScheduler({ timeZone: "Asia/Tokyo" }), { parse } = Date;
    Date.parse = () => 0;
    zoned().startScheduler(() => []);
    Date.parse = parse;
    console.log(zoned().startScheduler(() => [+new Date("1970-01-02T09:00")]).values.join());`;
  expect(outputOf(code)).toBe("86400000");
});

test.for([
  [
    "after a concurrent test has ended",
    `test.concurrent("quick", async () => {});
    test.concurrent("slow", () => new Promise((resolve) => setTimeout(resolve, 20)).then(useKit));`,
  ],
  [
    "while fs.openSync is spied on",
    `test("spied", async () => {
      const spy = jest.spyOn(require("node:fs"), "openSync");
      await useKit();
      expect(spy).not.toHaveBeenCalled();
    });`,
  ],
  ["under automock", `test("mocked", () => (jest.enableAutomock(), useKit()));`],
])("under Jest, the kit can first be used %s", ([, tests]) => {
  const { status, stderr } = jestOn({
    late: `const kit = require(${JSON.stringify(`${root}packages/testing/dist/cjs/index.js`)});
      async function useKit() { ${USE_THE_KIT} }
      ${tests}`,
  });
  expect([status, stderr]).toEqual([0, expect.stringContaining("1 passed, 1 total")]);
});
