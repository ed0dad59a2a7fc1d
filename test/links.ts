// Reads the links of a page, and finds those that lead nowhere.
import { existsSync } from "node:fs";
import { join, posix } from "node:path";
import { read } from "./samples.js";
import { root } from "./support.js";

const proseOf = (page) => read(page).replace(/^```.*\n[^]*?\n```$/gm, "");

/** The links into the repository, each with its file's path from the root. */
export function linksOf(page) {
  return (proseOf(page).match(/(?<=\]\()(?!https?:)[^)]+/g) ?? []).map((link) => {
    const [path, anchor] = link.split("#");
    return { link, anchor, file: path ? posix.join(posix.dirname(page), path) : page };
  });
}

export function brokenLinksOf(page) {
  const isBroken = ({ file, anchor }) =>
    !existsSync(join(root, file)) ||
    (anchor !== undefined && file.endsWith(".md") && !anchorsOf(file).has(anchor));
  return linksOf(page)
    .filter(isBroken)
    .map(({ link }) => `${page}: ${link}`);
}

/** The ids of a page's `<a>` elements, and those that GitHub gives its headings. */
function anchorsOf(page) {
  const prose = proseOf(page);
  const headings = new Set();
  for (const heading of prose.match(/(?<=^#+ ).+/gm) ?? []) {
    const slug = heading
      .replace(/\]\([^)]*\)/g, "")
      .toLowerCase()
      .replace(/[^\p{L}\p{N}_ -]/gu, "")
      .replaceAll(" ", "-");
    let id = slug;
    for (let repeat = 1; headings.has(id); repeat++) id = `${slug}-${repeat}`;
    headings.add(id);
  }
  return new Set([...headings, ...(prose.match(/(?<=<a (?:id|name)=")[^"]+/g) ?? [])]);
}
