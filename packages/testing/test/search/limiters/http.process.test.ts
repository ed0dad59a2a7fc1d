import { once } from "node:events";
import http from "node:http";
import { describe, expect, test } from "vitest";
import { verifyHttpLimiter } from "@tickwise/testing/verify";
import { fail, sleep } from "../../support.js";
import { appOf, decider, limit, styles } from "./http-servers.js";
import { brokenBy, failureOf, wordsOf } from "./verdicts.js";

const quick = { seed: 1, runs: 15 };
const verify = (create, options?, limits = limit) =>
  verifyHttpLimiter(create, limits, { ...quick, ...options });
/** @param before Is awaited between the decision and the response. */
const listenerOf = (decide, before?) => async (request, response) => {
  const { status, headers } = decide(request.headers["x-api-key"]);
  await before?.(response);
  response.writeHead(status, headers).end("body");
};

test("a Retry-After that is rounded down is shown with the request that obeyed it", async () => {
  const create = () => listenerOf(decider("rounds Retry-After down"));
  expect((await wordsOf(verify(create, { runs: 40 }))).slice(0, 2)).toMatchInlineSnapshot(`
    [
      "The limiter breaks its contract with 4 requests: 1 at 0, 2 at 1, 1 at 9001.",
      "Untrue header: the response to request 3, made at 1, had \`Retry-After: 9\`, but a request that waited that long, until 9001, was refused.",
    ]
  `);
});

test.for(Object.entries(styles))(
  "the reset in the style $0 is read, and held to the second",
  async ([, style]) => {
    const verdict = (skew) => brokenBy(verify(() => appOf(decider(undefined, style, skew))));
    expect([await verdict(0), await verdict(-1000), await verdict(2000)]).toEqual([
      [],
      ["headers"],
      ["headers"],
    ]);
  },
);

test("a reset may be the time at which a bucket is full again", async () => {
  const create = () => {
    let fullAt = 0;
    return appOf(() => {
      const next = Math.max(fullAt, Date.now()) + 5000;
      const fits = next - Date.now() <= 15_000;
      if (fits) fullAt = next;
      const headers = { "RateLimit-Reset": Math.ceil((fullAt - Date.now()) / 1000) };
      return { status: fits ? 201 : 429, headers };
    });
  };
  expect(await brokenBy(verify(create, {}, { capacity: 3, refill: 1, per: 5000 }))).toEqual([]);
});

describe.for([
  ["a listener", (decide) => listenerOf(decide)],
  ["a server", (decide) => http.createServer(listenerOf(decide))],
  ["two instances", (decide) => [listenerOf(decide), appOf(decide)]],
  ["a slow handler", (decide) => listenerOf(decide, () => sleep(Math.random() * 300))],
  [
    "early hints",
    (decide) => listenerOf(decide, (to) => to.writeEarlyHints({ link: "</a>; rel=preload" })),
  ],
])("$0", ([, make]) => {
  test("passes when it is right, and fails when it is not", async () => {
    expect(await failureOf(verify(() => make(decider()), { keys: 2 }))).toBeUndefined();
    const stricter = { ...limit, limit: 1 };
    const options = { runs: 2, except: ["headers"] };
    expect(await brokenBy(verify(() => make(decider()), options, stricter))).toEqual(["limit"]);
  });
});

test("requests of one instant arrive in tasks of their own, and still overlap", async () => {
  const counting = (pause) => () => {
    const decide = decider();
    let last;
    return async (_, response) => {
      last = decide();
      await pause();
      response.writeHead(last.status).end();
    };
  };
  expect(await brokenBy(verify(counting(async () => {})))).toEqual([]);
  expect(
    await brokenBy(
      verify(
        counting(() => new Promise(setImmediate)),
        { runs: 2 },
      ),
    ),
  ).toEqual(["refusal"]);
});

