// Compiles each `@example` with the project's own TypeScript. An example has no imports: it may use
// what its entry and the main ones export, and the names in example-names.ts.
import { spawnSync } from "node:child_process";
import { mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { ReflectionKind } from "typedoc";
import { entries, root } from "./entries.mjs";
import { publicDeclarations } from "./gaps.mjs";
import { commentsOf, examplesOf, exportsOf, placeOf } from "./model.mjs";

const FOLDER = join(root, "scripts/reference/.samples");
const MAIN = ["scheduler", "testing", "testing-verify"];

/** A line for each of the compiler's complaints, with the place of the example's declaration. */
export function compileExamples(project) {
  const owners = new Map();
  for (const declaration of publicDeclarations(project)) {
    if (declaration.flags.isInherited) continue;
    for (const example of commentsOf(declaration).flatMap(examplesOf))
      owners.set(
        `${importsFor(declaration)}\nexport async function example() {\n${example}\n}\n`,
        declaration,
      );
  }
  rmSync(FOLDER, { recursive: true, force: true });
  mkdirSync(FOLDER);
  [...owners.keys()].forEach((text, index) => writeFileSync(join(FOLDER, `${index}.ts`), text));
  const compilerOptions = { noUnusedLocals: false, noUnusedParameters: false };
  const config = { extends: "../tsconfig.json", compilerOptions, include: ["*.ts"] };
  writeFileSync(join(FOLDER, "tsconfig.json"), JSON.stringify(config));

  const tsc = [join(root, "node_modules/typescript/bin/tsc"), "--pretty", "false"];
  const run = spawnSync(process.execPath, tsc, { cwd: FOLDER, encoding: "utf8" });
  if (run.status === 0) return [];
  const declarations = [...owners.values()];
  const complaints = `${run.stdout}${run.stderr}`
    .trim()
    .replace(/^(\d+)\.ts\(.*?\)/gm, (_, index) => {
      const declaration = declarations[index];
      return `${placeOf(declaration)}: in the example of ${declaration.name}`;
    });
  return [complaints || "The examples could not be compiled."];
}

function importsFor(declaration) {
  let module = declaration;
  while (!module.kindOf(ReflectionKind.Module)) module = module.parent;
  const given = readFileSync(join(root, "scripts/reference/example-names.ts"), "utf8");
  const reexported = [...given.matchAll(/^export \{([^}]*)\}/gm)].flatMap(([, list]) =>
    list.match(/\w+/g),
  );
  const declared = given.match(/(?<=^export (?:declare \w+|\* as) )\w+/gm);
  // A later source of a name wins, so the example's own entry is the last.
  const sources = new Map(
    [...reexported, ...declared].map((name) => [name, "../example-names.js"]),
  );
  for (const wanted of [...MAIN, module.name]) {
    const entry = entries.find(({ name }) => name === wanted);
    for (const { name } of entry ? exportsOf(module.project, entry) : [])
      sources.set(name, entry.title);
  }
  return [...sources].map(([name, from]) => `import { ${name} } from "${from}";`).join("\n");
}
