import { execFileSync } from "node:child_process";

/** Runs a measuring script of the benchmark in `cwd` in a new process, and returns its result. */
export function measureIn(cwd, ...args) {
  const options = { cwd, encoding: "utf8", stdio: ["ignore", "pipe", "inherit"] };
  return JSON.parse(execFileSync(process.execPath, ["--no-warnings", ...args], options));
}

/** Measures today's build. */
export const measure = (...args) => measureIn(import.meta.dirname, ...args);
