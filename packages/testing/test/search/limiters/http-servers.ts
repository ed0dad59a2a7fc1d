// A small limiter behind HTTP, which is right unless it is given a fault.
import { verifyHttpLimiter } from "@tickwise/testing/verify";
import { cheapScheduler as scheduler } from "../seeds.js";
import { LIMITER_LAWS } from "./verdicts.js";

export const limit = { limit: 2, per: 10_000, window: "anchored" };

/** The fields of each style, from how many are left, and the seconds and the time of the reset. */
export const styles = {
  legacy: (left, _, end) => ({
    "X-RateLimit-Limit": 2,
    "X-RateLimit-Remaining": left,
    "X-RateLimit-Reset": Math.ceil(end / 1000),
  }),
  "legacy, with a delay": (_, seconds) => ({ "X-RateLimit-Reset": seconds }),
  "legacy, in milliseconds": (_, __, end) => ({ "X-RateLimit-Reset": end }),
  "legacy, with a date": (_, __, end) => ({ "X-RateLimit-Reset": new Date(end).toISOString() }),
  "an HTTP date": (_, __, end) => ({ "Retry-After": new Date(end + 999).toUTCString() }),
  "draft 6": (left, seconds) => ({
    "RateLimit-Limit": "2, 2;w=10",
    "RateLimit-Remaining": left,
    "RateLimit-Reset": seconds,
    "RateLimit-Policy": "2;w=10",
  }),
  "draft 7": (left, seconds) => ({ RateLimit: `limit=2, remaining=${left}, reset=${seconds}` }),
  "draft 10": (left, seconds) => ({
    RateLimit: `"a;r=9";r=${left};t=${seconds}`,
    "RateLimit-Policy": '"a;r=9";q=2;w=10;pk=:cT05:',
  }),
};

/** Gives the status and headers for a key. With a `skew`, the fields are so many ms off. */
export function decider(fault?, style = styles.legacy, skew = 0) {
  const windows = new Map();
  return (key, weight = 1) => {
    const [now, name] = [Date.now(), fault === "ignores the key" ? "" : key];
    if (!(windows.get(name)?.end > now)) windows.set(name, { end: now + 10_000, used: 0 });
    const window = windows.get(name);
    const fits = window.used + weight <= 2;
    const before = 2 - window.used;
    if (fits) window.used += weight;
    const exact = (window.end + skew - now) / 1000;
    const retryAfter = {
      "rounds Retry-After down": Math.floor(exact),
      "always says a whole window": 10,
      "gives Retry-After in milliseconds": Math.round(exact * 1000),
      "gives Retry-After with a fraction": exact,
    }[fault];
    const left = fault === "counts what is left before the request" ? before : 2 - window.used;
    const seconds = Math.max(0, Math.ceil(exact));
    const headers = {
      ...(!fits && skew === 0 && { "Retry-After": retryAfter ?? seconds }),
      ...style(left, seconds, window.end + skew),
      ...(fault === "states another limit" && { "X-RateLimit-Limit": 20 }),
    };
    return { status: fits ? 200 : fault === "refuses with a 503" ? 503 : 429, headers };
  };
}

/** An app with a `fetch` method. */
export const appOf = (decide) => ({
  fetch: (request) => new Response("", decide(request.headers.get("x-api-key"))),
});

export const servers = {
  "a limiter behind HTTP": {
    verify: (fault, options) =>
      verifyHttpLimiter(() => appOf(decider(fault)), limit, { keys: 2, scheduler, ...options }),
    laws: [...LIMITER_LAWS, "headers"],
    faults: {
      "rounds Retry-After down": ["headers", "but a request that waited that long"],
      "always says a whole window": ["headers", "but a request that came 1001 ms sooner"],
      "gives Retry-After in milliseconds": ["headers", "ms sooner"],
      "gives Retry-After with a fraction": ["headers", "in place of a whole number of seconds"],
      "counts what is left before the request": ["headers", "had `X-RateLimit-Remaining: "],
      "states another limit": ["headers", "which is not the limit of 2 per anchored 10000 ms"],
      "ignores the key": ["isolation", "Keys not isolated"],
      "refuses with a 503": ["answer", "got a 503. Only a 2xx"],
    },
  },
};
