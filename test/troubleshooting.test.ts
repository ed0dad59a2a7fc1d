// Keeps docs/troubleshooting.md and the source in step. It reads the source and runs none of it, so it
// misses a message that reaches its error only through a parameter or a field.
import { expect, test } from "vitest";
import { allText, messages } from "./messages.js";
import { read } from "./samples.js";

/** The page indexes a message as a list item that is all code. */
const indexed = [...read("docs/troubleshooting.md").matchAll(/^- `([^`]+)`$/gm)].map(
  ([, line]) => line,
);

/** Their messages are paragraphs below "The … breaks its contract". */
const INNER_FILES = /search\/limiters\/(judge\/|throttles\/checks|http\/(probes|replies|fields))/;
const NO_FIRST_LINES = [
  // The kit catches these itself.
  "It is a folder.",
  "The helper has been seen.",
  // A search feeds these to the code under test.
  "from the source",
  "from an inner stream",
  "from a callback",
  "generated",
  // Any warning, in a browser.
  "TickwiseWarning: …",
];

/** Where the source may join two strings of a line, and the words that it fills in. */
const JOINS = [
  /…( (ms of real time|actions|immediates|values|records|leaks?)\b)?/,
  /[,:.]( |$)/,
  /\bbut |^Expected |\bmore than | from (?=…)| (?=while the reader)/,
];

test("the fixed words of each indexed line are in the source", () => {
  const source = allText();
  const joins = new RegExp(JOINS.map((join) => join.source).join("|"), "g");
  const clausesOf = (line) => line.replace(joins, "\n").split("\n");
  const unknown = indexed.flatMap((line) =>
    clausesOf(line)
      .filter((clause) => !source.includes(clause.trim()))
      .map((clause) => `"${clause.trim()}" of: ${line}`),
  );
  expect(unknown).toEqual([]);
});

test("each error and warning in the source has an entry", () => {
  const all = messages();
  expect(all.length).toBeGreaterThan(200);
  const missing = all
    .filter(({ file, text }) => !INNER_FILES.test(file) && !NO_FIRST_LINES.includes(text))
    .filter(({ text }) => !indexed.some((line) => line.includes(openingOf(text))))
    .map(({ file, text }) => `${file}: ${text.split("\n")[0]}`);
  expect([...new Set(missing)]).toEqual([]);
});

/** The first run of several fixed words in a message's first sentence, or else the longest run. */
function openingOf(text) {
  const runs = text
    .split(/\n|\.(?: |$)/)[0]
    .split("…")
    .map((run) => run.trim());
  return runs.find((run) => /\w \S+ \S/.test(run)) ?? runs.sort((a, b) => b.length - a.length)[0];
}
