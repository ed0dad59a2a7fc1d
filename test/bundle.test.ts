import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { runInNewContext } from "node:vm";
import { build } from "esbuild";
import { expect, onTestFinished, test } from "vitest";
import { node, root } from "./support.js";

/** Bundles a browser program against the built packages. A Node module would fail to resolve. */
async function bundle(contents) {
  const { metafile, outputFiles } = await build({
    stdin: { contents, resolveDir: `${root}examples` },
    tsconfigRaw: {},
    bundle: true,
    platform: "browser",
    metafile: true,
    write: false,
  });
  const inputs = Object.entries(Object.values(metafile.outputs)[0].inputs);
  return {
    code: outputFiles[0].text,
    held: inputs
      .filter(([, { bytesInOutput }]) => bytesInOutput > 0)
      .map(([path]) => path)
      .join("\n"),
  };
}

test("a bundle of only VirtualTimeScheduler holds no zone code and no Node module, and runs", async () => {
  const { code, held } = await bundle(`
    import { VirtualTimeScheduler } from "@tickwise/scheduler";
    const scheduler = new VirtualTimeScheduler();
    scheduler.schedule(() => report(scheduler.clock), 5);
    scheduler.start();`);
  expect(held).toContain("dist/esm/engine/queue.js");
  expect(held).not.toMatch(/node:|esm\/time\//);
  const reports = [];
  runInNewContext(code, { report: (clock) => reports.push(clock) });
  expect(reports).toEqual([5]);
});

test("a bundle that needs zones does hold their code, and the testing package holds no runner", async () => {
  const { held } = await bundle(`export * from "@tickwise/testing";`);
  expect(held).toContain("dist/esm/time/zones.js");
  expect(held).not.toMatch(
    /node_modules\/.*(vitest|jest|fast-check|pure-rand)|esm\/(runners|search)\//,
  );
});

test("a bundle of only records holds no scheduler, and one of an entry keeps its effect", async () => {
  const records = await bundle(`export { onNext } from "@tickwise/testing";`);
  expect(records.held).not.toMatch(/esm\/(engine|host|assert)\//);
  for (const entry of ["setup", "auto"]) {
    expect((await bundle(`import "@tickwise/testing/${entry}";`)).held).toContain(
      `esm/${entry}.js`,
    );
  }
});

test("a bundle that both imports and requires the kit holds one copy", async () => {
  const { held } = await bundle(`export * from "@tickwise/testing";
    export const required = [require("@tickwise/testing"), require("@tickwise/scheduler")];`);
  expect(held).not.toMatch(/(testing|scheduler)\/dist\/cjs/);
});

test("in a bundle for Node, the program's own timer is still a leak", async () => {
  const contents = `const { assertNoLeaks, TestScheduler } = require("@tickwise/testing");
    const scheduler = new TestScheduler(), installation = scheduler.install();
    setTimeout(() => {}, 30000);
    installation.uninstall();
    try { assertNoLeaks(scheduler); } catch ({ message }) { console.log(message); }`;
  const outfile = join(mkdtempSync(join(tmpdir(), "tickwise-")), "bundle.cjs");
  onTestFinished(() => rmSync(dirname(outfile), { recursive: true }));
  await build({
    stdin: { contents, resolveDir: `${root}examples` },
    tsconfigRaw: {},
    bundle: true,
    platform: "node",
    outfile,
  });
  expect(node(outfile).stdout).toContain("Found 1 leak");
});
