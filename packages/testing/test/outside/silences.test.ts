import { expect, test } from "vitest";
import { withSilences } from "../../src/outside/silences.js";

const PARAGRAPH = "\n\nThe clock stopped waiting for:\n  - a $& socket";

test("a silence is added to the message and the stack, once", () => {
  const error = new Error("Timed out.");
  withSilences(error, ["a $& socket"]);
  expect(withSilences(error, ["a $& socket"])).toBe(error);
  expect(error.message).toBe(`Timed out.${PARAGRAPH}`);
  expect(error.stack).toContain(`Error: Timed out.${PARAGRAPH}\n`);
});

test("an error with no message keeps its stack, and one with no stack gets none", () => {
  const [bare, stackless] = [new Error(), Object.assign(new Error("a"), { stack: undefined })];
  const { stack } = bare;
  for (const error of [bare, stackless]) withSilences(error, ["a $& socket"]);
  expect([bare.message, bare.stack, stackless.stack]).toEqual([PARAGRAPH, stack, undefined]);
});

test("what is no error is left as it is", () => {
  const reason = { message: "no" };
  expect([withSilences(reason, ["a socket"]), withSilences(null, ["a socket"])]).toEqual([
    { message: "no" },
    null,
  ]);
});
