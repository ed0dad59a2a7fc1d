// Times the verifiers of limiters, and how the rate assertions grow. After a build: node bench/limiters.mjs
import { ok, throws } from "node:assert";
import { createRequire } from "node:module";
import { cpus } from "node:os";
import * as kit from "@tickwise/testing";
import { verifyDebounce, verifyHttpLimiter, verifyLimiter } from "@tickwise/testing/verify";

const per = 1000;

/** A queue behind a sliding window, or behind a fixed one, which breaks a sliding limit. */
const limiter = (limit, window) => (call) => {
  const [queue, log] = [[], []];
  let timer;
  function pump() {
    timer = undefined;
    while (log.length < queue.length && !timer) {
      const oldest = log.at(-limit) ?? -Infinity;
      const wait = oldest + per - Date.now() - (window === "fixed" ? oldest % per || 0 : 0);
      if (wait > 0) timer = setTimeout(pump, wait);
      else void call(queue[log.push(Date.now()) - 1]);
    }
  }
  return (id) => {
    queue.push(id);
    if (!timer) pump();
  };
};

/** Real and processor milliseconds. */
async function timed(action) {
  const [started, used] = [performance.now(), process.cpuUsage()];
  await action();
  const { user, system } = process.cpuUsage(used);
  return { real: performance.now() - started, cpu: (user + system) / 1000 };
}

console.log(`Node ${process.version} on ${cpus()[0].model}\n`);
console.log(
  "| verifyLimiter, slowest of 3 seeds | Limit | Real ms | Processor ms |\n| --- | --: | --: | --: |",
);
for (const limit of [10, 1000, 10_000, 100_000]) {
  for (const window of ["sliding", "fixed"]) {
    const times = [];
    for (const seed of limit < 100_000 ? [1, 2, 3] : [1]) {
      const verify = () => verifyLimiter(limiter(limit, window), { limit, per }, { seed });
      const fails = () =>
        verify().then(
          () => ok(false),
          (error) => ok(error.broken[0] === "limit"),
        );
      times.push(await timed(window === "sliding" ? verify : fails));
    }
    const [real, cpu] = ["real", "cpu"].map((key) =>
      Math.round(Math.max(...times.map((time) => time[key]))),
    );
    console.log(
      `| ${window === "sliding" ? "Passes" : "Fails, and shrinks"} | ${limit} | ${real} | ${cpu} |`,
    );
  }
}

/** Refuses what any of the sliding windows has no room for. */
const refuser = (limits) => (call) => {
  const log = [];
  const isFull = ({ limit, per }) => log.at(-limit) + per > Date.now();
  return (id) => limits.some(isFull) || (log.push(Date.now()), call(id));
};
const hourly = [{ spacing: per }, { limit: 1000, per: 3600 * per }];
for (const [verdict, limit] of [
  ["Passes", 1000],
  ["Fails, and shrinks", 1001],
]) {
  const create = refuser([
    { limit: 1, per },
    { ...hourly[1], limit },
  ]);
  const { real, cpu } = await timed(async () => {
    const error = await verifyLimiter(create, hourly, { excess: "refused", seed: 1 }).catch(
      (e) => e,
    );
    ok(limit === 1000 ? !error : error.arrivals.length === limit);
  });
  console.log(
    `| ${verdict}, refusing, one request at a time (1 seed) | 1000 | ${Math.round(real)} | ${Math.round(cpu)} |`,
  );
}

/** A queue for each key behind a sliding window of 10, which takes every option. */
const flexible = (maxQueue) => (call) => {
  const keys = {};
  function pump(state) {
    const { queue, log } = state;
    clearTimeout(state.timer);
    while (queue.length > 0) {
      const wait = (log.at(queue[0].weight - 11) ?? -Infinity) + per - Date.now();
      if (wait > 0) return void (state.timer = setTimeout(pump, wait, state));
      const { id, weight } = queue.shift();
      log.push(...Array(weight).fill(Date.now()));
      call(id).catch(() => {});
    }
  }
  const limited = (id, { key, weight = 1, signal } = {}) => {
    const state = (keys[key] ??= { queue: [], log: [] });
    if (state.queue.length >= maxQueue) return;
    state.queue.push({ id, weight });
    signal?.addEventListener("abort", () => {
      state.queue = state.queue.filter((entry) => entry.id !== id);
      pump(state);
    });
    pump(state);
  };
  return [limited, limited];
};

