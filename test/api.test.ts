// The listings in api/ show every change of the public API in review. Update them with `vitest -u`.
import { readFileSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { expect, test } from "vitest";
import { root } from "./support.js";

const DECLARED =
  /^(?:export )?(?:declare )?(?:abstract )?(?:class|interface|type|function|const) (\w+)/;

/** A declaration file's top-level statements, without comments or private members. */
function statementsOf(file) {
  const text = readFileSync(file, "utf8").replace(
    / *\/\*[^]*?\*\/\n?|^\/\/.*\n?|^ +(?:#private|private \w.*);\n/gm,
    "",
  );
  return text.trim().split(/\n(?=[a-z])/);
}

const entryFile = (name, entry) => join(root, `packages/${name}/dist/esm/${entry}.d.ts`);

function typesOf(specifier, importer) {
  if (!specifier.startsWith(".")) return entryFile("testing", basename(specifier));
  return join(dirname(importer), specifier.replace(/js$/, "d.ts"));
}

/** Adds the declaration of `name` as `file` sees it, and of all that it mentions. */
function collect(file, name, found, omitted) {
  if (omitted.includes(name)) return;
  for (const statement of statementsOf(file)) {
    const [, names, from] =
      /^(?:im|ex)port (?:type )?\{(.*)\} from "(\..*|@tickwise\/testing\/verify)"/.exec(
        statement,
      ) ?? [];
    if (names?.match(/\w+/g).includes(name)) collect(typesOf(from, file), name, found, omitted);
    const text = statement.replace(/^(export )?(declare )?/, "");
    if (DECLARED.exec(statement)?.[1] !== name || found.has(text)) continue;
    found.set(text, name);
    for (const word of new Set(text.match(/\w+/g))) collect(file, word, found, omitted);
  }
}

function exportsOf(file) {
  const listed = (statement) =>
    /^export (?:type )?\{(.+)\}/.exec(statement)?.[1].match(/\b(?!type\b)\w+/g);
  return statementsOf(file)
    .filter((s) => s.startsWith("export"))
    .flatMap((s) => listed(s) ?? DECLARED.exec(s)?.[1] ?? []);
}

/** @param omitted The names that another listing has. */
function listing(file, omitted) {
  const statements = statementsOf(file);
  const exported = exportsOf(file);
  const augmentations = statements.filter((statement) =>
    /^declare (module|global)/.test(statement),
  );
  const found = new Map();
  for (const name of [...exported, ...(augmentations.join().match(/\w+/g) ?? [])])
    collect(file, name, found, omitted);
  const declarations = [...found]
    .sort(([, a], [, b]) => a.localeCompare(b, "en"))
    .map(([text, name]) => `${exported.includes(name) ? "export " : ""}${text}`);
  return `${[...declarations, ...augmentations].join("\n\n")}\n`;
}

test.for([
  ["scheduler", "index"],
  ["testing", "index"],
  ["testing", "vitest"],
  ["testing", "jest"],
  ["testing", "jasmine"],
  ["testing", "mocha"],
  ["testing", "node-test"],
  ["testing", "verify"],
  ["testing", "fast-check"],
])("the API of %s/%s is as listed, with no any", async ([name, entry]) => {
  const isWhole = ["index", "vitest", "jest"].includes(entry);
  const omitted = isWhole ? [] : exportsOf(entryFile(name, "index"));
  const text = listing(entryFile(name, entry), omitted);
  expect(text.replace(/".*?"/g, "")).not.toMatch(/\bany\b/);
  await expect(text).toMatchFileSnapshot(
    `../api/${name}${entry === "index" ? "" : `-${entry}`}.txt`,
  );
});
