import { once } from "node:events";
import http from "node:http";
import net from "node:net";
import { describe, expect, test } from "vitest";
import { verifyHttpLimiter, verifyLimiter } from "@tickwise/testing/verify";
import { imitate } from "../../imitation/globals.js";
import { fail } from "../../support.js";
import { decider, limit as anchored } from "./http-servers.js";
import { inProduction } from "./in-production.js";
import { refusing, sliding } from "./planted.js";
import { brokenBy, failureOf } from "./verdicts.js";

const limit = { limit: 2, per: 1000 };
const quick = { excess: "refused", seed: 1, runs: 5 };
const right = (call) => refusing(call, sliding(2, 1000));

test("a server that create starts is closed after each run", async () => {
  const servers = [];
  const create = async (call) => {
    const server = net.createServer().listen(0, "127.0.0.1");
    await once(server, "listening");
    expect(servers.filter(({ listening }) => listening)).toEqual([]);
    servers.push(server);
    return Object.assign(right(call), {
      [Symbol.asyncDispose]: () => once(server.close(), "close"),
    });
  };
  await verifyLimiter(create, limit, quick);
  expect(servers.map(({ listening }) => listening)).toEqual(Array(5).fill(false));
});

describe("a pass warns", () => {
  const { verify } = inProduction["a counter in a store that may fail"];

  test("that services were not varied, unless the test says so", async () => {
    const emit = imitate(process, "emitWarning");
    await verify("sets the expiry in a second call", { runs: 3, vary: false });
    await verify(undefined, { runs: 3, vary: true });
    expect(emit).not.toHaveBeenCalled();
    await verify("sets the expiry in a second call", { runs: 3, vary: undefined });
    expect(emit.mock.calls).toEqual([
      [
        expect.stringMatching(/services were not varied[^]*vary: true[^]*in-production/),
        "TickwiseWarning",
      ],
    ]);
  });

  test("that vary had nothing to vary", async () => {
    const emit = imitate(process, "emitWarning");
    await verifyLimiter(right, limit, { ...quick, vary: { timerLateness: 5 } });
    expect(emit).not.toHaveBeenCalled();
    await verifyLimiter(right, limit, { ...quick, vary: true });
    expect(emit.mock.calls).toEqual([
      [expect.stringContaining("nothing to vary"), "TickwiseWarning"],
    ]);
  });
});

describe("a rejection that nothing handles", () => {
  test("is no fault if it is that of call, so the leak that it causes is what shows", async () => {
    const semaphore = (method) => (call) => {
      let last = Promise.resolve();
      return (id) => {
        const before = last;
        last = new Promise((release) => void before.then(() => call(id)[method](release)));
      };
    };
    const verdict = (method) =>
      brokenBy(verifyLimiter(semaphore(method), { concurrency: 1 }, { failures: true, runs: 5 }));
    expect([await verdict("finally"), await verdict("then")]).toEqual([[], ["lost"]]);
  });

  test("breaks `answer` if it is that of a service", async () => {
    const create = (call, scheduler) => {
      const [limited, log] = [
        right(call),
        scheduler.createService(() => {}, { error: new Error("down") }),
      ];
      return (id) => (void log(), limited(id));
    };
    const error = await failureOf(verifyLimiter(create, limit, { ...quick, vary: true, runs: 16 }));
    expect(error).toMatchObject({ broken: ["answer"], cause: new Error("down") });
    expect(error.message).toContain("Unhandled rejection");
  });
});

describe("behind Node's own server", () => {
  const options = { seed: 1, runs: 2, scheduler: { maxOrigins: 0 } };
  const listenerOf = (decide) => (request, response) => {
    const { status, headers } = decide(request.headers["x-api-key"]);
    response.writeEarlyHints({ link: "</a>; rel=preload" });
    response.writeHead(status, headers).end("body");
  };

  test("a right limiter passes, with its keys apart", async () => {
    const create = () => http.createServer(listenerOf(decider()));
    expect(await brokenBy(verifyHttpLimiter(create, anchored, { ...options, keys: 2 }))).toEqual(
      [],
    );
  });

  test.for([
    [
      "states another limit",
      listenerOf(decider("states another limit")),
      "had `X-RateLimit-Limit: 20`",
    ],
    [
      "sends a field twice",
      (_, to) => to.setHeader("Retry-After", ["1", "2"]).end(),
      "had `Retry-After: 1, 2`",
    ],
    ["hangs up", ({ socket }) => socket.destroy(), "The server closed the connection."],
    [
      "rejects after its response",
      async (_, to) => fail(new Error(`bug ${to.end().statusCode}`)),
      "It threw Error: bug 200",
    ],
  ])("a listener that $0 fails", async ([, listener, words]) => {
    const search = verifyHttpLimiter(() => listener, anchored, {
      ...options,
      runs: 1,
      except: ["limit", "refusal"],
    });
    expect((await failureOf(search)).message).toContain(words);
  });
});
