const NOTHING_TO_VARY =
  "Its body gives explore nothing to vary, so the pass said nothing. That now needs allowEmpty.";

/**
 * The released tests that must fail today. `file` and `test` are as `npm run test:released` prints
 * them, and `reason` says what was wrong, or how the message changed.
 *
 * @type {{
 *   file: string,
 *   test: string,
 *   kind: "corrected result" | "reworded message",
 *   reason: string,
 * }[]}
 */
export const exceptions = [
  {
    file: "test/other-runners.test.ts",
    test: "the consumer's spec passes in node:test",
    kind: "corrected result",
    reason: NOTHING_TO_VARY,
  },
  {
    file: "test/consumer/with-vitest.spec.mjs",
    test: "one copy of RxJS, and of the kit, loads",
    kind: "corrected result",
    reason: NOTHING_TO_VARY,
  },
];
