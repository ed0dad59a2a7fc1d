import { relative, resolve } from "node:path";
import { build } from "rolldown";
import { loadOnFirstNeed } from "./first-need.mjs";

/** Bundles one package as CommonJS, with source maps. Names are kept, because stack traces are read. */
export async function bundle(folder, { entries, own, parts }) {
  const source = resolve(folder, "src");
  const fileOf = (id) => {
    const path = relative(source, id).replaceAll("\\", "/");
    if (own.test(path) || entries.includes(path.replace(/\.ts$/, ""))) return null;
    return Object.keys(parts).find((name) => parts[name].test(path)) ?? "core";
  };
  await build({
    input: Object.fromEntries(entries.map((name) => [name, `${source}/${name}.ts`])),
    external: (id) => /^[@a-z][\w/@-]*$/.test(id),
    platform: "neutral",
    tsconfig: `${folder}/tsconfig.json`,
    preserveEntrySignatures: "allow-extension",
    plugins: [loadOnFirstNeed(Object.keys(parts))],
    output: {
      dir: `${folder}/dist/cjs`,
      format: "cjs",
      esModule: true,
      strict: true,
      chunkFileNames: "[name].js",
      codeSplitting: {
        includeDependenciesRecursively: false,
        groups: [{ name: fileOf, debugName: "parts" }],
      },
      comments: false,
      minifyInternalExports: false,
      generatedCode: { symbols: false },
      sourcemap: true,
      sourcemapExcludeSources: true,
    },
  });
}