test("request says how a key and a weight are sent", async () => {
  const seen = new Set();
  const create = () => {
    const decide = decider();
    return ({ method, url, headers, socket }, response) => {
      seen.add(`${method} ${url} ${headers.cost} ${socket.remoteAddress}`);
      const reply = decide(url, Number(headers.cost));
      response.writeHead(reply.status, reply.headers).end();
    };
  };
  const request = ({ key, weight }) => ({
    method: "post",
    path: `/a b?${key}`,
    headers: { cost: weight },
  });
  await verify(create, { keys: 2, weights: [1, 2], request, runs: 30 });
  expect(seen).toContain("POST /a%20b?key-2 2 127.0.0.1");
  expect(seen.size).toBe(4);
});

test.for([
  ["throws", () => fail(new Error("bug")), "answer", "It threw Error: bug"],
  ["rejects", () => sleep(5).then(() => fail(new Error("bug"))), "answer", "It threw Error: bug"],
  [
    "throws after its response",
    (_, to) => to.end().writeHead(429),
    "answer",
    "Cannot write headers",
  ],
  [
    "rejects after its response",
    async (_, to) => to.end().writeHead(429),
    "answer",
    "Cannot write headers",
  ],
  ["hangs up", ({ socket }) => socket.destroy(), "answer", "The server closed the connection."],
  ["has no such route", (_, to) => to.writeHead(404).end(), "answer", "with the request option"],
  ["never responds", () => {}, "lost", "had no response by"],
  [
    "refuses all",
    (_, to) => to.writeHead(429).end(),
    "refusal",
    "got a 429, though there was room",
  ],
])("a listener that $0 breaks $2", async ([, listener, law, words]) => {
  const error = await failureOf(verify(() => listener, { runs: 2, except: ["limit"] }));
  expect(error.broken).toEqual([law]);
  expect(error.message).toContain(words);
});

test("a server is closed after each run, with its open responses, and an app is disposed", async () => {
  const [made, open, disposed] = [[], new Set(), []];
  const create = async () => {
    const decide = decider();
    const server = http.createServer((_, response) => {
      open.add(response.on("close", () => open.delete(response)));
      response.writeHead(decide("key-1").status).write("a stream that never ends");
    });
    made.push(server);
    await once(server.listen(0, "127.0.0.1"), "listening");
    return [server, { ...appOf(decide), [Symbol.dispose]: () => disposed.push(1) }];
  };
  await verify(create, { runs: 3 });
  expect([made.map(({ listening }) => listening), open.size]).toEqual([[false, false, false], 0]);
  expect(disposed).toHaveLength(3);
});

test("under vary, a store's failure may end in a 500", async () => {
  const create = (scheduler) => {
    const decide = scheduler.createService(decider(), {
      latency: [1, 20],
      error: new Error("down"),
    });
    return {
      fetch: () =>
        decide()
          .catch(() => ({ status: 500 }))
          .then((init) => new Response("", init)),
    };
  };
  expect(await failureOf(verify(create, { vary: true, runs: 60 }))).toBeUndefined();
});

const right = () => appOf(decider());
test.for([
  [[5, limit], "create must be a function, but got 5."],
  [
    [() => ({}), limit],
    "must be a Node request listener, an http.Server or an object with a fetch",
  ],
  [[() => ({ server: http.createServer() }), limit], "Return its server, once it is ready."],
  [[right, { concurrency: 2 }], "limits must be windows, buckets or spacings"],
  [[right, { limit: 5000, per: 1000 }], "at most 2,000 requests at once over HTTP"],
  [[right, limit, { excess: "queued" }], "Unknown option excess"],
  [[right, limit, { weights: [1, 2] }], "request must be a function that tells the app of each"],
  [[right, limit, { request: () => "/" }], "The result of request() must be an object with any of"],
  [
    [right, limit, { request: () => ({ path: "a" }) }],
    'path must be a string that starts with "/"',
  ],
  [[right, limit, { request: () => ({ method: "GET /" }) }], "method must be a method of HTTP"],
  [
    [right, limit, { request: () => ({ headers: { a: "\n1\n2" } }) }],
    "headers must be valid fields",
  ],
])("bad input is refused: $1", async ([args, message]) => {
  await expect(brokenBy(verifyHttpLimiter(...args))).rejects.toThrow(message);
});
