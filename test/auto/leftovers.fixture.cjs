// Leaves timers behind. In real time none is due before the file ends.
const { writeSync } = require("node:fs");

const print = (text) => writeSync(2, `${text}\n`);
const loadedAt = Date.now();
const expiry = setTimeout(() => print("expired"), 60_000);

it("begins when it was loaded", () => {
  clearTimeout(expiry);
  expect(Date.now() - loadedAt).toBeLessThan(60_000);
});

it("leaves timers", () => {
  const delay = Number(process.env.LEFTOVER_DELAY);
  setInterval(() => print("ticked"), delay);
  setTimeout(() => {
    throw new Error(["left", "behind"].join(" "));
  }, 2.5 * delay).unref();
});
