const NOTHING_TO_VARY =
  "Its body gives explore nothing to vary, so the pass said nothing. That now needs allowEmpty.";

/**
 * The released tests that must fail today. `commits` are the released commits that have the test,
 * `file` and `test` are as `npm run test:released` prints them, and `reason` says what was wrong, or
 * how the message changed. With `sometimes`, the test may pass, and only a failure that matches it is excused.
 *
 * @type {{
 *   commits: string[],
 *   file: string,
 *   test: string,
 *   kind: "corrected result" | "reworded message" | "changed search" | "refusal is a warning",
 *   reason: string,
 *   sometimes?: RegExp,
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
  {
    commits: ["80e02f8"],
    file: "packages/testing/test/limiters/contracts.test.ts",
    test: 'with excess: "refused" > a crash in place of a refusal is ignored like any other error',
    kind: "corrected result",
    reason: "It expects a limiter that crashes on a property of undefined to pass.",
  },
  ...[
    [
      "packages/testing/test/limiters/verify-limiter.test.ts",
      "a failure > gives the smallest traffic in words, on a timeline and as data",
    ],
    [
      "packages/testing/test/limiters/verify-limiter.test.ts",
      "a failure > says how long the calls take where that matters",
    ],
    ["test/docs.test.ts", "docs-rate-limits-md-1 prints or throws what the page shows"],
  ].map(([file, test]) => ({
    commits: ["80e02f8"],
    file,
    test,
    kind: "reworded message",
    reason: "A failure of verifyLimiter now names its laws, and has an example of each.",
  })),
  ...[
    [
      "verify-limiter",
      "a failure > has what the limiter threw as its cause: 'Request failed: request 1, made at 0,…'",
    ],
    [
      "power",
      "'an anchored window that refuses' > fails under 20 seeds of 20, with the fewest requests, when it has the fault: 'closes late'",
    ],
  ].map(([name, test]) => ({
    commits: ["80e02f8"],
    file: `packages/testing/test/limiters/${name}.test.ts`,
    test,
    kind: "changed search",
    reason:
      "Its limiter also passes the limit. That is now found, and arrivals are of that example.",
  })),
  {
    commits: ["80e02f8"],
    file: "packages/testing/test/explore/deadlock.node.test.ts",
    test: "a body that once went on after unseen work is given the stall timeout from then on",
    kind: "reworded message",
    reason:
      "It races a real interval of 5 ms. If that fires before run 1 has begun to wait, run 2 still fails after the stall timeout, but is called a deadlock.",
    sometimes: /The body can never settle[^]*found in run 2/,
  },
];
