const NOTHING_TO_VARY =
  "Its body gives explore nothing to vary, so the pass said nothing. That now needs allowEmpty.";

/**
 * The released tests that must fail today. `commits` are the released commits that have the test,
 * `file` and `test` are as `npm run test:released` prints them, and `reason` says what was wrong, or
 * how the message changed.
 *
 * @type {{
 *   commits: string[],
 *   file: string,
 *   test: string,
 *   kind: "corrected result" | "reworded message" | "changed search" | "refusal is a warning",
 *   reason: string,
 * }[]}
 */
export const exceptions = [
  {
    commits: ["3af5642"],
    file: "test/other-runners.test.ts",
    test: "the consumer's spec passes in node:test",
    kind: "corrected result",
    reason: NOTHING_TO_VARY,
  },
  {
    commits: ["3af5642"],
    file: "test/consumer/with-vitest.spec.mjs",
    test: "one copy of RxJS, and of the kit, loads",
    kind: "corrected result",
    reason: NOTHING_TO_VARY,
  },
  {
    commits: ["3af5642", "80e02f8"],
    file: "packages/testing/test/explore/explore.test.ts",
    test: "a search that fast-check's global settings cut short does not pass",
    kind: "reworded message",
    reason:
      "fast-check's time limits no longer cut a search short. Its body still fails, for having nothing to vary.",
  },
  {
    commits: ["80e02f8"],
    file: "packages/scheduler/test/engine/drive.test.ts",
    test: "a drive of 630720000000 ms counts moves of the clock as progress: false",
    kind: "corrected result",
    reason: "It expects twenty yearly ticks to be called endless, though the drive does end.",
  },
  ...[0, 1, 2, 3, 4].map((index) => ({
    commits: ["80e02f8"],
    file: "packages/testing/test/compare/matching.test.ts",
    test: `a result that is truthy through a slip is refused (${index})`,
    kind: "refusal is a warning",
    reason:
      "A predicate is judged by its result and not its source, and a right one may give -1 too.",
  })),
  ...["v1:c1.1.0+21", "v1:p1.1.0+20"].map((replay) => ({
    commits: ["80e02f8"],
    file: "packages/testing/test/explore/released-replays.test.ts",
    test: `a seed finds '${replay}' in the same runs`,
    kind: "changed search",
    reason: "The seed finds the same replay in the same run, but shrinking it takes fewer runs.",
  })),
];
