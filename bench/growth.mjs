// How comparisons and reports grow: each is timed at one size and at ten times that size.
// Usage: node bench/growth.mjs [size] [part of a name]. Build first.
import { createRequire } from "node:module";
import * as kit from "@tickwise/testing";
import { from, mergeMap, of } from "rxjs";

const { assertMessages, assertSubscriptions, onNext, subscribe, TestScheduler } = kit;
const [size = 2000, only = ""] = process.argv.slice(2);
const require = createRequire(import.meta.url);
const { expect } = createRequire(require.resolve("@jest/globals"))("expect");

const list = (n, make) => Array.from({ length: n }, (_, i) => make(i));
/** 7919 is prime, so this visits each number below `n` once. */
const shuffled = (n, make) => list(n, (i) => make((i * 7919 + 1) % n));
const nest = (depth, leaf) => list(depth, String).reduce((inner) => ({ inner }), leaf);
const passing = (actual, expected) => () =>
  assertMessages([onNext(0, actual)], [onNext(0, expected)]);
const failing = (check) => () => {
  try {
    check();
  } catch (error) {
    if (error instanceof kit.AssertionError) return;
    throw error;
  }
  throw new Error("The check should have failed.");
};
const sets =
  (member, wanted = member) =>
  (n) =>
    passing(new Set(list(n, member)), new Set(shuffled(n, wanted)));
const unequalSets = (member) => (n) =>
  failing(passing(new Set(list(n, (i) => member(i || n + 1))), new Set(shuffled(n, member))));
const records = (actual, expected) => (n) => {
  const lists = [list(n, (i) => actual(i, n)), list(n, expected)];
  return failing(() => assertMessages(...lists));
};

const cases = {
  "set of objects": sets((id) => ({ id })),
  "set of objects, one differs": unequalSets((id) => ({ id })),
  "set of two kinds, one differs": unequalSets((id) => ({ odd: id % 2 })),
  "set of objects that differ 10 deep": sets((id) => nest(10, id)),
  "set of bit lists": sets((id) => list(20, (bit) => (id >> bit) & 1)),
  "set of sets": sets((id) => new Set([{ id }, { id: -id }])),
  "set of dates and URLs": sets((id) => (id % 2 ? new Date(id) : new URL(`a:${id}`))),
  "set of objects with a matcher": sets(
    (id) => ({ id, at: 1 }),
    (id) => ({ id, at: expect.any(Number) }),
  ),
  "set of objectContaining": sets(
    (id) => ({ id, at: 1 }),
    (id) => expect.objectContaining({ id }),
  ),
  "set inside objectContaining": (n) =>
    passing(
      { set: new Set(list(n, (id) => ({ id }))) },
      expect.objectContaining({ set: new Set(shuffled(n, (id) => ({ id }))) }),
    ),
  "set whose members refer to it": (n) => {
    const make = (order) => {
      const set = new Set();
      for (const member of order(n, (id) => ({ set, id }))) set.add(member);
      return set;
    };
    return passing(make(list), make(shuffled));
  },
  "map with object keys": (n) =>
    passing(...[list, shuffled].map((order) => new Map(order(n, (id) => [{ id }, id])))),
  "map with text keys": (n) =>
    passing(...[list, shuffled].map((order) => new Map(order(n, (id) => [`${id}`, { id }])))),
  "object with many fields": (n) =>
    passing(
      ...[list, shuffled].map((order) => Object.fromEntries(order(n, (id) => [`k${id}`, id]))),
    ),
  "array, last differs": (n) =>
    failing(
      passing(
        list(n, (id) => ({ id })),
        list(n, (id) => ({ id: id % (n - 1) })),
      ),
    ),
  "chain, end differs": (n) => failing(passing(nest(n, 1), nest(n, 2))),
  "text, end differs": (n) => failing(passing(`${"x".repeat(50 * n)}a`, `${"x".repeat(50 * n)}b`)),
  "records, last differs": records(
    (i, n) => onNext(i, { i: i % (n - 1) }),
    (i) => onNext(i, { i }),
  ),
  "records, all late": records(
    (i) => onNext(2 * i + 1, { i }),
    (i) => onNext(2 * i, { i }),
  ),
  "records at one instant, reversed": records(
    (i, n) => onNext(0, { i: n - i }),
    (i) => onNext(0, { i }),
  ),
  "records at one instant, all differ": records(
    (i) => onNext(0, { i: ~i }),
    (i) => onNext(0, { i }),
  ),
  "subscriptions, all differ": (n) => {
    const logs = [1, 2].map((length) => list(n, (i) => subscribe(0, i + length / 3)));
    return failing(() => assertSubscriptions(...logs));
  },
  "areElementsEqual on records": (n) => {
    const lists = list(2, () => list(n, (i) => onNext(i, i)));
    return () => kit.ReactiveAssert.areElementsEqual(...lists);
  },
  "leak report": (n) => {
    const scheduler = new TestScheduler();
    list(n, (i) => scheduler.schedule(() => {}, i));
    return failing(() => kit.assertNoLeaks(scheduler));
  },
  "timelines, text and SVG": (n) => {
    const lanes = { a: list(n, (i) => onNext(i, i)), b: list(n, (i) => subscribe(i, 2 * i)) };
    return () => kit.formatTimeline(lanes) + kit.timelineSvg(lanes);
  },
  snapshot: (n) => {
    const value = new Map(list(n, (id) => [id, { id, at: new Date(id) }]));
    return () => new TestScheduler().startScheduler(() => of(value), { snapshot: true });
  },
  "promises that never settle": (n) => () => {
    const create = () => from(list(n, String)).pipe(mergeMap(() => new Promise(() => {})));
    assertMessages(new TestScheduler().startScheduler(create), []);
  },
};

/** Processor time, so that other work on the machine counts for little. The best of five. */
function time(run) {
  const times = list(5, () => {
    const before = process.cpuUsage();
    run();
    const { user, system } = process.cpuUsage(before);
    return (user + system) / 1000;
  });
  return Math.min(...times);
}

const rows = {};
for (const [name, prepare] of Object.entries(cases)) {
  if (!name.includes(only)) continue;
  // The large size goes first, so that the small one runs on compiled code too.
  const [large, small] = [10 * size, Number(size)].map((n) => time(prepare(n)));
  rows[name] = {
    [`ms at ${size}`]: Number(small.toFixed(1)),
    [`ms at ${10 * size}`]: Number(large.toFixed(1)),
    ratio: Math.round(large / small),
  };
}
console.table(rows);
