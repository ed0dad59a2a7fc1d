import type { Origin } from "@tickwise/scheduler/internal/engine";
import { formatValue } from "@tickwise/scheduler/internal/helpers";
import { warn } from "../../liveness/warnings.js";
import { LawError } from "../laws.js";
import { isPutIn } from "./doubles.js";
import { OTHER_INPUT } from "./laws/endings.js";
import type { Trials } from "./trials.js";

/** A pass means little if the operator never did its work. */
export function checkNotEmpty(
  { outcomes, valuesVary }: Trials,
  site: Origin,
  hasValues: boolean,
): void {
  const fed = outcomes.filter(({ doubles }) => doubles.probes.source.messages[0]?.kind === "N");
  const firsts = fed.flatMap(({ results }) => results[0]![0] ?? []);
  const own = firsts.find((record) => record.kind === "E" && !isPutIn(record.error));
  if (own?.kind === "E" && firsts.every(({ kind }) => kind === "E")) {
    const message =
      `The operator failed on every input, so no law was checked: ${formatValue(own.error, 300)}.\n\n` +
      OTHER_INPUT;
    throw site.pointedAtBy(new LawError(message, { cause: own.error }));
  }
  const doubt =
    (fed.length === 0 &&
      "it never took a value from its source. Check that make returns the operator that was meant.") ||
    (outcomes.some(({ doubles }) => doubles.hasCallbacks) &&
      outcomes.every(({ doubles }) => doubles.calls.length === 0) &&
      "no input made it call its callback. Pass { values } that do, or leave callback() out.") ||
    (!hasValues &&
      outcomes.every(({ results }) => results.flat().every(({ kind }) => kind !== "N")) &&
      "it gave no value for the inputs 0, 1, 2 and so on. Pass { values } that it acts on, or { values: (n) => n } if it never gives any.") ||
    (valuesVary &&
      "its values differ between runs that are the same, so only their times were compared. If that is an id or a " +
        "function, map it away in make. If not, the operator keeps state outside its subscriptions.");
  if (doubt) warn(`The operator passed, but ${doubt}`, site);
}
