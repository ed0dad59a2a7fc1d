import { mkdtempSync, rmSync, watch, writeFileSync } from "node:fs";
import { readFile } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { FakeTimeProvider, TestScheduler } from "@tickwise/testing";
import { explore, ExploreError } from "@tickwise/testing/fast-check";
import { sleep } from "../../support.js";
import { failure } from "./support.js";

const realTimeout = setTimeout;
const realSleep = (ms) => new Promise((resolve) => realTimeout(resolve, ms));
const never = () => new Promise(() => {});
/** So a deadlock that is not known at once never ends. */
const scheduler = { stallTimeout: Infinity };
const LONG = 350;

test("a body that can never settle is a failure like any other", async () => {
  const body = async (each) => {
    await each.createService(() => {})();
    if (each.clock > 40) await never();
  };
  const error = await failure(body, { scheduler });
  expect(error).toBeInstanceOf(ExploreError);
  expect(error.replay).toBe("v1:s1.1+40");
  expect(error.message).toContain("The body can never settle: it is stalled at 41, with no work");
});

test("it points at the call of explore, and not at whoever awaits that", async () => {
  const search = () => explore(never, { scheduler: { stallTimeout: 1 } });
  const awaiting = async () => await search();
  const { stack } = await awaiting().catch((error) => error);
  expect(/^\s+at .*/m.exec(stack)[0]).toMatch(/at search .*deadlock\.node\.test\.ts/);
});

test.concurrent.for([
  ["a file", () => readFile(import.meta.filename).then(never)],
  ["a real timer", () => realSleep(20).then(never)],
  ["a cleared real timer", () => (clearTimeout(realTimeout(() => {}, 1e6)), never())],
  ["a run inside the run", (each) => each.run(never)],
])("it is known after %s too", async ([, body]) => {
  expect((await failure(body, { scheduler })).message).toContain("can never settle");
});

test.concurrent.for([
  ["a real timer that it set", () => realSleep(LONG)],
  ["a real interval", () => sleepByInterval()],
  ["a hold", (each, older) => each.hold(older)],
  ["another scheduler", (_, older) => new TestScheduler().run((inner) => inner.hold(older))],
  ["a fake clock's drive", (_, older) => driveUntil(older)],
  ["an import", () => import("./races.js")],
])("a body that waits for %s is no deadlock", async ([, wait]) => {
  const older = realSleep(LONG);
  const body = (each) => wait(each, older);
  await expect(explore(body, { runs: 1, allowEmpty: true, scheduler })).resolves.toBeUndefined();
});

const realInterval = setInterval;
const sleepByInterval = () =>
  new Promise((resolve) => {
    const interval = realInterval(() => resolve(clearInterval(interval)), LONG);
  });

function driveUntil(promise) {
  const time = new FakeTimeProvider();
  const ticking = time.createTimer(() => {}, { due: 1, period: 1 });
  void promise.then(() => ticking.dispose());
  return time.advanceByAsync(1e9);
}

test("nor is one that waits for a slow promise from before the run", async () => {
  const older = realSleep(600);
  const options = { runs: 3, allowEmpty: true, scheduler: { stallTimeout: 60_000 } };
  await expect(explore(() => older, options)).resolves.toBeUndefined();
});

test("a body that waits for its watcher is no deadlock", async () => {
  const folder = mkdtempSync(join(tmpdir(), "tickwise-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  realTimeout(() => writeFileSync(join(folder, "file"), ""), LONG);
  const body = () =>
    new Promise((resolve) => {
      const watcher = watch(folder, () => resolve(watcher.close()));
    });
  await expect(explore(body, { runs: 1, allowEmpty: true, scheduler })).resolves.toBeUndefined();
});

test("a body that once went on after unseen work is given the stall timeout from then on", async () => {
  let release;
  // In two steps, so that the run has gone to sleep by then.
  let asked;
  const releasing = setInterval(() => (asked?.(), (asked = release)), 5);
  onTestFinished(() => clearInterval(releasing));
  let runs = 0;
  const body = () => (++runs === 1 ? new Promise((resolve) => (release = resolve)) : never());
  const { message } = await failure(body, { scheduler: { stallTimeout: LONG } });
  expect(message).toMatch(/run\(\) stalled[^]*found in run 2/);
});

test("where the outside is not watched, the stall timeout decides", async () => {
  const options = { scheduler: { io: false, stallTimeout: LONG } };
  expect((await failure(() => sleep(5).then(never), options)).message).toContain(
    "run() stalled at 5",
  );
});
