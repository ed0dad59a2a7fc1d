// Runs and type-checks every code sample in the documentation. `js` samples run in Jest.
// A block that names a file in apps/ after its language is an excerpt, which `test:apps` runs.
// A `ts server` sample needs a database, so it is only type-checked here, and `test:databases` runs it.
import { expect, onTestFinished, test, vi } from "vitest";
import { brokenLinksOf, linksOf } from "./links.js";
import { blocks, emptyFolder, pages, read, testSample } from "./samples.js";
import { node } from "./support.js";

const SAMPLES = "examples/.samples";

const sourceOf = (kind) => /^\w+ (apps\/\S+)$/.exec(kind)?.[1];

const save = emptyFolder(SAMPLES);

blocks.forEach(({ kind, text, name }, index) => {
  if (sourceOf(kind)) {
    test(`${name} is whole lines of ${sourceOf(kind)}`, () =>
      expect(`\n${read(sourceOf(kind))}`).toContain(`\n${text}\n`));
  }
  if (kind === "js") {
    save(`${name}.cjs`, text);
    const config = JSON.stringify({ roots: [SAMPLES], testRegex: `${name}.cjs`, transform: {} });
    test(`${name} passes in Jest`, () =>
      expect(node("node_modules/jest/bin/jest.js", "--config", config)).toMatchObject({
        status: 0,
      }));
  }
  if (kind === "ts server") save(`${name}.ts`, text);
  if (kind === "ts") testSample(blocks[index], blocks[index + 1], save);
});

test("every block is a sample, an excerpt, a command, or the result of the sample before it", () => {
  const unchecked = blocks.filter(({ kind }, index) =>
    /^text (output|failure)$/.test(kind)
      ? !["ts", "ts server"].includes(blocks[index - 1].kind)
      : !["ts", "ts server", "js", "sh"].includes(kind) && !sourceOf(kind),
  );
  expect(unchecked).toEqual([]);
});

test("the samples compile", () => {
  const config = save(
    "tsconfig.json",
    JSON.stringify({ extends: "../../test/types/tsconfig.json", include: ["*.ts"] }),
  );
  expect(node("node_modules/typescript/bin/tsc", "-p", config)).toMatchObject({
    stdout: "",
    status: 0,
  });
});

test("no two blocks have the same name", () => {
  expect(new Set(blocks.map(({ name }) => name)).size).toBe(blocks.length);
});

test("every link leads to a file, and to a heading if it names one", () => {
  expect(pages.flatMap(brokenLinksOf)).toEqual([]);
});

test("the index has a link to every page of the manual", () => {
  const linked = linksOf("docs/README.md").map(({ file }) => file);
  const unlisted = pages.filter(
    (page) => /^docs\/(?!README|reference\/api\/)/.test(page) && !linked.includes(page),
  );
  expect(unlisted).toEqual([]);
});

test("every npm script exists", () => {
  const { scripts } = JSON.parse(read("package.json"));
  const named = pages.flatMap((page) => read(page).match(/(?<=npm run )[\w:]+/g) ?? []);
  expect(named.filter((script) => !(script in scripts))).toEqual([]);
});

test("the README's picture is what its script draws", async () => {
  const log = vi.spyOn(console, "log").mockImplementation(() => {});
  onTestFinished(() => log.mockRestore());
  await import("../examples/debounced-search/draw.js");
  expect(`${log.mock.calls[0][0]}\n`).toBe(read("docs/timeline.svg"));
});
