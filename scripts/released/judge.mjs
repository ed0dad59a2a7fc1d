// Holds a released suite's results against the list of exceptions.
import { COMMITS } from "./commit.mjs";

const LIST = "test/released/exceptions.mjs";
const KINDS = ["corrected result", "reworded message", "changed search", "refusal is a warning"];

const nameOf = ({ file, test }) => `file: ${JSON.stringify(file)}, test: ${JSON.stringify(test)}`;

/** Returns a text for each exception that does not name released commits, and so is never judged. */
export function findMisfiled(exceptions) {
  return exceptions
    .filter(({ commits }) => !commits?.length || commits.some((each) => !COMMITS.includes(each)))
    .map(
      (each) =>
        `An exception in ${LIST} needs "commits" out of ${COMMITS.join(", ")}.\n${nameOf(each)}`,
    );
}

/** Returns a text for each problem. */
export function judge(tests, exceptions) {
  const isExcused = (test) =>
    exceptions.some(
      (each) => nameOf(each) === nameOf(test) && (each.sometimes?.test(test.failure) ?? true),
    );
  const ran = tests.filter(({ state }) => state === "passed" || state === "failed");
  return [
    ...(ran.length === 0 ? ["No released test ran."] : []),
    ...ran
      .filter((test) => test.state === "failed" && !isExcused(test))
      .map((test) => `A released test fails.\n${nameOf(test)}\n${test.failure}`),
    ...exceptions.flatMap((exception) => {
      const fault = faultOf(exception, ran);
      return fault ? `An exception in ${LIST} ${fault}.\n${nameOf(exception)}` : [];
    }),
  ];
}

function faultOf(exception, ran) {
  if (!KINDS.includes(exception.kind)) return `needs the kind "${KINDS.join('" or "')}"`;
  if (!exception.reason?.trim()) return "needs a reason";
  const matched = ran.filter((test) => nameOf(test) === nameOf(exception));
  if (matched.length === 0) return "matches no test that ran";
  if (exception.sometimes) return undefined;
  if (matched.every(({ state }) => state === "passed")) return "is for a test that passes";
}
