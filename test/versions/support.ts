import { node } from "../support.js";

/** Runs a command of the project's, given as words. Gives the verdicts in the TAP that it prints. */
export function verdictsOf(command) {
  // In the checkout, where the mutation tests use these two, pnpm's commands are shell scripts.
  const words = command.replace(/bin:(mocha|jasmine)/, "node_modules/$1/bin/$1.js").split(" ");
  const args = words.map((word) =>
    word.startsWith("bin:") ? `node_modules/.bin/${word.slice(4)}` : word,
  );
  const { status, stdout, stderr } = node(...args);
  const lines = [...stdout.matchAll(/^\s*(not )?ok \d+ (?:- )?(.*?)(?: # .*)?$/gm)];
  const verdicts = {};
  // Mocha reports a test twice if it fails after its hooks.
  for (const [, not, title] of lines) verdicts[title.trim()] = not ? "failed" : "passed";
  return { verdicts, status, printed: stdout + stderr };
}
