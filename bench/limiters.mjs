// Times verifyLimiter, and how the rate assertions grow. After a build: node bench/limiters.mjs
import { ok, throws } from "node:assert";
import { cpus } from "node:os";
import * as kit from "@tickwise/testing";
import { verifyLimiter } from "@tickwise/testing/verify";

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
for (const limit of [10, 1000]) {
  for (const window of ["sliding", "fixed"]) {
    const times = [];
    for (const seed of [1, 2, 3]) {
      const verify = () => verifyLimiter(limiter(limit, window), { limit, per }, { seed });
      const fails = () =>
        verify().then(
          () => ok(false),
          (error) => ok(error.arrivals.length === limit + 1),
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
