// A small throttle and debounce. Each is right unless it is given a fault.
import { verifyDebounce, verifyThrottle } from "@tickwise/testing/verify";
import { cheapScheduler as scheduler } from "../seeds.js";

const LAWS = "limit leading trailing newest doubled maxWait answer".split(" ");
export const quick = { seed: 1, runs: 25, scheduler };

export function throttle(call, { wait, leading = true, trailing = true }, fault?) {
  let timer, held;
  function open() {
    timer = setTimeout(close, wait + ({ "is 1 ms short": -1, "is 1 ms long": 1 }[fault] ?? 0));
  }
  function close() {
    timer = undefined;
    if (held === undefined || !trailing) return void (held = undefined);
    call(held);
    held = undefined;
    if (fault !== "opens no window after a trailing call") open();
  }
  return (id) => {
    if (timer && fault === "restarts its window at each request") open(clearTimeout(timer));
    const isIdle = !timer;
    if (isIdle) open();
    if (isIdle && leading) call(id);
    if (isIdle && leading && fault !== "repeats a lone request") return;
    if (fault === "keeps the first id of the window") held ??= id;
    else if (fault !== "drops the last request") held = id;
  };
}

export function debounce(
  call,
  { wait, maxWait = Infinity, leading = false, trailing = true },
  fault?,
) {
  let quiet, deadline, held;
  let lastCall = -Infinity;
  function flush() {
    clearTimeout(deadline);
    if (held !== undefined) [lastCall] = [Date.now(), call(held)];
    [held, deadline] = [];
  }
  return (id) => {
    const isDue = !trailing && Date.now() - lastCall >= maxWait && fault !== "has no maxWait";
    const leads = leading && (!quiet || isDue);
    if (fault !== "leaves its old timer running") clearTimeout(quiet);
    quiet = setTimeout(() => flush((quiet = undefined)), wait);
    if (leads || trailing) held = id;
    if (leads) flush();
    else if (trailing && maxWait < Infinity && fault !== "has no maxWait")
      deadline ??= setTimeout(flush, maxWait - (fault === "is 1 ms early at maxWait" ? 1 : 0));
  };
}

export const throttled =
  (made, stated = made) =>
  (fault?, options = quick) =>
    verifyThrottle((call) => throttle(call, made, fault), stated, { scheduler, ...options });
export const debounced =
  (made, stated = made) =>
  (fault?, options = quick) =>
    verifyDebounce((call) => debounce(call, made, fault), stated, { scheduler, ...options });

export const wait = 100;

export const throttles = {
  "a throttle": {
    verify: throttled({ wait }),
    laws: LAWS,
    faults: {
      "is 1 ms short": ["limit", "is 99 ms, 1 ms too short"],
      "is 1 ms long": ["leading", "No leading call: request 2, made at 100,"],
      "opens no window after a trailing call": ["limit", "Spacing broken"],
      "restarts its window at each request": ["maxWait", "Put off too long"],
      "repeats a lone request": ["doubled", "reached call at 0 and again at 100"],
      "keeps the first id of the window": ["newest", "the call at 100 carried the id 2"],
      "drops the last request": ["trailing", "No trailing call: request 2, made at 0,"],
    },
  },
  "a debounce": {
    verify: debounced({ wait, maxWait: 250 }),
    laws: LAWS,
    faults: {
      "has no maxWait": ["maxWait", "251 ms later. It should take at most 250 ms."],
      "is 1 ms early at maxWait": [
        "limit",
        "not after 100 ms of quiet or at the maxWait of 250 ms",
      ],
      "leaves its old timer running": ["limit", "Called too soon: a call came at 100, 99 ms after"],
    },
  },
};
