// What the built search entries load.
import { execFileSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { expect, test } from "vitest";

/** Runs a module in a new process, and gives what it prints as JSON. */
function resultOf(code) {
  const program = `import { createRequire } from "node:module";
    const require = createRequire(process.cwd() + "/");
    const has = (name) => Object.keys(require.cache).some((file) => file.includes(name));
    console.log(JSON.stringify(await (async () => { ${code} })()));`;
  const cwd = fileURLToPath(new URL("../..", import.meta.url));
  return JSON.parse(
    execFileSync(process.execPath, ["--input-type=module", "-e", program], { cwd }),
  );
}

test("only a search entry loads pure-rand, and verify loads no fast-check", () => {
  const loaded = resultOf(`require("@tickwise/testing");
    const before = has("pure-rand");
    require("@tickwise/testing/verify");
    return [before, has("pure-rand"), has("fast-check")];`);
  expect(loaded).toEqual([false, true, false]);
});

test("both entries, imported or required, have the same errors", () => {
  const counts =
    resultOf(`const names = ["@tickwise/testing/verify", "@tickwise/testing/fast-check"];
    const all = [...names.map(require), ...(await Promise.all(names.map((name) => import(name))))];
    return ["ExploreError", "LimiterError"].map((name) => new Set(all.map((entry) => entry[name].prototype)).size);`);
  expect(counts).toEqual([1, 1]);
});

test.for(["await import", "require"])("%s gives the entry its importer's fast-check", (load) => {
  const [isArbitrary, message] = resultOf(`const fc = ${load}("fast-check");
    const { explore, timelines } = ${load}("@tickwise/testing/fast-check");
    fc.configureGlobal({ seed: 77 });
    return [timelines(fc.nat()) instanceof fc.Arbitrary, await explore(() => false).catch(String)];`);
  expect([isArbitrary, message]).toEqual([true, expect.stringContaining("of seed 77")]);
});
