import * as fc from "fast-check";
import { describe, expect, test } from "vitest";
import { matching } from "@tickwise/testing";
import { findDifference } from "../../src/compare/find-difference.js";
import { describeDifference } from "../../src/report/difference-words.js";

function verdict(actual, expected) {
  const difference = findDifference(actual, expected);
  return difference ? describeDifference("value", difference) : "equal";
}

class Point {
  x = 1;
}
class Money {
  #cents;
  constructor(cents) {
    this.#cents = cents;
  }
  get cents() {
    return this.#cents;
  }
  get negated() {
    return new Money(-this.#cents);
  }
  get broken() {
    throw new Error("unreadable");
  }
}
class Sealed {
  #secret = 1;
  reveal() {
    return this.#secret;
  }
}
class Link {
  #next;
  constructor(next) {
    this.#next = next;
  }
  get next() {
    return this.#next;
  }
}
const hiding = (method) =>
  class Hiding {
    #value;
    constructor(value) {
      this.#value = value;
    }
    [method]() {
      return this.#value;
    }
  };
const [WithJson, WithValue, WithString] = ["toJSON", "valueOf", "toString"].map(hiding);
class Tagged {
  get [Symbol.toStringTag]() {
    return "Tagged";
  }
}
class Empty {}
const chain = (length, end, wrap) => Array.from({ length }).reduce((rest) => wrap(rest), end);
const ring = (...names) => {
  const nodes = names.map((name) => ({ name }));
  nodes.forEach((node, i) => (node.next = nodes[(i + 1) % nodes.length]));
  return nodes[0];
};
const selfHolding = (extra) => {
  const set = new Set([extra]);
  return set.add({ set });
};
const symbol = Symbol("s");
const error = (fields) => Object.assign(new Error("failed"), fields);

describe("each of these equals another made the same way", () => {
  test.for([
    () => NaN,
    () => ({ a: [1, { b: undefined }], [symbol]: 1 }),
    () => new Point(),
    () => new Empty(),
    () => new Money(5),
    () => new WithJson([1]),
    () => Object.assign(new Tagged(), { a: 1 }),
    () => [
      new Date(5),
      new Date(NaN),
      /a/g,
      Object(1),
      Object("s"),
      Object(1n),
      Object(true),
      Object(symbol),
    ],
    () => [new URL("https://example.com/?a=1"), new Headers({ a: "1" })],
    () =>
      new Map([
        [{ k: 1 }, new Set([[1], [2]])],
        ["k", [3]],
      ]),
    () => [Float64Array.of(NaN), new ArrayBuffer(2), new DataView(new ArrayBuffer(2))],
    () => new AggregateError([new Error("a")], "all", { cause: new TypeError("b") }),
    () => error({ stack: String(Math.random()) }),
    () =>
      Object.defineProperty(new Error("x"), "stack", {
        value: String(Math.random()),
        enumerable: true,
      }),
    () => ring("a", "b"),
    () => selfHolding({}),
    () => chain(50_000, 0, (next) => ({ next })),
  ])("%s", (make) => {
    expect(verdict(make(), make())).toBe("equal");
  });
});

test("order does not matter in objects, sets and maps, nor does a missing prototype", () => {
  expect(verdict({ a: 1, b: 2 }, { b: 2, a: 1 })).toBe("equal");
  expect(verdict(new Set([1, [2], [3]]), new Set([[3], 1, [2]]))).toBe("equal");
  expect(
    verdict(
      new Map([
        [[1], "a"],
        [[1], "b"],
      ]),
      new Map([
        [[1], "b"],
        [[1], "a"],
      ]),
    ),
  ).toBe("equal");
  expect(verdict(Object.create(null), {})).toBe("equal");
});

test("every kind of difference is found, and told in words", () => {
  const twin = () => class Twin {};
  const view = (offset) => new DataView(Uint8Array.of(1, 2).buffer, offset, 1);
  const pairs = [
    [NaN, null],
    [0, -0],
    [1, "1"],
    [null, {}],
    [{}, null],
    [{}, 1],
    ["a b", "a\u00a0b"],
    [`${"x".repeat(70)}a${"y".repeat(70)}`, `${"x".repeat(70)}b${"y".repeat(70)}`],
    [() => {}, () => {}],
    [Symbol("s"), Symbol("s")],
    [
      { a: [1, { "b c": 2 }], z: 1 },
      { a: [1, { "b c": 3 }], z: 2 },
    ],
    [{}, { a: undefined }],
    [{ a: undefined }, {}],
    [{ [symbol]: 1 }, { [symbol]: 2 }],
    [[1], [1, 2]],
    [Object.assign([1], { extra: 1 }), [1]],
    [[], {}],
    [new Point(), { x: 1 }],
    [{ x: 1 }, new Point()],
    [new (twin())(), new (twin())()],
    [new (class Object {})(), {}],
    [{}, new (class Object {})()],
    [new Date(1), new Date(2)],
    [/a/g, /a/i],
    [Object(1), Object(2)],
    [Object("a"), Object("b")],
    [Object(true), Object(false)],
    [Object(1n), Object(2n)],
    [Object(Symbol("a")), Object(Symbol("b"))],
    [new Headers({ a: "1" }), new Headers({ a: "2" })],
    [new Set([1]), new Set([1, 2])],
    [new Set([1, 2]), new Set([1, 3])],
    [new Set([[1], [1]]), new Set([[1], [2]])],
    [new Map([["k", { a: 1 }]]), new Map([["k", { a: 2 }]])],
    [new Map([["a", 1]]), new Map([["b", 1]])],
    [new Map([[[1], "a"]]), new Map([[[1], "b"]])],
    [Uint8Array.of(1, 2), Uint8Array.of(3, 2)],
    [Uint8Array.of(1), Uint8Array.of(1, 2)],
    [Uint8Array.of(1), Int8Array.of(1)],
    [Float32Array.of(0, 1), Float32Array.of(0, 2)],
    [Uint8Array.of(1).buffer, Uint8Array.of(2).buffer],
    [new ArrayBuffer(1), new ArrayBuffer(2)],
    [view(0), view(1)],
    [new Error("a"), new Error("b")],
    [new TypeError("a"), new RangeError("a")],
    [error({ status: 503 }), error({ status: 429 })],
    [new Error("a", { cause: new Error("x") }), new Error("a", { cause: new Error("y") })],
    [new Error("a", { cause: 1 }), new Error("a")],
    [new AggregateError([1]), new AggregateError([2])],
    [new DOMException("a", "AbortError"), new DOMException("a", "TimeoutError")],
    [new Money(5), new Money(6)],
    [new WithJson(1), new WithJson(2)],
    [new WithValue(1), new WithValue(2)],
    [new WithString("a"), new WithString("b")],
    [new Sealed(), new Sealed()],
    [chain(5, 1, (next) => new Link(next)), chain(5, 2, (next) => new Link(next))],
    [Object.assign(new Tagged(), { a: 1 }), Object.assign(new Tagged(), { a: 2 })],
    [new Tagged(), new Tagged()],
    [new WeakMap(), new WeakMap()],
    [ring("a", "b"), ring("a", "b", "c")],
    [selfHolding({ a: 1 }), selfHolding({ a: 2 })],
    [chain(20, 1, (next) => ({ next })), chain(20, 2, (next) => ({ next }))],
  ];
  const verdicts = pairs.map(([actual, expected]) => verdict(actual, expected));
  expect(verdicts).not.toContain("equal");
  expect(verdicts.join("\n")).toMatchInlineSnapshot(`
    "value should be null, but is NaN
    value should be -0, but is 0
    value should be "1", but is 1
    value should be {}, but is null
    value should be null, but is {}
    value should be 1, but is {}
    value should be "a\\u{a0}b", but is "a b"
    value should be …xxxxxxxxxxxxxxxxxxxxbyyyyyyyyyyyyyyyyyyy…, but is …xxxxxxxxxxxxxxxxxxxxayyyyyyyyyyyyyyyyyyy…
    value should be [Function (anonymous)], but is [Function (anonymous)] (a different one that looks the same)
    value should be Symbol(s), but is Symbol(s) (a different one that looks the same)
    value.a[1]["b c"] should be 3, but is 2
    value.a is missing (expected undefined)
    value.a is extra (got undefined)
    value[Symbol(s)] should be 2, but is 1
    value should be [1, 2] (2 items), but is [1] (1 item)
    value.extra is extra (got 1)
    value should be {}, but is []
    value should be { x: 1 }, but is Point { x: 1 }
    value should be Point { x: 1 }, but is { x: 1 }
    value should be Twin {}, but is Twin {} (of another class named Twin)
    value should be {}, but is {} (of another class named Object)
    value should be {}, but is {} (of another class named Object)
    value should be Date(1970-01-01T00:00:00.002Z), but is Date(1970-01-01T00:00:00.001Z)
    value should be /a/i, but is /a/g
    value should be Number(2), but is Number(1)
    value should be String("b"), but is String("a")
    value should be Boolean(false), but is Boolean(true)
    value should be BigInt {}, but is BigInt {} (a different one that looks the same)
    value should be Symbol {}, but is Symbol {} (a different one that looks the same)
    value.entries()[0][1] should be "2", but is "1"
    value should be Set {1, 2} (2 items), but is Set {1} (1 item)
    value should be Set {1, 3} (with 3), but is Set {1, 2} (without it)
    value should be Set {[1], [2]} (with [2]), but is Set {[1], [1]} (without it)
    value.get("k").a should be 2, but is 1
    value should be Map {"b" => 1} (with ["b", 1]), but is Map {"a" => 1} (without it)
    value should be Map {[1] => "b"} (with [[1], "b"]), but is Map {[1] => "a"} (without it)
    value[0] should be 3, but is 1
    value should be Uint8Array [1, 2] (2 items), but is Uint8Array [1] (1 item)
    value should be Int8Array [1], but is Uint8Array [1]
    value[1] should be 2, but is 1
    value[0] should be 2, but is 1
    value should be ArrayBuffer [0, 0] (2 bytes), but is ArrayBuffer [0] (1 byte)
    value[0] should be 2, but is 1
    value.message should be "b", but is "a"
    value should be RangeError("a"), but is TypeError("a")
    value.status should be 429, but is 503
    value.cause.message should be "y", but is "x"
    value.cause is extra (got 1)
    value.errors[0] should be 2, but is 1
    value.name should be "TimeoutError", but is "AbortError"
    value.cents should be 6, but is 5
    value.toJSON() should be 2, but is 1
    value.valueOf() should be 2, but is 1
    value.toString() should be "b", but is "a"
    value should be Sealed {}, but is another Sealed, whose contents cannot be read
    value.next.next.next.next.next should be 2, but is 1
    value.a should be 2, but is 1
    value should be Tagged {}, but is another Tagged, whose contents cannot be read
    value should be WeakMap {}, but is another WeakMap, whose contents cannot be read
    value.next.next.name should be "c", but is "a"
    value should be Set {{ a: 2 }, { set: [Circular] }} (with { a: 2 }), but is Set {{ a: 1 }, { set: [Circular] }} (without it)
    value.next.next.next.next.next….next.next.next.next.next.next should be 2, but is 1"
  `);
});

test("objects whose contents cannot be read equal only themselves", () => {
  class Inheriting extends Sealed {}
  const promise = () => Object.assign(Promise.resolve(), { id: 1 });
  for (const make of [promise, () => new Blob(["a"]), () => new Inheriting(), () => [1].values()]) {
    const one = make();
    expect([findDifference([one], [one]), findDifference(one, make())?.how]).toEqual([
      undefined,
      "identity",
    ]);
  }
  expect(verdict(new URL("https://example.com/a"), new URL("https://example.com/b"))).toContain(
    "/b",
  );
});

test("state behind an error's private field, or in a WeakMap, is compared through its getters", () => {
  class HttpError extends Error {
    #status;
    constructor(status) {
      super("failed");
      this.#status = status;
    }
    get status() {
      return this.#status;
    }
  }
  const sizes = new WeakMap();
  class Box {
    constructor(size) {
      sizes.set(this, size);
    }
    get size() {
      return sizes.get(this);
    }
  }
  expect(verdict([new HttpError(1), new Box(1)], [new HttpError(1), new Box(1)])).toBe("equal");
  expect(verdict(new HttpError(503), new HttpError(429))).toBe(
    "value.status should be 429, but is 503",
  );
  expect(verdict(new Box(1), new Box(2))).toBe("value.size should be 2, but is 1");
});

test("whatever an object with private fields shows is enough to compare it by", () => {
  class Inherited extends WithJson {}
  class Mixed extends WithJson {
    id = 1;
  }
  class Labelled extends Sealed {
    id = 1;
    get label() {
      return this.reveal();
    }
  }
  for (const Class of [Inherited, Mixed, Labelled])
    expect(verdict(new Class(1), new Class(1))).toBe("equal");
  expect(verdict(new Inherited(1), new Inherited(2))).toBe("value.toJSON() should be 2, but is 1");
});

test("an object that only inherits its fields is not a plain one", () => {
  expect(verdict(Object.create({ a: 1 }), {})).toContain("of another class");
});

test("a failed attempt to pair two members does not make them equal later", () => {
  const [a, b] = [{ n: 1 }, { n: 2 }];
  expect(verdict([new Set([a, { n: 2 }]), a], [new Set([b, { n: 1 }]), b])).toBe(
    "value[1].n should be 2, but is 1",
  );
});

test("on generated data it agrees with vitest's strict equality", () => {
  const values = [fc.constantFrom(0, -0, NaN, null, undefined, "")];
  const data = fc.anything({ values, key: fc.constantFrom("a", "b"), maxDepth: 2, maxKeys: 2 });
  const property = fc.property(fc.clone(data, 2), data, ([one, copy], other) => {
    expect(verdict(one, copy)).toBe("equal");
    if (verdict(one, other) === "equal") expect(one).toStrictEqual(other);
    else expect(one).not.toStrictEqual(other);
  });
  fc.assert(property, { seed: 4, numRuns: 500 });
});

describe("matchers", () => {
  const positive = matching((n) => n > 0);

  test("work at any depth, ours and the runner's", () => {
    const expected = {
      a: [new Map([["k", positive]])],
      b: new Error("x", { cause: expect.any(String) }),
    };
    const actual = (n, cause) => ({ a: [new Map([["k", n]])], b: new Error("x", { cause }) });
    expect(verdict(actual(1, "s"), expected)).toBe("equal");
    expect(verdict(actual(0, "s"), expected)).toBe(
      'value.a[0].get("k") should be matching((n) => n > 0), but is 0',
    );
    expect(verdict(actual(1, 5), expected)).toBe("value.b.cause should be Any<String>, but is 5");
  });

  test("in a set, a loose one gives way to a strict one, and no member serves twice", () => {
    const is = (...accepted) => matching((n) => accepted.includes(n));
    expect(verdict(new Set([1, 2]), new Set([positive, is(1)]))).toBe("equal");
    expect(verdict(new Set([1, 2, 3]), new Set([is(1, 2), is(2, 3), is(1)]))).toBe("equal");
    expect(verdict(new Set([1, 2, 3]), new Set([is(1, 2), is(1, 2), is(1, 2)]))).not.toBe("equal");
    expect(verdict(new Set([1, 2, 3]), new Set([positive, is(1), is(1)]))).not.toBe("equal");
  });

  test("count only on the expected side, and a plain function is a value", () => {
    expect(verdict(positive, 1)).not.toBe("equal");
    expect(verdict(1, () => true)).not.toBe("equal");
  });

  test("a predicate that throws does not accept, and an async one is refused", () => {
    expect(
      verdict(
        null,
        matching((user) => user.id),
      ),
    ).not.toBe("equal");
    expect(() =>
      verdict(
        1,
        matching(async () => false),
      ),
    ).toThrow("predicate must be synchronous");
    expect(() => matching(5)).toThrow("predicate must be a function, but got 5.");
  });

  test("matching works inside the runner's toEqual, and prints on one line", () => {
    expect({ id: 1 }).toEqual({ id: positive });
    expect(() => expect({ id: 0 }).toEqual({ id: positive })).toThrow("to deeply equal");
    expect(positive).toMatchInlineSnapshot(`matching((n) => n > 0)`);
    const long = Object.assign(() => {}, { toString: () => "(n) => {\n    return n;\n}" });
    expect(String(matching(long))).toBe("matching((n) => { return n; })");
  });
});

describe("a getter that gives a new container each time", () => {
  class Wrapper {
    #make;
    constructor(make) {
      this.#make = make;
    }
    get made() {
      return this.#make();
    }
  }
  const nested = (depth, wrap, leaf) =>
    depth === 0 ? leaf : ((inner) => new Wrapper(() => wrap(inner)))(nested(depth - 1, wrap, leaf));
  const differs = (depth, wrap) =>
    findDifference(nested(depth, wrap, 1), nested(depth, wrap, 2)) !== undefined;

  test.for([
    (inner) => [inner],
    (inner) => new Set([inner]),
    (inner) => new Map([["key", inner]]),
    (inner) => ({ list: [inner] }),
  ])("of the same objects is followed to any depth: %s", (wrap) => {
    expect(differs(6, wrap)).toBe(true);
  });

  test.for([
    (inner) => [[[inner]]],
    (inner) => [inner, new Money(1)],
    (inner) => new Set([inner, new Money(1)]),
    (inner) => new Map([[new Money(1), inner]]),
  ])("of new objects is followed three times: %s", (wrap) => {
    expect([differs(3, wrap), differs(4, wrap)]).toEqual([true, false]);
  });
});

test("a subclass of a built-in container differs by what its getters show", () => {
  class Bounded extends Map {
    #max;
    constructor(max) {
      super();
      this.#max = max;
    }
    get max() {
      return this.#max;
    }
  }
  expect(verdict(new Bounded(1), new Bounded(1))).toBe("equal");
  expect(verdict(new Bounded(1), new Bounded(2))).toContain("value.max");
});

test("errors differ by a name that is not enumerable, and shared buffers by their bytes", () => {
  const named = (name) => Object.defineProperty(new Error("x"), "name", { value: name });
  const shared = (byte) => new Uint8Array(new SharedArrayBuffer(1)).fill(byte).buffer;
  expect(verdict(named("A"), named("B"))).toContain("value.name");
  if ("SharedArrayBuffer" in globalThis) expect(verdict(shared(1), shared(2))).toContain("[0]");
});

test("objects of two kinds are told apart by the text that names the kind", () => {
  const wanted = { id: "b", type: "save" };
  expect(verdict({ id: "a", type: "load" }, wanted)).toContain("value.type");
  expect(verdict({ id: "a", type: "load", more: 1 }, wanted)).toContain("value.type");
  expect(verdict({ id: "a", type: "save", more: 1 }, wanted)).toContain("value.id");
  expect(verdict({ id: 1, type: "save", more: 1 }, wanted)).toContain("value.more");
});
