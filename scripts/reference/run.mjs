// Writes docs/reference/api/ and docs/reference/options.md from the TSDoc. With --check it writes
// nothing, and fails if they are stale. Either way it fails if the TSDoc has a gap or a wrong example.
import {
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join, posix } from "node:path";
import { root } from "./entries.mjs";
import { compileExamples } from "./examples.mjs";
import { findGaps } from "./gaps.mjs";
import { anchorOf } from "./markdown.mjs";
import { readModel } from "./model.mjs";
import { findOptions, optionsPage } from "./options.mjs";
import { CompactTheme } from "./theme.mjs";

const API = "docs/reference/api";
const OPTIONS = "docs/reference/options.md";

const { app, project } = await readModel();
const options = findOptions(project);
const pages = new Map([...(await renderApi()), [OPTIONS, optionsPage(options)]]);
const problems = [...findGaps(project, options), ...compileExamples(project), ...brokenLinks()];
if (app.logger.hasErrors() || app.logger.hasWarnings()) problems.push("TypeDoc complains, above.");

if (process.argv.includes("--check")) problems.push(...stalePages());
else writePages();

for (const problem of new Set(problems)) console.error(problem);
if (problems.length > 0) process.exitCode = 1;
else console.log(`The reference is up to date: ${pages.size} pages and ${options.length} options.`);

/** The plugin's pages, by their paths in the repository. */
async function renderApi() {
  const folder = mkdtempSync(join(tmpdir(), "tickwise-reference-"));
  try {
    app.renderer.defineTheme("compact", CompactTheme);
    await app.outputs.writeOutput({ name: "markdown", path: folder }, project);
    return readdirSync(folder).map((name) => [
      `${API}/${name}`,
      readFileSync(join(folder, name), "utf8"),
    ]);
  } finally {
    rmSync(folder, { recursive: true });
  }
}

/** The links among the pages that lead to no heading, or to one of two. */
function brokenLinks() {
  const anchorsIn = (text) => [...text.matchAll(/^#+ (.*)/gm)].map(([, each]) => anchorOf(each));
  const anchors = new Map([...pages].map(([path, text]) => [path, anchorsIn(text)]));
  return [...pages].flatMap(([path, text]) =>
    [...text.matchAll(/\]\(([^)#]*)#([^)]*)\)/g)]
      .filter(([, file, anchor]) => {
        const target = file ? posix.join(posix.dirname(path), file) : path;
        return anchors.get(target)?.filter((each) => each === anchor).length !== 1;
      })
      .map(([, file, anchor]) => `${path}: ${file}#${anchor} does not lead to one heading.`),
  );
}

function stalePages() {
  const read = (path) => existsSync(join(root, path)) && readFileSync(join(root, path), "utf8");
  const present = existsSync(join(root, API)) ? readdirSync(join(root, API)) : [];
  return [...new Set([...pages.keys(), ...present.map((name) => `${API}/${name}`)])]
    .filter((path) => read(path) !== pages.get(path))
    .map((path) => `${path} is stale. Run npm run docs:reference, and commit the result.`);
}

function writePages() {
  rmSync(join(root, API), { recursive: true, force: true });
  for (const [path, text] of pages) {
    mkdirSync(dirname(join(root, path)), { recursive: true });
    writeFileSync(join(root, path), text);
  }
}
