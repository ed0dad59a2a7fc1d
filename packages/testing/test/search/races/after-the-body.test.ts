import { expect, test } from "vitest";
import { explore } from "@tickwise/testing/fast-check";
import { fail, N, sleep } from "../../support.js";
import { failure } from "./support.js";

test.for([
  ["nothing handles", (save) => void save()],
  ["is caught", (save) => void save().catch(() => {})],
])("a write after close is found in a call that %s", async ([, start]) => {
  const body = async (scheduler) => {
    let isClosed = false;
    start(scheduler.createService(() => expect(isClosed).toBe(false)).named("save"));
    await sleep(50);
    isClosed = true;
  };
  const { message, replay } = await failure(body);
  expect(message).toContain("That is from the first call of save, in flight when the body ended.");
  expect(replay).toBe("v1:s1.1+50");
  expect(await failure(body, { replay })).toMatchObject({ replay });
});

test("a call that follows from one in flight finishes too", async () => {
  const { message } = await failure((scheduler) => {
    const write = scheduler.createService(() => sleep(5).then(() => expect(1).toBe(2)));
    void scheduler
      .createService(() => {})()
      .then(write.named("write"));
  });
  expect(message).toContain("the first call of write, in flight");
});

const poll = async (call) => {
  for (;;) await call();
};

test.for([
  [
    "loses to a timeout",
    (s) =>
      Promise.race([
        s.createService(() => fail(new Error("aborted")), { latency: [20, 90] })(),
        sleep(10),
      ]),
  ],
  ["may fail", (s) => void s.createService(() => {}, { error: new Error("reset") })()],
  ["never answers", (s) => void s.createService(() => new Promise(() => {}))()],
  [
    "never answers, beside a heartbeat",
    (s) => void (setInterval(() => {}, 1), s.createService(() => new Promise(() => {}))()),
  ],
  ["is made again and again", (s) => void poll(s.createService(() => {}))],
  ["is held up by real work", (s) => void s.createService(() => s.hold(new Promise(() => {})))()],
])("a body passes that abandons a call which %s", async ([, body]) => {
  await expect(explore(body, { seed: 1, runs: 20 })).resolves.toBeUndefined();
});

test("a check in a subscriber that was left sees the last of many records", async () => {
  const records = Array.from({ length: 150 }, (_, index) => N(index + 1, index));
  const { message } = await failure((scheduler) => {
    scheduler.createHotObservable(records).subscribe((value) => expect(value).toBeLessThan(149));
  });
  expect(message).toContain("still queued when the body ended");
});
