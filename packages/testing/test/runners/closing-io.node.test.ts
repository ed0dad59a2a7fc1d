// What a test has only begun to close when it ends.
import { once } from "node:events";
import { stat } from "node:fs";
import { expect, test } from "vitest";
import { WebSocket, WebSocketServer } from "ws";
import { virtualTime } from "@tickwise/testing/internal/runners";

/** Runs `body` as useVirtualTime runs a test. Gives the clock at its end. */
async function inTest(body) {
  const time = virtualTime({ ioLinger: 6000 })[1]();
  await body();
  await time.finish(true);
  return time.scheduler.clock;
}

test("the timer that guards the closing of a WebSocket is no leak", async () => {
  const clock = await inTest(async () => {
    const server = new WebSocketServer({ port: 0, host: "127.0.0.1" });
    await once(server, "listening");
    const client = new WebSocket(`ws://127.0.0.1:${server.address().port}`);
    await once(client, "open");
    client.close();
    server.close();
  });
  expect(clock).toBe(0);
});

test("a timer that the last real work does not clear is a leak, and never fires", async () => {
  const leaking = inTest(() => {
    const guard = setTimeout(() => {}, 1000);
    setTimeout(function forgotten() {}, 1);
    stat(".", () => clearTimeout(guard));
  });
  await expect(leaking).rejects.toThrow(/^Found 1 leak at 0.*"forgotten"/s);
});
