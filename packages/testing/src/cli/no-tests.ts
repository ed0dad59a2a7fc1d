import { JEST } from "../interop/jest/sandbox.js";
import { MOCHA } from "../interop/mocha.js";
import { NODE_TEST } from "../interop/node-test.js";
import { VITEST } from "../interop/vitest.js";
import { fs } from "./node.js";
import { Refusal } from "./refusal.js";
import type { Run } from "./suite.js";
import { indented, quoted } from "./text.js";

const RUNNERS = [
  { ...MOCHA, word: /\b_?mocha\b/ },
  { ...NODE_TEST, word: /--test(?![\w-])/ },
  { ...VITEST, word: /\bvitest\b/ },
  { ...JEST, word: /\bjest\b/ },
];
const LAST_LINES = 15;
/** The frames of Node and of packages would push an error's message out of those lines. */
const FOREIGN_FRAME = /^\s+at .*\b(?:node:|node_modules).*$/gm;

/** Refuses a run in which no test reported in, and says what to do. */
export function checkTestsRan(run: Run, command: readonly string[]): void {
  if (run.results.size > 0) return;
  const why = run.isLoaded
    ? [
        "The suite loads auto, but no test ran to its end under Mocha, node:test, vitest or Jest, which",
        "are the runners that this command knows.",
      ]
    : [
        'The suite must load "@tickwise/testing/auto" before anything else:',
        ...runnersIn(command).map(({ name, loadsAuto }) => `  ${name}: ${loadsAuto}`),
      ];
  throw new Refusal(
    [`No test reported in. ${why[0]}`, ...why.slice(1), ...endOf(run, command)].join("\n"),
  );
}

/** Whether a run failed and none of its tests did, as when a file cannot be loaded or a hook fails. */
export function failedOutsideTests({ exitCode, results, unfinished }: Run): boolean {
  const hasFailure = [...results.values()].some(({ verdict }) => verdict === "failed");
  return exitCode !== 0 && !hasFailure && unfinished.size === 0;
}

/** A paragraph for a run that failed, which may have kept tests from running. */
export function describeFailedRun(run: Run, command: readonly string[]): string[] {
  if (run.exitCode === 0) return [];
  return failedOutsideTests(run)
    ? ["Some tests may not have run. Without any change,", ...endOf(run, command)]
    : [
        "The suite fails without any change. If it stops at a failure, the later tests are not counted here.",
      ];
}

/** The last lines of a command that failed. */
export function endOf({ exitCode, printed }: Run, command: readonly string[]): string[] {
  if (exitCode === 0) return [];
  const last = indented(printed.replace(FOREIGN_FRAME, ""), "  | ").slice(-LAST_LINES);
  return [`${quoted(command)} exited with ${exitCode}${last[0] ? ", after this:" : "."}`, ...last];
}

/** The runners that the command names, itself or in a script of the project's. Or else all. */
function runnersIn(command: readonly string[]): typeof RUNNERS {
  const scripts = scriptsOfProject();
  const texts = [command.join(" "), command.map((word) => scripts[word] ?? "").join(" ")];
  const named = texts.map((text) => RUNNERS.filter(({ word }) => word.test(text)));
  return named.find((runners) => runners.length > 0) ?? RUNNERS;
}

function scriptsOfProject(): Record<string, string | undefined> {
  try {
    const manifest = JSON.parse(fs.readFileSync("package.json", "utf8")) as { scripts?: object };
    return { ...manifest.scripts };
  } catch {
    return {};
  }
}
