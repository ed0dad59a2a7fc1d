const assert = require("node:assert");
const { it } = require("./runner.cjs");

it("100% 'sure', $(or) `not`\n::error::injected ##[error]", () => {
  const now = Date.now();
  assert.ok(Date.now() === now, "line\n::warning::injected");
});
