// Leaves out the released tests that use something that is not public, and only those.
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";

/** What a test throws when it comes to use something that is not public. */
const NOT_PUBLIC = "This test uses an internal module";

/** An internal entry, a source file, or the imitation of real time, which feeds a private table. */
const INTERNAL = String.raw`"(?:@tickwise/\w+/internal|(?:\.\./)+src/|(?:\.\./)+imitation/real-time)[^"]*"`;
const STATIC_IMPORT = new RegExp(String.raw`^import (\{[^}]*\}) from ${INTERNAL};`, "gm");
const DYNAMIC_IMPORT = new RegExp(String.raw`\bimport\(${INTERNAL}\)`, "g");

/** Tests that import nothing internal, but look at the layout of the repository or of the build. */
const ABOUT_LAYOUT = [
  /^a bundle of only VirtualTimeScheduler holds no zone (library|code) and no Node module, and runs$/,
  /^a bundle that needs zones does hold (the library|their code), and the testing package holds no runner$/,
  /^every link leads to a file, and every npm script exists$/,
  / loads only what it needs$/,
  /^a part (that )?loads (after|while) /,
];

/** Tests in which another error takes the place of the one that an internal name throws. */
const HIDES_THE_ERROR = [/^a wait beside a heartbeat that takes real time is given up$/];

/** Whether a test with this name, and this failure if it has one, counts as left out. */
export function isLeftOut(name, failure) {
  return (
    failure.includes(NOT_PUBLIC) ||
    [...ABOUT_LAYOUT, ...HIDES_THE_ERROR].some((pattern) => pattern.test(name))
  );
}

/** Makes internal names throw when they are used, so the rest of each file can still run. */
export function cutInternalImports(folder) {
  const error = `new Error(${JSON.stringify(NOT_PUBLIC)})`;
  const refuse = `() { throw ${error}; }`;
  const name = `new Proxy(function ${refuse}, { get${refuse}, set${refuse} })`;
  const files = readdirSync(folder, { recursive: true, encoding: "utf8" });
  for (const file of files.filter((path) => path.endsWith(".ts"))) {
    const text = readFileSync(join(folder, file), "utf8")
      .replace(STATIC_IMPORT, `const $1 = new Proxy({}, { get: () => ${name} });`)
      .replace(DYNAMIC_IMPORT, `Promise.reject(${error})`);
    writeFileSync(join(folder, file), text);
  }
}
