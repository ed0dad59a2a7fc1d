// Run in Jest by ../jest-matchers.process.test.ts. The Jest entry is left out on purpose.
const { assertMessages, matching, onNext, TestScheduler } = require("@tickwise/testing");
const { from } = require("rxjs");

const compare = (actual, expected) => () =>
  assertMessages([onNext(1, actual)], [onNext(1, expected)]);

expect.extend({
  toHold(received, inner) {
    return { pass: this.equals(received.held, inner, this.customTesters), message: () => "" };
  },
});

describe.each([
  [(v) => ({ v, more: 1 }), (v) => expect.objectContaining({ v })],
  [(v) => [1, { v }], (v) => expect.arrayContaining([expect.objectContaining({ v })])],
  // Jest 29 has no arrayOf.
  [(v) => [v, v], (v) => expect.arrayOf?.(v) ?? expect.arrayContaining([v])],
  [(v) => ({ held: v }), (v) => expect.toHold(v)],
])("matcher %#", (actual, expected) => {
  test.each([
    (x) => new Set([x]),
    (x) => new Map([["k", new Set([{ x }])]]),
    (x) => new URLSearchParams({ x }),
  ])("sees inside %p", (make) => {
    compare(actual(make("a")), expected(make("a")))();
    expect(compare(actual(make("b")), expected(make("a")))).toThrow("Messages differ");
  });
});

test("a set from outside the sandbox is a set", () => {
  const tags = new Set(["a"]);
  compare(structuredClone({ tags }), expect.objectContaining({ tags }))();
  expect(expect.anything().getMatcherContext().customTesters).toEqual([]);
});

test("a mock is a predicate, and a class is none", () => {
  compare(1, matching(jest.fn(() => true)))();
  expect(() => matching(TypeError)).toThrow("not a class");
});

test("a settled promise is seen through the sandbox", () => {
  const load = async () => await Promise.resolve(1);
  const result = new TestScheduler().startScheduler(() => from(load()));
  expect(() => assertMessages(result, [])).toThrow("a promise that had settled");
});

test("a snapshot copies what comes from outside the sandbox", () => {
  const make = () => [new URL("https://example.com/a"), structuredClone(new Map([[1, [2]]]))];
  const observer = new TestScheduler().createObserver({ snapshot: true });
  observer.next(make());
  assertMessages(observer, [onNext(0, make())]);
});
