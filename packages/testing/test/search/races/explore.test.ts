import { merge } from "rxjs";
import { describe, expect, test, vi } from "vitest";
import { AssertionError, assertMessages, TestScheduler } from "@tickwise/testing";
import { explore, ExploreError } from "@tickwise/testing/verify";
import { C, fail, N, sleep } from "../../support.js";
import { cheapScheduler, seeds, underEach } from "../seeds.js";
import { races } from "./races.js";
import { failure, firstLine } from "./support.js";

const stale = races["stale response"].body;

describe.for(Object.keys(races))("%s", (name) => {
  const { body, lateness } = races[name];
  const options = { lateness, scheduler: cheapScheduler };

  test("passes as written, and is found and shrunk to one change for 20 seeds out of 20", async () => {
    await new TestScheduler().run(body(false));
    for (const seed of seeds) {
      const { replay, cause } = await failure(body(false), { ...options, seed });
      expect([replay, cause.name]).toEqual([
        expect.stringMatching(/^v1:[^,]+\d$/),
        "AssertionError",
      ]);
      expect(await failure(body(false), { replay })).toMatchObject({ replay });
    }
  });

  test("never fails once it is fixed", async () => {
    await underEach(seeds, (seed) =>
      expect(explore(body(true), { ...options, seed })).resolves.toBeUndefined(),
    );
  });
});

test("a failure gives the change in words, the assertion's message, the timeline and the replay", async () => {
  const error = await failure(
    (scheduler) => {
      const reply = scheduler.createColdObservable(N(50, "late?"));
      if (scheduler.startScheduler(() => reply).messages[0].time > 270)
        assertMessages([C(1)], [C(2)]);
    },
    { lateness: 100 },
  );
  expect(error.message).toMatchInlineSnapshot(`
    "The test fails when the first cold source's record at +50 arrives 21 ms late.

    Messages differ at record 1 of 1: completes 1 ms early.

       time  expected      actual
    +     1                complete
    -     2  complete

                 200            400            600            800            1000
                 +--------------+--------------+--------------+--------------+
    cold source       o
                      "late?"@271
                 [===========================================================]
    observer          o
                      "late?"@271

    To repeat it, pass { replay: "v1:c1.1.0+21" }. It was found in run 4 of seed 1."
  `);
  expect(error).toBeInstanceOf(ExploreError);
  expect(error).toMatchObject({ replay: "v1:c1.1.0+21", actual: [C(1)], expected: [C(2)] });
  expect(/^\s+at .*/m.exec(error.stack)[0]).toContain("explore.test.ts");
});

test("ties, promises and several changes are told in words", async () => {
  expect(firstLine(await failure(races["a tie between two sources"].body(false), {}))).toBe(
    'The test fails when the "request" source\'s record at 300 goes before the "token" source\'s record at 300.',
  );
  expect(
    firstLine(await failure(races["timeout against result"].body(false), { lateness: 25 })),
  ).toBe("The test fails when the first promise due at 80 arrives 20 ms late.");
  const allLate = (count) => (scheduler) => {
    const reply = scheduler.createColdObservable(N(10, 1));
    return (
      scheduler.startScheduler(() => merge(...Array(count).fill(reply))).messages[0].time === 210
    );
  };
  expect(firstLine(await failure(allLate(2), { lateness: 5 }))).toMatch(
    /1 ms late and .* at \+10 \(subscription 2\) arrives 1 ms late\.$/,
  );
  expect((await failure(allLate(3), { lateness: 5 })).message).toMatch(
    /^The test fails when all of these happen:\n( {2}- .*\n){3}\nThe body returned false\./,
  );
});

test("the first run varies nothing, and a failure there says so", async () => {
  const error = await failure(() => fail("a string"), { lateness: 50 });
  expect(error.message).toBe(
    'The test fails as written, with no timing varied.\n\nThe body threw "a string".\n\nTo repeat it, pass { replay: "v1:as-written" }. It was found in run 1 of seed 1.',
  );
  expect(await failure(() => false, { replay: error.replay })).toBeInstanceOf(ExploreError);
});

