// Compiles the uses of a released commit's api/ listings against today's build.
import { spawnSync } from "node:child_process";
import { readdirSync, readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { extract, folderFor, root } from "./commit.mjs";
import { parseListing } from "./listing.mjs";
import { usesOf } from "./uses.mjs";

/** What the listings mention from other packages. */
const IMPORTS = [
  `import type { Arbitrary } from "fast-check";`,
  `import type { Observable, ObservableInput, Observer, SchedulerAction, SchedulerLike, Subscription } from "rxjs";`,
  `import type { TestAPI } from "vitest";`,
];
const TSC_OPTIONS =
  "--ignoreConfig --noEmit --strict --skipLibCheck --target es2022 --module nodenext --pretty false";

/** Returns the number of uses, and a text for each part of a listing that no longer compiles. */
export function checkApi(commit) {
  const folder = folderFor(commit, "api");
  extract(commit, folder, ["api"]);
  // The runners' types have to be the copies that the package augments.
  symlinkSync(join(root, "packages/testing/node_modules"), join(folder, "node_modules"));
  const listings = readdirSync(join(folder, "api")).map((file) => ({
    file,
    entry: `@tickwise/${file.replace(".txt", "").replace("-", "/")}`,
    declarations: parseListing(readFileSync(join(folder, "api", file), "utf8")),
  }));

  let count = 0;
  // A program for each entry, because vitest's types would take the matchers from Jest's.
  const problems = listings.flatMap((listing) => {
    const { file, entry, declarations } = listing;
    const visible = visibleFrom(listing, listings);
    const declared = new Map(visible.map((each) => [each.name, each]));
    const prelude = [...IMPORTS, ...new Set(releasedTypes(visible, listings))];
    const uses = declarations.flatMap((declaration) => usesOf(declaration, declared));
    if (uses.length === 0) return [`Nothing was found to check in the released api/${file}.`];
    count += uses.length;
    const header = [`import * as today from "${entry}";`, ...prelude];
    return compile(folder, file.replace(".txt", ".ts"), uses, header).map(
      (failure) => `The released API of ${entry} no longer compiles.\n${failure}`,
    );
  });
  return { count, problems };
}

/**
 * The declarations that a listing's names stand for. Each package may have a type of one name, so the
 * listing's own come first, and the testing package's before the scheduler's.
 */
function visibleFrom(listing, listings) {
  const nearestFirst = [listing, ...listings.toSorted((a, b) => b.file.localeCompare(a.file))];
  const ownerOf = (name) =>
    nearestFirst.find(({ declarations }) => declarations.some((each) => each.name === name));
  return listings.flatMap((owner) =>
    owner.declarations.filter(({ name }) => ownerOf(name) === owner),
  );
}

/** A class with private members fits only itself, so its name stands for today's class. */
function releasedTypes(visible, listings) {
  const entryOf = (name) =>
    listings.find(({ declarations }) =>
      declarations.some((each) => each.exported && each.name === name),
    ).entry;
  return visible
    .filter(({ kind }) => kind !== "module" && kind !== "global")
    .map(({ kind, name, text }) =>
      kind === "class" ? `type ${name} = import("${entryOf(name)}").${name};` : `declare ${text}`,
    );
}

/** Returns the first error of each part of the listing. */
function compile(folder, file, uses, header) {
  const oneLine = (text) => text.replace(/\s+/g, " ");
  // The uses come first, one to a line, so an error's line number leads back to its use.
  const lines = [...uses.map(({ code }) => `void (${oneLine(code)});`), ...header];
  writeFileSync(join(folder, file), lines.join("\n"));
  const { status, stdout, stderr } = spawnSync(
    process.execPath,
    [join(root, "node_modules/typescript/bin/tsc"), ...TSC_OPTIONS.split(" "), file],
    { cwd: folder, encoding: "utf8" },
  );
  if (status === 0) return [];
  const failures = new Map();
  for (const error of (stdout + stderr).trim().split(/\n(?=\S)/)) {
    const line = error.startsWith(file) ? /\((\d+),/.exec(error)[1] : 0;
    const part = oneLine(uses[line - 1]?.of ?? "The listing as a whole");
    if (!failures.has(part)) failures.set(part, `${part}\n${error}`);
  }
  return [...failures.values()];
}
