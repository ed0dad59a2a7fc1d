import { once } from "node:events";
import http from "node:http";
import http2 from "node:http2";
import net from "node:net";
import { JSDOM } from "jsdom";
import { Agent, fetch as undiciFetch } from "undici";
import { describe, expect, test } from "vitest";
import { assertNoLeaks } from "@tickwise/testing";
import { test as fixtureTest } from "@tickwise/testing/vitest";
import { failureOf, sleep } from "../support.js";
import { listen } from "./servers.js";
import { patient, raced } from "./support.js";

const realTimeout = setTimeout;
const urlOf = async (server) => `http://127.0.0.1:${await listen(server)}/`;
const answering = () => http.createServer((_, response) => response.end("ok"));
const idleSocket = async (serve?) =>
  net.connect(await listen(net.createServer(serve)), "127.0.0.1");

describe("socket.setTimeout", () => {
  test("fires on virtual time, counting from the last traffic, and again after more", async () => {
    const times = [];
    await raced(async (scheduler) => {
      const socket = await idleSocket((peer) => setTimeout(() => peer.write("x"), 1000));
      socket
        .resume()
        .setTimeout(30_000)
        .on("timeout", () => times.push(scheduler.clock));
      await once(socket, "timeout");
      socket.write("y");
      await once(socket, "timeout");
    }, 100_000);
    expect(times).toEqual([31_000, 61_000]);
  });

  test("moves a clock that has nothing else queued, and can be called off", async () => {
    const scheduler = patient();
    await scheduler.run(async () => {
      const socket = (await idleSocket()).setTimeout(10).setTimeout(0).setTimeout(30_000);
      await once(socket, "timeout");
    });
    expect(scheduler.clock).toBe(30_000);
  });

  test("does not fire just because the machine is slow", async () => {
    const outcome = await raced(async () => {
      const socket = (await idleSocket()).setTimeout(5);
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 20);
      await once(socket, "timeout");
    });
    expect(outcome).toEqual([undefined, 5]);
  });

  test("fires on real time while the clock is held, is not driven, or is gone", async () => {
    const timeOut = async () => (await once((await idleSocket()).setTimeout(5), "timeout"))[0];
    expect(await raced((scheduler) => scheduler.hold(timeOut()))).toEqual([undefined, 0]);

    const scheduler = patient();
    const installation = scheduler.install();
    await timeOut();
    const socket = (await idleSocket()).setTimeout(5);
    installation.uninstall();
    expect(scheduler.pending()).toEqual([]);
    await once(socket, "timeout");
    expect(scheduler.clock).toBe(0);
  });
});

test("a server's housekeeping does not move the clock while the body waits for a real timer", async () => {
  const scheduler = patient();
  await scheduler.run(async () => {
    await (await fetch(await urlOf(answering()))).text();
    await new Promise((resolve) => realTimeout(resolve, 30));
  });
  expect(scheduler.clock).toBe(0);
});

describe("the Date header", () => {
  const start = "2030-01-01T00:00Z";

  test("follows the server's clock, unless it is stated or turned off", async () => {
    const handlers = {
      "/": (response) => response.end(),
      "/stated": (response) => response.writeHead(200, { Date: "mine" }).end(),
      "/set": (response) => response.setHeader("Date", "set").end(),
      "/off": (response) => Object.assign(response, { sendDate: false }).end(),
    };
    const dates = await patient({ start }).run(async () => {
      const url = await urlOf(
        http.createServer((request, response) => handlers[request.url](response)),
      );
      await sleep(86_400_000);
      const get = async (path) => (await fetch(new URL(path, url))).headers.get("date");
      return Promise.all(Object.keys(handlers).map(get));
    });
    expect(dates).toEqual(["Wed, 02 Jan 2030 00:00:00 GMT", "mine", "set", null]);
  });

  test("does so over HTTP/2", async () => {
    const headers = await patient({ start }).run(async () => {
      const session = http2.connect(
        await urlOf(http2.createServer((_, response) => response.end())),
      );
      const [first] = await once(session.request().end().resume(), "response");
      session.close();
      return first;
    });
    expect(headers.date).toBe("Tue, 01 Jan 2030 00:00:00 GMT");
  });
});

const nodesAgent = (version) => globalThis[Symbol.for(`undici.globalDispatcher.${version}`)];

describe.for([
  ["Node's fetch", fetch, () => (nodesAgent(2) ?? nodesAgent(1)).constructor],
  ["undici's fetch", undiciFetch, () => Agent],
])("%s", ([, get, agentClass]) => {
  const silence = async (headersTimeout) => {
    const dispatcher = new (agentClass())({ headersTimeout });
    return (await get(await urlOf(http.createServer()), { dispatcher }).catch((error) => error))
      .cause.code;
  };

  fixtureTest("leaves no leak when it is held under the fixture", async ({ scheduler }) => {
    const response = await scheduler.hold(get(await urlOf(answering())));
    expect(await scheduler.hold(response.text())).toBe("ok");
    assertNoLeaks(scheduler);
  });

  test("still times out on real time afterwards", async () => {
    await raced(async () => (await get(await urlOf(answering()))).text());
    expect(await silence(1100)).toBe("UND_ERR_HEADERS_TIMEOUT");
  });

  test("times out on each later test's clock, within its own tick of a second", async () => {
    for (const _ of [1, 2]) {
      const [code, clock] = await raced(() => silence(120_000), 200_000);
      expect(code).toBe("UND_ERR_HEADERS_TIMEOUT");
      expect(Math.abs(clock - 120_000)).toBeLessThan(1000);
    }
  });

  test("is not timed out by another test's clock", async () => {
    const server = http.createServer();
    const answer = get(await urlOf(server)).then((response) => response.text());
    const [, response] = await once(server, "request");
    await raced(async () => {
      await (await get(await urlOf(answering()))).text();
      await sleep(3_600_000);
    }, 7_200_000);
    response.end("in time");
    expect(await answer).toBe("in time");
  });
});

describe("jsdom", () => {
  const open = () =>
    new JSDOM("<input>", { pretendToBeVisual: true, url: "http://localhost" }).window;

  test("has a frame loop that follows the clock, and goes on afterwards", async () => {
    const window = open();
    const frame = () => new Promise((resolve) => window.requestAnimationFrame(resolve));
    const scheduler = patient();
    const [later] = await scheduler.run(async () => {
      await frame();
      return [frame()];
    });
    expect(Math.floor(scheduler.clock)).toBe(16);
    assertNoLeaks(scheduler);
    await later;
  });

  test("sets timers of its own that are no leak, but a page's timer is one", () => {
    const [window, scheduler] = [open(), patient()];
    using _ = scheduler.install();
    window.history.pushState(null, "", "/next");
    window.history.back();
    window.localStorage.setItem("a", "b");
    window.document.querySelector("input").focus();
    assertNoLeaks(scheduler);
    window.setTimeout(() => {}, 30_000);
    expect(failureOf(() => assertNoLeaks(scheduler))).toContain("Found 1 leak");
  });
});
