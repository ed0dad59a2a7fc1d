import {
  checkChoice,
  checkOptions,
  formatMs,
  formatValue,
  mustBe,
} from "@tickwise/scheduler/internal/helpers";
import { firstMismatch, sameContent } from "../compare/records.js";
import { warn } from "../liveness/warnings.js";
import type { Recorded } from "../records/records.js";
import { valueDiff } from "../report/message-diff.js";
import { isCrash } from "./crash.js";
import { raise, type Failure } from "./failure.js";
import { explainMismatch, judgeRecords, readMessages, type Messages } from "./messages.js";

type Records = readonly Recorded<unknown>[];

/** How a stream has ended. One that was disposed, or has gone quiet, is `open`. */
export type Ending = "complete" | "error" | "open";

/** Options of {@link assertValues}. */
export interface ValuesOptions {
  /**
   * How the stream must have ended. One that was disposed, or has gone quiet, is `"open"`.
   * Default: any ending but an error.
   */
  ending?: Ending;
}

const ENDINGS = { C: "complete", E: "error", N: "open" } as const;
const WANTED = { complete: "have completed", error: "have failed", open: "still be open" };

/**
 * Asserts that a stream gave these values, whenever it did so. They compare as in `assertMessages`.
 *
 * @example
 * assertValues(await scheduler.record(of(1, 2)), [1, 2], { ending: "complete" });
 */
export function assertValues<T>(
  actual: Messages<T>,
  values: readonly NoInfer<T>[],
  options?: ValuesOptions,
): void {
  raise(checkValues(actual, values, options), assertValues);
}

export function checkValues(
  input: unknown,
  values: unknown,
  options: ValuesOptions = {},
): Failure | undefined {
  const actual = readMessages(input);
  if (!Array.isArray(values)) throw new TypeError(mustBe("values", "an array", values));
  checkOptions(options, ["ending"]);
  const { ending } = options;
  if (ending !== undefined) checkChoice("ending", ending, Object.keys(WANTED));

  const got = actual.filter(({ kind }) => kind === "N");
  const expected: Records = Array.from(values, (value: unknown) => ({
    time: NaN,
    kind: "N",
    value,
  }));
  const index = firstMismatch(got, expected, sameContent);
  const wrongEnding = describeEnding(actual.at(-1), ending);
  const sides = { actual: got.map((record) => Reflect.get(record, "value")), expected: values };

  let failure: Failure | undefined;
  if (index >= 0 || wrongEnding) {
    const diff =
      index < 0
        ? `The values are as expected, but the stream ${wrongEnding}`
        : valueDiff(got, expected, index) +
          (wrongEnding ? `\n\nAlso, the stream ${wrongEnding}` : "");
    // What explains a mismatch looks at whole lists, so an ending that is right counts as expected.
    const wanted = wrongEnding ? expected : [...expected, ...actual.slice(-1).filter(isEnding)];
    const explained = explainMismatch(diff, actual, wanted, index < 0 ? got.length : index);
    // A missing ending is a real difference, though the lists that were explained are the same.
    const vacuous = explained.vacuous === true && (!wrongEnding || explained.cause !== undefined);
    failure = { ...explained, ...sides, vacuous };
  }
  const verdict = judgeRecords(input, actual, failure, sides);
  const last = actual.at(-1);
  if (!verdict && last?.kind === "E" && isCrash(last.error)) {
    warn(
      `The error that ended this stream is a crash: ${formatValue(last.error, 200)}.\n\nIf that ` +
        "is the error that the test expects, say so with assertMessages and onError.",
    );
  }
  return verdict;
}

function isEnding({ kind }: Recorded<unknown>): boolean {
  return kind !== "N";
}

/** What is wrong with the ending, if anything is. */
function describeEnding(last: Recorded<unknown> | undefined, wanted?: Ending): string | undefined {
  const ending = ENDINGS[last?.kind ?? "N"];
  if (wanted ? ending === wanted : ending !== "error") return undefined;
  const deed =
    last?.kind === "E"
      ? `failed at ${formatMs(last.time)} with ${formatValue(last.error, 200)}`
      : last?.kind === "C"
        ? `completed at ${formatMs(last.time)}`
        : "has not ended";
  return wanted
    ? `${deed}. It should ${WANTED[wanted]}.`
    : `${deed}. If it should, pass { ending: "error" }.`;
}
