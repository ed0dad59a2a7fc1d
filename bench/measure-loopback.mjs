// Times 200 loopback requests with back-off between them, on one kind of time, and prints JSON.
import { once } from "node:events";
import { createServer, get } from "node:http";
import { text } from "node:stream/consumers";
import FakeTimers from "@sinonjs/fake-timers";
import { TestScheduler } from "@tickwise/testing";

const REQUESTS = 200;
const now = performance.now.bind(performance);
const backOff = (index) => 10 * 2 ** (index % 4);

/** Returns how many requests were answered within their timeout of five seconds. */
async function requests() {
  const server = createServer((_, response) => response.end("ok"));
  await once(server.listen(0, "127.0.0.1"), "listening");
  const url = `http://127.0.0.1:${server.address().port}/`;
  let answered = 0;
  for (let index = 0; index < REQUESTS; index++) {
    const request = get(url);
    const timeout = setTimeout(() => request.destroy(new Error("timed out")), 5000);
    answered += await once(request, "response").then(
      async ([response]) => Number((await text(response).catch(String)) === "ok"),
      () => 0,
    );
    clearTimeout(timeout);
    await new Promise((resolve) => setTimeout(resolve, backOff(index)));
  }
  server.close().closeAllConnections();
  return answered;
}

const kinds = {
  tickwise: () => new TestScheduler().run(requests),
  real: requests,
  nextAsync() {
    const clock = FakeTimers.install({ toNotFake: ["nextTick", "queueMicrotask"] });
    clock.setTickMode({ mode: "nextAsync" });
    return requests().finally(() => clock.uninstall());
  },
};

const started = now();
const answered = await kinds[process.argv[2]]();
console.log(JSON.stringify({ ms: now() - started, answered }));
