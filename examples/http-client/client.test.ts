import { once } from "node:events";
import { createServer } from "node:http";
import { expect, onTestFinished, test } from "vitest";
import { useVirtualTime } from "@tickwise/testing/vitest";
import { getText } from "./client.js";

const time = useVirtualTime();

/** A real server that treats each request as the next of `handlers` says, and notes when it came. */
async function serve(...handlers) {
  const arrivals = [];
  const server = createServer((_, response) =>
    handlers[arrivals.push(time.scheduler.clock) - 1](response),
  );
  await once(server.listen(0, "127.0.0.1"), "listening");
  onTestFinished(() => server.close().closeAllConnections());
  return { url: `http://127.0.0.1:${server.address().port}/`, arrivals };
}

const busy = (response) => response.writeHead(503).end();
const reset = (response) => response.socket.resetAndDestroy();
const silent = () => {};
const after = (ms) => (response) => setTimeout(() => response.end("hello"), ms);

test("it backs off after an error, a reset and a timeout, and then gets its answer", async () => {
  const { url, arrivals } = await serve(busy, reset, silent, after(4999));
  expect(await getText(url)).toBe("hello");
  expect([arrivals, time.scheduler.clock]).toEqual([[0, 1000, 3000, 12_000], 16_999]);
});

test("it gives up with the last error", async () => {
  const { url, arrivals } = await serve(silent, silent);
  await expect(getText(url, { attempts: 2 })).rejects.toMatchObject({ name: "TimeoutError" });
  expect([arrivals, time.scheduler.clock]).toEqual([[0, 6000], 11_000]);
});
