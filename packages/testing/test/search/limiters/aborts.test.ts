import { expect, test } from "vitest";
import { verifyLimiter } from "@tickwise/testing/verify";
import { brokenBy } from "./verdicts.js";

/** Runs one call at a time, and takes a request out of its queue when that aborts. */
const oneAtATime = (fault) => (call) => {
  const queue = [];
  let isBusy = false;
  function next() {
    if (isBusy || queue.length === 0) return;
    isBusy = true;
    const { id, resolve } = queue.shift();
    resolve(call(id).finally(() => ((isBusy = false), next())));
  }
  return (id, { signal }) =>
    new Promise((resolve, reject) => {
      const job = { id, resolve };
      queue.push(job);
      signal.addEventListener("abort", () => {
        if (!queue.includes(job) && fault !== "takes out another request") return;
        queue.splice(queue.indexOf(job), 1);
        if (fault !== "does not tell the caller") reject(signal.reason);
      });
      next();
    });
};

test.for([
  ["is right", []],
  ["takes out another request", ["lost"]],
  ["does not tell the caller", ["answer"]],
])("a queue that on an abort %s breaks %j", async ([fault, laws]) => {
  const options = { aborts: true, seed: 1, runs: 10 };
  expect(await brokenBy(verifyLimiter(oneAtATime(fault), { concurrency: 1 }, options))).toEqual(
    laws,
  );
});
