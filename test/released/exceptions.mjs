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
export const exceptions = [];
