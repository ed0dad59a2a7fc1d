const assert = require("node:assert");
const { countRun, it, sleep } = require("./runner.cjs");

it("sleeps", () => sleep(5));

it("fails on both clocks", () => assert.fail("no"));

it("needs computing to take time", () => {
  const start = process.hrtime.bigint();
  JSON.stringify(Array.from({ length: 1000 }));
  assert.ok(process.hrtime.bigint() > start, "no time has passed");
});

it("fails once on real time", () => {
  if (process.env.TICKWISE?.includes("off")) assert.ok(countRun("real") > 1);
});
