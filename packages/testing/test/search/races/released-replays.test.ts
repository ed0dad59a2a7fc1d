// Every replay, sentence and run number here is what the first release printed for these bodies.
import { merge, mergeMap } from "rxjs";
import { expect, test } from "vitest";
import { N, sleep } from "../../support.js";
import { failure, firstLine } from "./support.js";

const cases = [
  {
    body: (scheduler) => {
      const keys = scheduler.createHotObservable(N(210, "a"), N(230, "ab"));
      const search = (query) => scheduler.createColdObservable(N(50, query));
      return scheduler.startScheduler(() => keys.pipe(mergeMap(search))).values.at(-1) === "ab";
    },
    lateness: 50,
    replay: "v1:c1.1.0+21",
    words: "the first cold source's record at +50 arrives 21 ms late",
    foundIn: 13,
  },
  {
    body: (scheduler) => {
      const sources = ["a", "b"].map((value) => scheduler.createHotObservable(N(300, value)));
      return scheduler.startScheduler(() => merge(...sources)).values[0] === "a";
    },
    lateness: 0,
    replay: "v1:h2.1.0>h1.1.0",
    words: "the second hot source's record at 300 goes before the first hot source's record at 300",
    foundIn: 2,
  },
  {
    body: (scheduler) =>
      Promise.race([sleep(100, false), scheduler.createResolvedPromise(80, true)]),
    lateness: 25,
    replay: "v1:p1.1.0+20",
    words: "the first promise due at 80 arrives 20 ms late",
    foundIn: 12,
  },
  {
    body: (scheduler) => {
      const reply = scheduler.createColdObservable(N(10, 1));
      return scheduler.startScheduler(() => merge(reply, reply)).messages[0].time < 215.25;
    },
    lateness: 5.5,
    replay: "v1:c1.1.0+5.5,c1.2.0+5.5",
    words:
      "the first cold source's record at +10 arrives 5.5 ms late and the first cold source's record at +10 (subscription 2) arrives 5.5 ms late",
    foundIn: 79,
  },
];

test.for(cases)("$replay keeps its meaning", async ({ body, replay, words }) => {
  expect(firstLine(await failure(body, { replay }))).toBe(`The test fails when ${words}.`);
});

test.for(cases)("a seed finds $replay in the same run", async (stored) => {
  const { message } = await failure(stored.body, { lateness: stored.lateness, seed: 2 });
  expect(message).toContain(`"${stored.replay}" }. It was found in run ${stored.foundIn} of`);
});
