// The option `keep`, and what a leak report says of packages.
import { stat } from "node:fs";
import { runInThisContext } from "node:vm";
import { afterEach, expect, test } from "vitest";
import { assertNoLeaks } from "@tickwise/testing";
import { TestTime, virtualTime } from "@tickwise/testing/internal/runners";
import { sleep } from "../support.js";

/** A function that lies in an installed package. */
const from = (name, code) =>
  runInThisContext(code, { filename: `/app/node_modules/${name}/index.js` });
const later = from("pool", "(callback, ms) => setTimeout(callback, ms)");
const KEEP = { keep: ["pool"] };

/** Runs `body` as useVirtualTime runs a test. */
async function inTest(body, options = {}, scope?) {
  const time = virtualTime(options)[1](scope);
  try {
    await body(time.scheduler);
  } finally {
    await time.finish(true);
  }
}

const fired = [];
const note = () => fired.push(Date.now());

afterEach(async () => {
  await inTest((scheduler) => scheduler.start(), { autoTick: false });
  fired.length = 0;
});

test("a leak report names the package, and the option", async () => {
  await expect(inTest(() => later(note, 100))).rejects.toThrow(
    /scheduled at \S+kept-timers\S+, by pool\n[^]*pass \{ keep: \["pool"\] \} to useVirtualTime\.$/,
  );
  await expect(inTest(() => setTimeout(note, 100))).rejects.toThrow(/can be unref\(\)ed\.$/);
});

test("a timer that a package sets when real work ends is not blamed on the test's last sleep", async () => {
  const poll = from(
    "@scope/pool",
    "(stat, done) => stat('.', () => { setTimeout(() => {}, 100); done(); })",
  );
  const leaking = inTest(async () => {
    await sleep(5);
    await new Promise((resolve) => poll(stat, resolve));
  });
  await expect(leaking).rejects.toThrow(
    /scheduled at \/app\/node_modules\/@scope\/pool\/index.js:\S+, by @scope\/pool/,
  );
});

test.for([{}, { start: 0 }, { maxOrigins: 0 }])(
  "a kept timer goes on with the delay that it had left, with %j",
  async (options) => {
    await inTest(() => [later(note, 100), sleep(30)][1], { ...KEEP, ...options });
    await inTest(() => sleep(30), options);
    await inTest(async () => {
      const start = Date.now();
      await sleep(1000);
      expect(fired).toEqual([start + 40]);
    }, options);
  },
);

test("a loop of frames goes on, also into a test that keeps nothing, and can be awaited", async () => {
  const animate = from(
    "pool",
    `(frames) => new Promise((resolve) => {
      const step = () => (frames-- > 0 ? requestAnimationFrame(step) : resolve("done"));
      step();
    })`,
  );
  let finished;
  await inTest(() => ((finished = animate(30)), sleep(50)), KEEP);
  await inTest(() => sleep(50));
  await inTest(async () => expect(await finished).toBe("done"));
});

test("one that is cleared between tests or in a later one never fires", async () => {
  let timers;
  await inTest(() => (timers = [later(note, 10), later(note, 10)]), KEEP);
  timers[0].close();
  await inTest(() => (clearTimeout(timers[1]), sleep(100)));
  expect(fired).toEqual([]);
});

test("it counts for a package that sets it through another, but not through the test's code", async () => {
  const call = from("client", "(fn, ...args) => fn(...args)");
  await inTest(() => call(later, note, 10), { keep: ["client"] });
  const leaking = inTest(() => call(() => setTimeout(note, 10)), { keep: ["client"] });
  await expect(leaking).rejects.toThrow("Found 1 leak");
});

test("assertNoLeaks passes over it too, and still finds another package's", async () => {
  const other = from("other", "() => setTimeout(() => {}, 10)");
  const leaking = inTest((scheduler) => {
    later(note, 10);
    assertNoLeaks(scheduler);
    other();
  }, KEEP);
  await expect(leaking).rejects.toThrow(/^Found 1 leak[^]*keep: \["other"\]/);
});

test("a concurrent test takes over what another has left", async () => {
  let onFired;
  const heard = new Promise((resolve) => (onFired = resolve));
  await Promise.all([
    TestTime.apart((scope) => inTest(() => heard, KEEP, scope)),
    TestTime.apart((scope) => inTest(() => void later(() => onFired(note()), 100), KEEP, scope)),
  ]);
  expect(fired).toHaveLength(1);
});

test.for([
  ["pool", 'keep must be an array of package names, but got "pool".'],
  [[1], "keep[0] must be the name of one package"],
  [["pool", "pool/lib"], 'keep[1] must be the name of one package, such as "pg-pool"'],
  [["@scope"], 'but got "@scope".'],
  [["@scope/*"], 'but got "@scope/*".'],
])("keep: %j is refused", ([keep, message]) => {
  expect(() => virtualTime({ keep })).toThrow(message);
});

test("only the package's timer goes on to the next test, and not one that leaked beside it", async () => {
  const ran = [];
  const leaking = () => {
    later(() => ran.push("kept"), 100);
    setTimeout(() => ran.push("leaked"), 100);
  };
  await inTest(leaking, { ...KEEP, checkLeaks: false });
  await inTest((scheduler) => scheduler.advanceBy(100), KEEP);
  expect(ran).toEqual(["kept"]);
});
