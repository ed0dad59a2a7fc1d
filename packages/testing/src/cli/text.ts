// Puts the user's text, such as titles and paths, where a terminal, a shell or GitHub Actions reads it.
import { escapeInvisible, truncate } from "@tickwise/scheduler/internal/helpers";
import type { TestName } from "../runners/steering/protocol.js";
import { process, util } from "./node.js";

const MESSAGE_LINES = 6;

/** One line that is only text. GitHub Actions obeys `::` at the start of a line, and `##[` anywhere. */
export function plain(text: string): string {
  return escapeInvisible(text.replaceAll("\n", "\\n").replaceAll("\t", "  "))
    .replace(/^(\s*)::/, "$1\\::")
    .replaceAll("##[", "##\\[");
}

/** The lines of a text without their colours, indented. */
export function indented(text: string, indent: string): string[] {
  const lines = util.stripVTControlCharacters(text).split(/\r?\n/);
  return lines.filter((line) => line.trim()).map((line) => indent + plain(line.trimEnd()));
}

/** The beginning of a failure's message, indented. */
export function excerpt(message: string, indent: string): string[] {
  return indented(message, indent)
    .slice(0, MESSAGE_LINES)
    .map((line) => truncate(line, 200));
}

/** A test's file and titles. */
export function headingOf({ file, titles }: TestName): string {
  return plain([file, ...titles].join(" › "));
}

/** A command as the user's shell takes it. */
export function quoted(words: readonly string[], platform = process.platform): string {
  return words.map(platform === "win32" ? forCmd : forPosix).join(" ");
}

function forPosix(word: string): string {
  if (/^[\w@%+:,./-][\w@%+=:,./-]*$/.test(word)) return word;
  // A line break is written as an escape, so that the command stays on its line.
  if (/[\r\n]/.test(word))
    return `$'${word.replace(/['\\]/g, "\\$&").replaceAll("\n", "\\n").replaceAll("\r", "\\r")}'`;
  return `'${word.replaceAll("'", "'\\''").replaceAll("##[", "##''[")}'`;
}

function forCmd(word: string): string {
  if (/^[\w@+:./\\-]+$/.test(word)) return word;
  const inner = word.replace(/(\\*)("|$)/g, "$1$1$2$2").replaceAll("%", '"^%"');
  return `"${inner.replace(/[\r\n]/g, " ")}"`;
}

/** A workflow command of GitHub Actions that marks a line. */
export function annotation(properties: Record<string, string | undefined>, text: string): string {
  const escape = (value: string, special: RegExp): string =>
    util.stripVTControlCharacters(value).replace(special, encodeURIComponent);
  const stated = Object.entries(properties).flatMap(([name, value]) =>
    value === undefined ? [] : `${name}=${escape(value, /[%\r\n:,]/g)}`,
  );
  return `::error ${stated.join(",")}::${escape(text, /[%\r\n]/g)}`;
}

/** Real milliseconds, as seconds. */
export function seconds(ms: number): string {
  return `${(ms / 1000).toFixed(1)} s`;
}