const fromExamples = createRequire(new URL("../examples/", import.meta.url));
const [express, { rateLimit }] = ["express", "express-rate-limit"].map(fromExamples);
const expressApp = () =>
  express()
    .use(
      rateLimit({ limit: 10, windowMs: 60 * per, keyGenerator: (from) => from.get("x-api-key") }),
    )
    .get("/", (_, response) => response.send("ok"));
const throughExpress = (options) =>
  verifyHttpLimiter(expressApp, { limit: 10, per: 60 * per, window: "anchored" }, options);

const each = {
  keys: 3,
  weights: [1, 5],
  aborts: true,
  failures: true,
  vary: { timerLateness: 20 },
  slack: 10,
  maxQueue: 3,
};
const searches = [
  ...[...Object.entries(each).map((entry) => Object.fromEntries([entry])), each].map((options) => [
    `Two instances, with ${options === each ? "all of those" : Object.keys(options)[0]}`,
    () => verifyLimiter(flexible(options.maxQueue), { limit: 10, per }, { ...options, seed: 1 }),
  ]),
  ["verifyHttpLimiter on Express", () => throughExpress({ seed: 1 })],
  ["verifyHttpLimiter on Express, with keys", () => throughExpress({ seed: 1, keys: 3 })],
  [
    "verifyDebounce on lodash",
    () =>
      verifyDebounce(
        (call) => fromExamples("lodash").debounce(call, per),
        { wait: per },
        { seed: 1 },
      ),
  ],
];
console.log(
  "\n| Passes, at a limit of 10 (1 seed) | Real ms | Processor ms |\n| --- | --: | --: |",
);
for (const [name, search] of searches) {
  const { real, cpu } = await timed(search);
  console.log(`| ${name} | ${Math.round(real)} | ${Math.round(cpu)} |`);
}

// Each fails at its very end, so the time is that of the whole check and its report.
const checks = {
  "assertRate, weighted": (events) =>
    kit.assertRate(events, { limit: 500, per, weight: () => 0.5 }),
  "assertRate, a key for each two events": (events) =>
    kit.assertRate(events, { limit: 1, per, by: ({ time }) => time >> 1 }),
  assertTokenBucket: (events) => kit.assertTokenBucket(events, { capacity: 1, refill: 1, per: 1 }),
  assertSpacing: (events) => kit.assertSpacing(events, { spacing: 1 }),
  assertBackoff: (events) => kit.assertBackoff(events, { initial: 1, factor: 1, jitter: "equal" }),
  "assertConcurrency, all overlapping": (events) => kit.assertConcurrency(events, { max: 1 }),
  assertNoNeedlessWait: (events) =>
    kit.assertNoNeedlessWait(
      events.map(() => 0),
      events,
      { limit: events.length / 2, per },
    ),
  "assertAdmission, a wide tolerance": (events) =>
    kit.assertAdmission(events, { limit: events.length, per, tolerance: events.length / 2 }),
};
console.log(
  "\n| Processor ms for a failing check | 50,000 events | 500,000 events |\n| --- | --: | --: |",
);
for (const [name, check] of Object.entries(checks)) {
  const row = [];
  for (const count of [50_000, 500_000]) {
    const events = Array.from({ length: count }, (_, index) => ({
      time: Math.min(index, count - 2),
      end: count,
      allowed: index < count - 1,
    }));
    const { cpu } = await timed(() => throws(() => check(events), kit.AssertionError));
    row.push(Math.round(cpu));
  }
  console.log(`| ${name} | ${row.join(" | ")} |`);
}
