// What takes Node's view of promises.
import * as rx from "rxjs";
import { expect, test } from "vitest";
import { virtualTime } from "@tickwise/testing/internal/runners";
import { explore, verifyOperator } from "@tickwise/testing/verify";
import { sleep } from "../../support.js";

const QUICK = { seed: 1, runs: 12 };

test.for([
  () => rx.concatMap((n) => sleep(10, n)),
  ({ callback }) => rx.switchMap(callback(async (n) => (await sleep(10), sleep(20, n)))),
])("a timer that settles a promise is no fault of teardown (%#)", (make) =>
  verifyOperator(make, QUICK),
);

test("a callback that such a promise calls after the end is", async () => {
  const make = ({ callback }) => rx.concatMap((n) => sleep(10, n).then(callback(String)));
  await expect(verifyOperator(make, QUICK)).rejects.toThrow(
    "After the subscriber had left at 2, a callback was called at 11.",
  );
});

test("a rejection that nothing handles breaks callbackErrors, and not the test run", async () => {
  const make = ({ callback }) => rx.tap(callback(async () => {}));
  await expect(verifyOperator(make, QUICK)).rejects.toMatchObject({
    broken: ["callbackErrors"],
    message: expect.stringContaining("reached no subscriber, and was thrown as an uncaught error"),
  });
});

test.for([
  ["verifyOperator", () => verifyOperator(() => rx.identity, QUICK)],
  ["explore", () => explore(() => Math.random(), { runs: 5 })],
])("%s fails a test that does not await it", async ([name, search]) => {
  const time = virtualTime({})[1]();
  const running = search();
  await expect(time.finish(true)).rejects.toThrow(
    `The test ended while ${name}() was still going, so whatever that would have checked was not.`,
  );
  await running;
});
