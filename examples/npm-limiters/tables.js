// Lets an example check a table of the docs against what it finds.
import { readFileSync } from "node:fs";

const read = (path) => readFileSync(new URL(path, import.meta.url), "utf8");

/** A package with its installed version, and then what sets one use of it apart. */
export function labelOf(name, mode = "") {
  const { version } = JSON.parse(read(`../node_modules/${name}/package.json`));
  return `${name} ${version} ${mode}`.trim();
}

/** The cells of the row that starts with `label`, on a page of docs/reference. */
export function rowIn(page, label) {
  return read(`../../docs/reference/${page}`)
    .split("\n")
    .map((line) =>
      line
        .split("|")
        .slice(1, -1)
        .map((cell) => cell.trim()),
    )
    .find(([first]) => first === label);
}

/** `**keeps**`, or the laws that a search finds broken with the request times of the first. */
export async function verdictOf(search) {
  try {
    await search;
    return "**keeps**";
  } catch (error) {
    const { broken, arrivals } = error;
    if (!broken) throw error;
    return `${broken.map((law) => `\`${law}\``).join(", ")}: ${arrivals.join(", ")}`;
  }
}
