import { once } from "node:events";
import { readFile } from "node:fs/promises";
import { createServer } from "node:http";
import { expect, onTestFinished, test } from "vitest";
import { assertBackoff, TestScheduler } from "@tickwise/testing";
import { sleep } from "../support.js";

test("a held file read wins a race with a 5000 ms timeout, at 0", async () => {
  const scheduler = new TestScheduler({ stallTimeout: Infinity });
  const read = () => scheduler.hold(readFile(new URL(import.meta.url), "utf8"));
  expect(await scheduler.run(() => Promise.race([read(), sleep(5000, "timed out")]))).toContain(
    "a held file read",
  );
  expect(scheduler.clock).toBe(0);
});

test("a real HTTP server is called through hold, between virtual back-off waits", async () => {
  let requests = 0;
  const server = createServer((_, response) =>
    response.writeHead(++requests < 4 ? 503 : 200).end("ok"),
  );
  await once(server.listen(0, "127.0.0.1"), "listening");
  onTestFinished(() => server.close().closeAllConnections());

  const scheduler = new TestScheduler({ stallTimeout: Infinity });
  const url = `http://127.0.0.1:${server.address().port}/`;
  const get = scheduler.spy(() =>
    scheduler.hold(fetch(url).then(async (response) => [response.ok, await response.text()])),
  );
  const body = await scheduler.run(async () => {
    for (let wait = 60_000; ; wait *= 2) {
      const [ok, text] = await get();
      if (ok) return text;
      await sleep(wait);
    }
  });
  expect([body, get.calls.length, scheduler.clock]).toEqual(["ok", 4, 420_000]);
  assertBackoff(get, { initial: 60_000, factor: 2 });
});
