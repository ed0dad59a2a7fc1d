import { runInNewContext } from "node:vm";
import { build } from "esbuild";
import { expect, test } from "vitest";
import { root } from "./support.js";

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
  expect(held).not.toMatch(/vitest|jest|fast-check/);
});
