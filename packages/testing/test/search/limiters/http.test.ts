// What the responses of an app are held to. Whole searches and Node's servers are in the slow tests.
import { describe, expect, test } from "vitest";
import { verifyHttpLimiter } from "@tickwise/testing/verify";
import { fail } from "../../support.js";
import { cheapScheduler as scheduler } from "../seeds.js";
import { decider, limit, styles } from "./http-servers.js";
import { brokenBy, failureOf, LIMITER_LAWS, wordsOf } from "./verdicts.js";

/** An app whose responses have no body, which is most of what one costs. */
const appOf = (decide) => ({
  async fetch(request) {
    const { status, headers } = await decide(request.headers.get("x-api-key"));
    return new Response(null, { status, headers });
  },
});
const verify = (makeDecider, options?, limits = limit) =>
  verifyHttpLimiter(() => appOf(makeDecider()), limits, {
    seed: 1,
    runs: 2,
    scheduler,
    ...options,
  });
const onlyHeaders = { except: LIMITER_LAWS };

describe("a field", () => {
  const sending = (field, limits?) => {
    const headers = [field.split(/: (.*)/, 2)];
    return verify(() => () => ({ status: 200, headers }), { ...onlyHeaders, runs: 1 }, limits);
  };
  const COUNT = "in place of a whole number, 0 or more";
  const SECONDS = "in place of a whole number of seconds";
  const OTHER = "which is not the limit of 2 per anchored 10000 ms";

  test.for([
    ["Retry-After: -1", `${SECONDS} or an HTTP date`],
    ["Retry-After: 2025-01-01", `${SECONDS} or an HTTP date`],
    ["RateLimit-Remaining: 1.5", COUNT],
    ["RateLimit-Reset: 10s", SECONDS],
    ["X-RateLimit-Remaining: -1", "in place of a number, 0 or more"],
    ["X-RateLimit-Limit: 2x", "in place of a number, 0 or more"],
    ["X-RateLimit-Reset: soon", "in place of a delay in seconds, a time since 1970 or a date"],
    ["RateLimit: limit=2, remaining=-1", COUNT],
    ["RateLimit: limit=2, reset=1.5", SECONDS],
    ['RateLimit: "a";r', COUNT],
    ['RateLimit: "a";t=1.5', SECONDS],
    ["RateLimit-Limit: 3, 2;w=10", OTHER],
    ["X-RateLimit-Limit: 2.5", OTHER],
    ["RateLimit: limit=3", OTHER],
    ["RateLimit-Policy: 0;w=10", OTHER],
    ["RateLimit-Policy: 2;w=9", OTHER],
    ['RateLimit-Policy: "a";q=3;w=10', OTHER],
  ])("$0 is wrong", async ([field, flaw]) => {
    expect((await wordsOf(sending(field)))[1]).toBe(
      `Wrong header: the response to request 1, made at 0, had \`${field}\`, ${flaw}.`,
    );
  });

  const bucket = { capacity: 3, refill: 1, per: 5000 };
  test.for([
    ["RateLimit-Limit: 2, 2;w=10", limit, []],
    ['RateLimit-Policy: "a;q=9";q=2;w=10', limit, []],
    ["RateLimit-Policy: 3;w=7, 1;w=5", bucket, []],
    ["RateLimit-Limit: 2", bucket, ["headers"]],
    ["RateLimit-Policy: 2;w=10, 9;w=60", [limit, { limit: 9, per: 60_000 }], []],
  ])("$0 under $1 breaks $2", async ([field, limits, laws]) => {
    expect(await brokenBy(sending(field, limits))).toEqual(laws);
  });
});

describe("what a response promises is tried", () => {
  const firstRun = { ...onlyHeaders, runs: 1 };

  test.for(Object.entries(styles))("a reset in the style $0", async ([, style]) => {
    const verdict = (skew) => brokenBy(verify(() => decider(undefined, style, skew), firstRun));
    expect([await verdict(0), await verdict(-1000)]).toEqual([[], ["headers"]]);
  });

  const leaving = (error) => () =>
    decider(undefined, (left) => ({ RateLimit: `r=${left + error}` }));
  const waiting = (seconds) => () => decider(undefined, () => ({ "Retry-After": seconds }));
  test.for([
    [leaving(1), "`RateLimit: r=1`, but only 0 more requests got in at once"],
    [waiting(9), "`Retry-After: 9`, but a request that waited that long, until 9000, was refused"],
    [waiting(12), "`Retry-After: 12`, but a request that came 1001 ms sooner, at 10999, got in"],
    [waiting(10_000), "`Retry-After: 10000`, but a request that came"],
  ])("$1", async ([make, words]) => {
    expect((await wordsOf(verify(make, { ...onlyHeaders, runs: 4 })))[1]).toContain(words);
  });

  test("so is the reset of a response that uses up the limit", async () => {
    const make = () => {
      const decide = decider(undefined, styles["draft 7"], -1000);
      return (key) => {
        const reply = decide(key);
        return reply.status === 200 ? reply : { status: 429 };
      };
    };
    expect((await wordsOf(verify(make, firstRun)))[1]).toContain(
      "remaining=0, reset=9`, but a request that waited that long, until 9000, was refused.",
    );
  });

  test("what is left may not be too low either", async () => {
    const make = () => {
      let left = 4;
      return () => ({ status: left-- > 0 ? 200 : 429, headers: { RateLimit: "r=1" } });
    };
    expect((await wordsOf(verify(make, firstRun, { limit: 4, per: 1000 })))[1]).toContain(
      "had `RateLimit: r=1`, but 2 more requests got in at once.",
    );
  });

  test("unless the law is left out", async () => {
    expect(await brokenBy(verify(waiting(9), { except: ["headers"] }))).toEqual([]);
  });
});

test.for([
  ["lets all in", () => ({ status: 299 }), "limit", "Rate exceeded"],
  ["redirects", () => ({ status: 300 }), "answer", "got a 300. Only a 2xx counts as let in"],
  ["rejects", () => fail(new Error("bug")), "answer", "ended in an error.\n\nIt threw Error: bug"],
  ["never responds", () => new Promise(() => {}), "lost", "made at 0, had no response by"],
  ["refuses all", () => ({ status: 429 }), "refusal", "got a 429, though there was room"],
])("an app that $0 breaks $2", async ([, decide, law, words]) => {
  const error = await failureOf(verify(() => decide));
  expect([error.broken, error.message]).toEqual([[law], expect.stringContaining(words)]);
});

test("an app that gives no Response breaks `answer`", async () => {
  const search = verifyHttpLimiter(() => ({ fetch: () => ({ status: 200 }) }), limit, {
    runs: 1,
    scheduler,
  });
  expect(await wordsOf(search)).toContain(
    "It threw TypeError: The result of fetch() must be a Response, but got { status: 200 }.",
  );
});

test("each key is sent, so one limit for all keys is found", async () => {
  const verdict = (fault) => brokenBy(verify(() => decider(fault), { keys: 2 }));
  expect([await verdict(undefined), await verdict("ignores the key")]).toEqual([
    [],
    expect.arrayContaining(["isolation"]),
  ]);
});
