// The report goes to standard output, and progress to standard error.
import { relativeTo } from "../variation/sites.js";
import { path, process } from "./node.js";
import { annotation } from "./text.js";

const { env, stdout, stderr } = process;
const isTerminal = Boolean(stderr.isTTY) && !env.CI && env.TERM !== "dumb";
const CLEAR_LINE = "\r\u001b[K";

/** Says what the command is doing: on a terminal in one line that changes, and elsewhere line by line. */
export function showProgress(text: string): void {
  if (isTerminal) stderr.write(CLEAR_LINE + text.slice(0, (stderr.columns || 80) - 1));
  else stderr.write(`tickwise: ${text}\n`);
}

/** Prints paragraphs of the report, leaving out the empty ones. */
export function print(...paragraphs: (readonly string[])[]): void {
  if (isTerminal) stderr.write(CLEAR_LINE);
  const texts = paragraphs.filter((lines) => lines.length > 0).map((lines) => lines.join("\n"));
  stdout.write(`${texts.join("\n\n")}\n`);
}

/** Prints what is no part of a report. */
export function printProblem(text: string): void {
  stderr.write(`${isTerminal ? CLEAR_LINE : ""}tickwise: ${text}\n`);
}

/** Under GitHub Actions, marks a `file` or a `file:line`. */
export function annotate(place: string, title: string, text: string): void {
  if (env.GITHUB_ACTIONS !== "true") return;
  const [, own, line] = /^([^]*?)(?::(\d+))?$/.exec(place)!;
  const file = relativeTo(env.GITHUB_WORKSPACE || process.cwd(), path.resolve(own!));
  stdout.write(`${annotation({ file, line, title }, text)}\n`);
}
