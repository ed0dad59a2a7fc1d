import { expect, test } from "vitest";
import { AssertionError } from "@tickwise/testing";
import { explore } from "@tickwise/testing/verify";
import { fail, sleep } from "../../support.js";
import { failure, firstLine, resultsOf } from "./support.js";

const error = new Error("reset");

const oneCall = (options) => async (scheduler) => {
  const worked = [];
  const save = scheduler.createService(() => void worked.push(scheduler.clock), options);
  const failed = await save
    .named("save")()
    .catch((reason) => reason);
  return { worked, failed, end: scheduler.clock };
};

test("a call takes any latency in its range, and does its work once, at any moment within it", async () => {
  const runs = await resultsOf(oneCall({ latency: [2, 4] }));
  const seen = new Set(runs.map(({ worked, end, failed }) => failed ?? `${worked.join()}/${end}`));
  const possible = [2, 3, 4].flatMap((end) =>
    Array.from({ length: end + 1 }, (_, work) => `${work}/${end}`),
  );
  expect(seen).toEqual(new Set(possible));
});

test("with an error, a call may fail before or after its work", async () => {
  const runs = await resultsOf(oneCall({ latency: 5, error }));
  const seen = new Set(runs.map(({ worked, failed }) => `${worked.length} ${failed === error}`));
  expect(seen).toEqual(new Set(["1 false", "0 true", "1 true"]));
});

test("early work that fails is heard of only with the answer", async () => {
  const body = async (scheduler) => {
    const save = scheduler.createService(async () => fail(error), { latency: 10 });
    return [await save().catch((reason) => reason), scheduler.clock];
  };
  expect(await resultsOf(body, { replay: "v1:s1.1:early+8" })).toEqual([[error, 10]]);
});

test("answers are aimed around another event, however wide the range", async () => {
  const runs = await resultsOf(async (scheduler) => {
    let isAfter = false;
    const answer = scheduler.createService(() => {}, { latency: [1, 1e6] })();
    void sleep(400)
      .then(() => sleep(377))
      .then(() => (isAfter = true));
    const result = answer.then(() => `${scheduler.clock} ${isAfter ? "after" : "before"}`);
    await sleep(1000);
    return result;
  });
  expect(runs).toEqual(
    expect.arrayContaining(["776 before", "777 before", "777 after", "778 after", "1000000 after"]),
  );
});

test("answers may come in the very reverse of the order of their calls", async () => {
  const body = async (scheduler) => {
    const [echo, answers] = [scheduler.createService((id) => id, { latency: [10, 100] }), []];
    const ask = (id) => sleep(1 + 20 * id).then(async () => answers.push(await echo(id)));
    await Promise.all([0, 1, 2, 3].map(ask));
    return answers.join() !== "3,2,1,0";
  };
  expect((await failure(body)).replay).toBe("v1:s1.1+63,s1.2+42,s1.3+21");
});

test.for([
  ["s1.1+91,s1.1:early+91", "takes 101 ms, and its work is done at 10"],
  ["s1.1+500", "takes 200 ms"],
  ["s1.1:fails-before", "fails before its work is done"],
  ["s1.1+5,s1.1:fails-after", "takes 15 ms and fails after its work is done"],
  ["s1.1:last", "takes 10 ms and answers after all else that is due at 10"],
  [
    "s1.1:early+4,s1.1:work-first",
    "takes 10 ms, and its work is done ahead of all else that is due at 6",
  ],
])("%s is told as: %s", async ([changes, words]) => {
  const body = (scheduler) => oneCall({ latency: [10, 200], error })(scheduler).then(() => false);
  expect(firstLine(await failure(body, { replay: `v1:${changes}` }))).toBe(
    `The test fails when the first call of save ${words}.`,
  );
});

test("a failure has the service on its timeline, with early work and failed calls", async () => {
  const body = async (scheduler) => {
    const save = scheduler.createService((row) => row, { latency: [10, 200], error }).named("save");
    await save("a");
    await save("b");
  };
  const found = await failure(body, { replay: "v1:s1.1+40,s1.1:early+30,s1.2:fails-after" });
  expect(found).toBeInstanceOf(AssertionError);
  expect(found.cause).toBe(error);
  expect(found.message).toMatchInlineSnapshot(`
    "The test fails when all of these happen:
      - the first call of save takes 50 ms, and its work is done at 20
      - the second call of save fails after its work is done

    reset

          0         10        20        30        40        50        60
          +---------+---------+---------+---------+---------+---------+
    save  o                   o                             o         x
          ("a")@0             "work"@20                     ("b")@50  Error("reset")@60
          [=================================================]
                                                            [=========]

    To repeat it, pass { replay: "v1:s1.1+40,s1.1:early+30,s1.2:fails-after" }."
  `);
});

test("a replay that has a service fail is refused if the service cannot", async () => {
  await expect(explore(oneCall({}), { replay: "v1:s1.1:fails-after" })).rejects.toThrow(
    "None of its changes applies",
  );
});
