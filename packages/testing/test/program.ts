import { execFileSync } from "node:child_process";

/** Runs a module in a new process, on the build. Gives the arguments of each of its calls of `log`. */
export function outputOf(code, flags = []) {
  const program = `const log = (...args) => console.log(JSON.stringify(args)); ${code}`;
  const options = { cwd: new URL("..", import.meta.url), encoding: "utf8", timeout: 100_000 };
  const output = execFileSync(
    process.execPath,
    [...flags, "--input-type=module", "-e", program],
    options,
  );
  return output
    .split("\n")
    .filter(Boolean)
    .map((line) => JSON.parse(line));
}
