// Reads the code blocks of the documentation, and makes tests of its samples.
import { mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { format } from "node:util";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { filesIn, root } from "./support.js";

export const read = (file) => readFileSync(join(root, file), "utf8");

/** Every page of the documentation, at any depth. */
export const pages = [
  "README.md",
  "CONTRIBUTING.md",
  "examples/README.md",
  "packages/scheduler/README.md",
  "packages/testing/README.md",
  ...filesIn("docs", ".md"),
];

/** The code blocks of all pages but the generated API reference, whose blocks are fragments. */
export const blocks = pages
  .filter((page) => !page.startsWith("docs/reference/api/"))
  .flatMap(blocksOf);

function blocksOf(page) {
  return [...read(page).matchAll(/^```(.*)\n([^]*?)\n```$/gm)].map(([, kind, text], index) => ({
    kind,
    text,
    name: `${page.replace(/\W/g, "-")}-${index + 1}`,
  }));
}

/** Makes a folder anew. Returns a function that saves a file there, and gives its path. */
export function emptyFolder(folder) {
  rmSync(join(root, folder), { recursive: true, force: true });
  mkdirSync(join(root, folder));
  return (name, text) => {
    writeFileSync(join(root, folder, name), text);
    return join(root, folder, name);
  };
}

/**
 * Adds the tests that a TypeScript sample has. If it has none, the block after it must be the
 * `text output` that it prints, or the `text failure` that it throws.
 */
export function testSample({ name, text }, nextBlock, save) {
  const file = save(`${name}.ts`, text);
  if (/^test\b/m.test(text)) return void describe(`${name}`, () => import(file));

  test(`${name} prints or throws what the page shows`, async () => {
    const log = vi.spyOn(console, "log").mockImplementation(() => {});
    onTestFinished(() => log.mockRestore());
    const shown = await import(file).then(
      () => ({
        kind: "text output",
        text: log.mock.calls.map((args) => format(...args)).join("\n"),
      }),
      ({ message }) => ({
        kind: "text failure",
        text: message.replaceAll(file, "example.test.ts"),
      }),
    );
    expect(nextBlock).toMatchObject(shown);
  });
}
