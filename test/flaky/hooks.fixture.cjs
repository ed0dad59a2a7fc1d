// A test's hooks are part of it.
const assert = require("node:assert");
const { afterEach, beforeEach, describe, it, sleep } = require("./runner.cjs");

describe("hooks", () => {
  let start;
  beforeEach(() => void (start = Date.now()));
  afterEach(() => assert.ok(Date.now() - start < 12, "too slow"));
  it("time the test", () => sleep(10));
});
