import { expect, test } from "vitest";
import { SharedPatches } from "../../src/patching/shared-patches.js";

/** Shared patches that add "!" to what `target.say` says, and then call `andThen`. */
function shouting(andThen = () => {}) {
  const target = { say: () => "hi" };
  const shared = new SharedPatches((patches) => {
    patches.wrap(target, "say", (real) => () => `${real()}!`);
    andThen();
  });
  return { target, shared };
}

test("they are made once for all users, restored after the last, and made again for the next", () => {
  const { target, shared } = shouting();
  const original = target.say;
  for (let round = 0; round < 2; round++) {
    const [first, second] = [shared.use(), shared.use()];
    first();
    expect(target.say()).toBe("hi!");
    second();
    expect(target.say).toBe(original);
  }
});

test("if making them fails, nothing stays patched and the failed user does not count", () => {
  let fails = true;
  const { target, shared } = shouting(() => {
    if (fails) throw new Error("frozen");
  });
  expect(() => shared.use()).toThrow("frozen");
  expect(target.say()).toBe("hi");
  fails = false;
  const release = shared.use();
  expect(target.say()).toBe("hi!");
  release();
  expect(target.say()).toBe("hi");
});
