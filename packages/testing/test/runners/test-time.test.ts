// How a test on a runner's clock ends, whichever runner it is.
import { of } from "rxjs";
import { afterEach, describe, expect, test } from "vitest";
import { TestTime, virtualTime } from "@tickwise/testing/internal/runners";
import { explore } from "@tickwise/testing/verify";
import { fail, sleep, withoutPlaces } from "../support.js";

const realTimeout = setTimeout;
const drives = [];
afterEach(async () => {
  await Promise.allSettled(drives.splice(0));
  expect(setTimeout).toBe(realTimeout);
});

/** Runs `body` as a runner's entry runs a test. Gives the message with which its end fails, if it does. */
async function endOf(body, { passed = true, ...options } = {}) {
  const time = virtualTime({ start: 0, autoTick: false, ...options })[1]();
  body(time.scheduler);
  return time.finish(passed).catch((error) => withoutPlaces(error.message));
}

const leak = () => void setTimeout(function forgotten() {}, 10);
const again = () => void setTimeout(again);
const throwInSubscriber = () => of(1).subscribe(() => fail(new Error("told")));
const unawaited = (scheduler) => drives.push(scheduler.advanceByAsync(10).catch(() => {}));

describe("a test that passes", () => {
  test.for([
    ["a timer", leak, /^Found 1 leak at 0.*"forgotten"/s],
    ["a timer that one with no delay sets", () => setTimeout(leak), /"forgotten"/],
    ["an endless chain with no delay", again, /^Found 1 leak.*"again"/s],
    ["an interval with no delay", () => setInterval(() => fail(new Error("ran"))), /^Found 1 leak/],
    ["a frame", () => requestAnimationFrame(() => {}), /^Found 1 leak/],
    ["an error in work with no delay", () => setTimeout(() => fail(new Error("told"))), /^told/],
    ["a drive", unawaited, /^The test ended while advanceByAsync\(\) was still going.*Await it\.$/],
  ])("fails if it leaves %s", async ([, body, message]) => {
    expect(await endOf(body)).toMatch(message);
  });

  test("fails if it leaves a drive that ends during the later clean-up", async () => {
    const time = new TestTime({});
    const drive = time.scheduler.advanceByAsync(10);
    time.leave();
    await drive;
    await expect(time.finish(true)).rejects.toThrow("The test ended while advanceByAsync()");
  });

  test("fails if it leaves a search", async () => {
    let search;
    const message = await endOf(
      () => (search = explore(() => sleep(1), { runs: 1, allowEmpty: true })),
    );
    await Promise.resolve(search);
    expect(message).toMatch(/^The test ended while explore\(\) was still going/);
  });

  test.for([
    ["a short chain with no delay", () => setTimeout(() => setTimeout(() => {}))],
    ["the test's own work", (scheduler) => scheduler.createHotObservable([])],
  ])("may leave %s", async ([, body]) => {
    expect(await endOf(body)).toBeUndefined();
  });
});

describe("with checkLeaks off", () => {
  test("nothing that is left runs, or is a leak", async () => {
    const body = () => (leak(), setTimeout(() => fail(new Error("ran"))));
    expect(await endOf(body, { checkLeaks: false })).toBeUndefined();
  });

  test("an error that nobody handled still fails the test", async () => {
    expect(await endOf(throwInSubscriber, { checkLeaks: false })).toBe("told");
  });

  test("a drive that was not awaited still fails the test", async () => {
    expect(await endOf(unawaited, { checkLeaks: false })).toMatch(/^The test ended while/);
  });
});

test("a test that has failed gets no second failure", async () => {
  const body = (scheduler) => (leak(), unawaited(scheduler));
  expect(await endOf(body, { passed: false })).toBeUndefined();
});

describe("the account of a failed test", () => {
  async function accountOf(body, options = {}) {
    const time = new TestTime(options);
    body(time.scheduler);
    const account = withoutPlaces(time.describe());
    await time.finish(false);
    return account;
  }

  test("has only the time if nothing else happened", async () => {
    expect(await accountOf((scheduler) => scheduler.advanceBy(5))).toBe("The clock stopped at 5.");
  });

  test.for([
    [false, " (only a drive such as scheduler.run or advanceByAsync runs it)"],
    [true, ""],
  ])("with autoTick %s lists the code's work that never ran", async ([autoTick, why]) => {
    expect(await accountOf(leak, { autoTick })).toBe(
      `The clock stopped at 0.\n\nStill queued${why}:\n` +
        '  - a setTimeout "forgotten" with a delay of 10 ms, due at 10, scheduled at HERE',
    );
  });
});

test("autoTick must be true or false", () => {
  expect(() => virtualTime({ autoTick: "no" })).toThrow("autoTick must be true or false");
});
