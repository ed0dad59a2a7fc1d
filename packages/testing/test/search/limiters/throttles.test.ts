import { describe, expect, test } from "vitest";
import { verifyDebounce, verifyThrottle } from "@tickwise/testing/verify";
import { sleep } from "../../support.js";
import { debounce, debounced, quick, throttle, throttled, wait } from "./throttles.js";
import { brokenBy, wordsOf } from "./verdicts.js";

describe("a throttle", () => {
  test("that carries a stale id breaks that law alone", async () => {
    expect(await wordsOf(throttled({ wait })("keeps the first id of the window"))).toEqual([
      "The throttle breaks its contract with 3 requests at 0.",
      "Stale call: the call at 100 carried the id 2, though request 3, made at 0, was the latest.",
      'The broken law is "newest". To repeat it, pass { seed: 1 }. It was found in run 2.',
    ]);
  });
});

describe("a debounce", () => {
  test("that was meant to have a maxWait, and has none, breaks that law alone", async () => {
    expect(await brokenBy(debounced({ wait, maxWait: 250 })("has no maxWait"))).toEqual([
      "maxWait",
    ]);
  });

  test("with a maxWait that the contract lacks calls too soon", async () => {
    expect(await brokenBy(debounced({ wait, maxWait: 2000 }, { wait })())).toEqual(["limit"]);
  });

  test("with a shorter maxWait than the contract's calls too soon", async () => {
    const stated = { wait, maxWait: 250 };
    expect(await brokenBy(debounced(stated)())).toEqual([]);
    expect((await wordsOf(debounced({ wait, maxWait: 249 }, stated)()))[1]).toMatch(
      /^Called too soon: .* not after 100 ms of quiet or at the maxWait of 250 ms\.$/,
    );
  });

  test("with only leading calls keeps a maxWait by passing on a later request", async () => {
    const verify = debounced({ wait, maxWait: 250, leading: true, trailing: false });
    expect(await brokenBy(verify())).toEqual([]);
    expect((await wordsOf(verify("has no maxWait")))[1]).toMatch(/no call for the maxWait of 250/);
  });

  test("that waits too long, or never calls, breaks `trailing`", async () => {
    expect((await wordsOf(debounced({ wait: 101 }, { wait })()))[1]).toBe(
      "Late trailing call: request 1, made at 0, was the last for 100 ms, and its call came at 101, 101 ms later.",
    );
    const silent = verifyDebounce(() => () => {}, { wait }, { ...quick, tolerance: Infinity });
    expect(await brokenBy(silent)).toEqual(["trailing"]);
  });
});

describe.for([
  ["throttle", throttled],
  ["debounce", debounced],
])("the edges of a $0", ([, verifier]) => {
  const edges = [
    { wait, leading: true, trailing: true },
    { wait, leading: true, trailing: false },
    { wait, leading: false, trailing: true },
  ];
  test.for(edges)("%o are kept only as they are stated", async (made) => {
    for (const stated of edges) {
      const broken = await brokenBy(verifier(made, stated)());
      const differing = ["leading", "trailing"].filter((edge) => made[edge] !== stated[edge]);
      expect(differing.length > 0 ? broken : []).toEqual(expect.arrayContaining(differing));
      expect(broken.length > 0).toBe(differing.length > 0);
    }
  });

  test("tolerance excuses just that much lateness", async () => {
    const verdict = (tolerance) =>
      brokenBy(verifier({ ...edges[0], wait: 103 }, edges[0])(undefined, { ...quick, tolerance }));
    expect([await verdict(3), await verdict(Infinity)]).toEqual([[], []]);
    expect(await verdict(2)).toContain("trailing");
  });
});

test.for([
  [verifyThrottle, throttle, { wait }],
  [verifyDebounce, debounce, { wait, maxWait: 250, leading: true }],
])(
  "slack excuses calls that come some time after they were decided (%#)",
  async ([verify, make, terms]) => {
    const create = (call) => make((id) => sleep(1 + (id % 5)).then(() => call(id)), terms);
    expect(await brokenBy(verify(create, terms, { ...quick, slack: 5 }))).toEqual([]);
    expect(await brokenBy(verify(create, terms, { ...quick, tolerance: 5 }))).toContain("newest");
  },
);