async function schedules(options) {
  const seen = [];
  await explore((scheduler) => {
    const log = [];
    const note = (name) => log.push([name, scheduler.clock]);
    merge(
      scheduler.createHotObservable(N(10, "a1"), N(10, "a2"), N(12, "a3")),
      scheduler.createHotObservable(N(10, "b")),
    ).subscribe(note);
    for (const name of ["t1", "t2"]) setTimeout(note, 10, name);
    scheduler.start();
    seen.push(log);
  }, options);
  return seen;
}

test("only the outside world varies: each source keeps its order, and timers their times", async () => {
  const seen = await schedules({ lateness: 4, seed: 1 });
  expect(seen).toHaveLength(200);
  for (const log of seen) {
    expect(log.map(([name]) => name).filter((name) => name[0] === "a")).toEqual(["a1", "a2", "a3"]);
    expect(log.filter(([name]) => name[0] === "t")).toEqual([
      ["t1", 10],
      ["t2", 10],
    ]);
  }
  expect(new Set(seen.map((log) => log.find(([name]) => name === "b")[1]))).toEqual(
    new Set([10, 11, 12, 13, 14]),
  );
});

test("a seed gives the same runs on any machine, and another seed gives others", async () => {
  const orders = async (seed) =>
    (await schedules({ lateness: 4, seed, runs: 4 })).map((log) =>
      log.map((entry) => entry.join("@")).join(" "),
    );
  expect(await orders(42)).toMatchInlineSnapshot(`
    [
      "a1@10 a2@10 b@10 t1@10 t2@10 a3@12",
      "a1@10 a2@10 b@10 t1@10 t2@10 a3@12",
      "b@10 t1@10 t2@10 a1@14 a2@14 a3@14",
      "a1@10 t1@10 t2@10 a2@11 a3@12 b@14",
    ]
  `);
  expect(await orders(43)).not.toEqual(await orders(42));
});

test("a stored replay value keeps its meaning, and passes once the race is fixed", async () => {
  expect(firstLine(await failure(stale(false), { replay: " v1:c1.1.0+21\n" }))).toBe(
    "The test fails when the first cold source's record at +50 arrives 21 ms late.",
  );
  await explore(stale(false), { replay: "v1:c1.1.0+19.5" });
  await explore(stale(true), { replay: "v1:c1.1.0+21" });
  await expect(explore(stale(false), { replay: "v1:p9.1.0+21" })).rejects.toThrow(
    "None of its changes applies",
  );
});

test.for([
  "",
  "v1:",
  "c1.1.0+21",
  "v2:c1.1.0+21",
  "v1:c1.1.0",
  "v1:c1.1.0+0",
  "v1:c1.1.0+2,",
  "v1:c1.1.0+2,c1.1.0+3",
  "v1:s1.1",
  "v1:s1.1:fails-after+2",
  "v1:s1.1:first,s1.1:last",
  "v1:s1.1:fails-before,s1.1:fails-after",
  "v1:t50.1:last",
  "v1:random+1.5",
  "v1:random+4294967296",
  21,
])("the replay %j is refused before the body runs", async (replay) => {
  const body = vi.fn();
  await expect(explore(body, { replay })).rejects.toThrow(
    /^replay must be a value that explore reported/,
  );
  expect(body).not.toHaveBeenCalled();
});

test.for([
  [{ runs: 0 }, "runs must be"],
  [{ lateness: -1 }, "lateness must be"],
  [{ timerLateness: Infinity }, "timerLateness must be"],
  [{ allowEmpty: 1 }, "allowEmpty must be"],
  [{ seed: 0.5 }, "seed must be"],
  [{ scheduler: { zeroDelay: -1 } }, "zeroDelay must be"],
])("%o is refused", async ([options, message]) => {
  expect(firstLine(await failure(() => {}, options))).toMatch(new RegExp(`^${message}`));
});

test("a body with nothing to vary fails and says what to add, unless that is allowed", async () => {
  const body = (scheduler) => sleep(10).then(scheduler.spy());
  const error = await failure(body, { lateness: 5, runs: 3 });
  expect(error).toBeInstanceOf(AssertionError);
  expect(error.message).toMatch(/nothing to vary[^]*createService[^]*timerLateness[^]*allowEmpty/);
  await explore(body, { allowEmpty: true, runs: 3 });
  await explore(body, { timerLateness: 5, runs: 3 });
  await explore(body, { replay: "v1:as-written" });
  await explore(() => Math.random(), { runs: 3 });
  await explore((scheduler) => scheduler.createService(() => {})(), { runs: 3 });
});
