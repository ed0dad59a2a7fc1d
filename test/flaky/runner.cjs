// One way to declare tests under all four runners.
const isNodeTest = !globalThis.describe;
const api = isNodeTest ? require("node:test") : globalThis;
// Looked up at each call, since Mocha makes them anew for each file.
const [describe, it, beforeEach, afterEach] = ["describe", "it", "beforeEach", "afterEach"].map(
  (name) =>
    (...args) =>
      api[name](...args),
);

const sleep = (ms) => new Promise((resolve) => setTimeout(resolve, ms));

function withTimeout(title, timeout, body) {
  if (isNodeTest) void it(title, { timeout }, body);
  else if (globalThis.expect) it(title, body, timeout);
  else it(title, body).timeout(timeout);
}

/** Counts the calls with one name, in all the runs of one command. */
function countRun(name) {
  const fs = require("node:fs");
  const file = `${process.env.SCRATCH}/${name}`;
  fs.appendFileSync(file, ".");
  return fs.statSync(file).size;
}

module.exports = { describe, it, beforeEach, afterEach, withTimeout, isNodeTest, sleep, countRun };