test("a crash breaks `answer`, and a caller that is told of being dropped does not", async () => {
  const telling = (tell) => (call) => {
    const limited = throttle(call, { wait });
    return async (id) => (limited(id), id > 1 && tell());
  };
  const verdict = (tell) => brokenBy(verifyThrottle(telling(tell), { wait }, quick));
  expect(await verdict(() => Promise.reject(new Error("Dropped")))).toEqual([]);
  expect(await verdict((missing) => missing.field)).toEqual(["answer"]);
});

const create = (call) => call;
test.for([
  [verifyThrottle, [5, { wait }], "create must be a function, but got 5."],
  [verifyThrottle, [create, 100], "contract must be an object with any of wait, leading, trailing"],
  [verifyThrottle, [create, {}], "wait must be a finite number, but got undefined."],
  [verifyThrottle, [create, { wait: 0 }], "wait must be from 2 to 1e10, but got 0."],
  [verifyThrottle, [create, { wait, maxWait: 5 }], "Unknown option maxWait: 5."],
  [verifyThrottle, [create, { wait, leading: 1 }], "leading must be true or false, but got 1."],
  [verifyThrottle, [create, { wait }, { keys: 2 }], "Unknown option keys: 2."],
  [verifyThrottle, [create, { wait }, { except: ["lost"] }], 'except[0] must be one of "limit"'],
  [
    verifyDebounce,
    [create, { wait, trailing: false }],
    "trailing must be true if leading is false",
  ],
  [
    verifyDebounce,
    [create, { wait, maxWait: 50 }],
    "maxWait must be at least wait (100), but got 50.",
  ],
  [verifyDebounce, [create, { wait, maxWait: 1e9 }], "maxWait must be at most 1,000 times wait"],
  [verifyDebounce, [create, { wait }, { slack: -1 }], "slack must be a finite number, 0 or more"],
])("bad input is refused: $2", async ([verify, args, message]) => {
  await expect(brokenBy(verify(...args))).rejects.toThrow(message);
});

test("with a long duration, a debounce that drops a request during a call breaks `trailing`", async () => {
  function autosave(call) {
    let [timer, isSaving] = [undefined, false];
    async function save(id) {
      if (isSaving) return;
      isSaving = true;
      await call(id);
      isSaving = false;
    }
    return (id) => (clearTimeout(timer), (timer = setTimeout(() => void save(id), wait)));
  }
  const options = { ...quick, duration: 3 * wait };
  expect(await brokenBy(verifyDebounce(autosave, { wait }, options))).toEqual(["trailing"]);
  const plain = (call) => debounce(call, { wait });
  expect(await brokenBy(verifyDebounce(plain, { wait }, options))).toEqual([]);
  await expect(verifyDebounce(plain, { wait }, { duration: 0 })).rejects.toThrow(
    "duration must be",
  );
});

test.for([
  ["passes on no id", (call) => throttle(() => call(), { wait }), "call got undefined at 0"],
  [
    "never answers",
    (call) => {
      const limited = throttle(call, { wait });
      return (id) => new Promise(() => limited(id));
    },
    "No answer: request 1, made at 0, reached call",
  ],
])("a throttle that $0 fails", async ([, make, words]) => {
  expect((await wordsOf(verifyThrottle(make, { wait }, { ...quick, runs: 1 })))[1]).toContain(
    words,
  );
});

test.for([
  [
    "a leading call",
    debounced({ wait, leading: true }, { wait }),
    "Leading call: request 1, made at 0, was passed on at once.",
  ],
  [
    "a trailing call",
    throttled({ wait }, { wait, trailing: false }),
    "Trailing call: request 2, made at 0, was held back, and passed on at 100.",
  ],
  [
    "a call too soon",
    debounced({ wait: 99 }, { wait }),
    "Called too soon: a call came at 99, 99 ms after request 1",
  ],
])("no tolerance excuses $0", async ([, verify, words]) => {
  const search = verify(undefined, { ...quick, runs: 2, tolerance: Infinity });
  expect((await wordsOf(search))[1]).toContain(words);
});
