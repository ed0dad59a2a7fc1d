import { StuckError, type Origin } from "@tickwise/scheduler/internal/engine";
import { bulletList, formatValue, isError } from "@tickwise/scheduler/internal/helpers";
import { formatDoubles } from "../../doubles/timeline.js";
import { toReplay } from "../../variation/changes.js";
import { ExploreError } from "./explore-error.js";
import type { Finding } from "./runner.js";

const SURVIVES =
  "State survives between runs: the test passed as written in run 1, and failed as written later. " +
  "Make locks, caches, counters and mocks inside the body, or reset them there. Real randomness " +
  "or real time can do the same. This is the first run that failed, not shrunk. If it relied on " +
  "what earlier runs left behind, its replay passes.";

/**
 * @param search How the failure was found, if it was not replayed.
 * @param survives Whether the body both passed and failed as written.
 */
export function explain(
  finding: Finding,
  site: Origin,
  search: string,
  survives = false,
): ExploreError {
  const { trial, registry, error, note } = finding;
  const replay = toReplay(trial.changes);
  const message = [
    survives && SURVIVES,
    !(survives && trial.changes.size === 0) && headline(trial.describe()),
    isError(error) ? error.message : `The body threw ${formatValue(error)}.`,
    note,
    trial.origins().join("\n"),
    formatDoubles(registry),
    `To repeat it, pass { replay: "${replay}" }.${search}`,
  ];
  const explained = new ExploreError(message.filter(Boolean).join("\n\n"), {
    replay,
    cause: error,
  });
  // No line of the body threw that, so its stack has only whoever awaits the search.
  const isStuck = error instanceof StuckError && error.mode === "body";
  return isStuck ? site.pointedAtBy(explained) : site.pointedAtFrom(error, explained);
}

function headline(changes: readonly string[]): string {
  if (changes.length === 0) return "The test fails as written, with no timing varied.";
  const fitsOneSentence = changes.length === 2 && !changes.some((text) => text.includes(" and "));
  if (changes.length === 1 || fitsOneSentence)
    return `The test fails when ${changes.join(" and ")}.`;
  return `The test fails when all of these happen:\n${bulletList(changes, (change) => change)}`;
}
