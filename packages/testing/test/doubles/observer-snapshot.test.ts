import { BehaviorSubject, observeOn, of } from "rxjs";
import { expect, test } from "vitest";
import { assertMessages, TestScheduler } from "@tickwise/testing";
import { fail, N, thrownBy } from "../support.js";

function snapshotOf(value) {
  const observer = new TestScheduler().createObserver({ snapshot: true });
  observer.next(value);
  return observer.values[0];
}

class Labelled extends Map {
  constructor(public label) {
    super();
  }
}
class WithDefault extends Map {
  #make = () => 0;
  get(key) {
    return super.get(key) ?? this.#make();
  }
}
class Cart {
  items = [];
  constructor() {
    Object.defineProperty(this, "coupons", { value: [] });
  }
  get size() {
    return this.items.length + this.coupons.length;
  }
}

test.for([
  [() => new URL("https://example.com/a?b=1"), (url) => url.searchParams.set("b", "2")],
  [() => new URLSearchParams("a=1"), (query) => query.append("b", "2")],
  [() => new Headers({ a: "1" }), (headers) => headers.delete("a")],
  [() => new FormData(), (form) => form.append("a", "1")],
  [() => new Date(5), (date) => date.setTime(6)],
  [() => Uint8Array.of(1), (bytes) => bytes.fill(2)],
  [() => new DataView(new ArrayBuffer(1)), (view) => view.setInt8(0, 1)],
  [() => /(?<a>a)/.exec("a"), (match) => (match.groups.a = "b")],
  [() => new Labelled("a").set(1, [1]), (map) => map.get(1).push(2)],
  [() => new WithDefault([[1, 1]]), (map) => map.set(1, 2)],
  [() => new Set([[1]]), (set) => set.forEach((list) => list.pop())],
  [() => new Cart(), (cart) => cart.items.push(1)],
  [() => [Object(1), Object("s"), Object(1n), /a/g], (list) => list.pop()],
])("%s is recorded as it was", ([make, change]) => {
  const value = make();
  const copy = snapshotOf({ value });
  change(value);
  assertMessages([N(0, copy)], [N(0, { value: make() })]);
  expect(() => assertMessages([N(0, copy)], [N(0, { value })])).toThrow("Messages differ");
});

test("the copy works", () => {
  const [cart, subject] = [new Cart(), new BehaviorSubject([1])];
  const copy = snapshotOf({ url: new URL("https://example.com/a"), cart, subject });
  cart.coupons.push("free");
  subject.next([2]);
  expect([copy.url.pathname, copy.cart.size, copy.subject.value]).toEqual(["/a", 0, [1]]);
});

test("a signal is recorded as it was", () => {
  const controller = new AbortController();
  const before = snapshotOf(controller.signal);
  controller.abort("why");
  const after = snapshotOf(controller.signal);
  expect([before.aborted, after.aborted, after.reason]).toEqual([false, true, "why"]);
});

test("a host object is copied only if its copy reads the same", () => {
  const inside = Symbol("inside");
  class Gauge {
    [inside] = 1;
    get level() {
      return this[inside];
    }
    get [Symbol.toStringTag]() {
      return "Gauge";
    }
  }
  expect(snapshotOf(new Gauge()).level).toBe(1);
  expect(() => snapshotOf(new Response("a"))).toThrow("the hidden state of the Response");
});

test("cycles and any depth are kept", () => {
  const first = {};
  first.last = Array.from({ length: 5000 }).reduce((next) => ({ next }), first);
  const copy = snapshotOf(first);
  expect(copy.last === first.last).toBe(false);
  assertMessages([N(0, copy)], [N(0, first)]);
});

test("what holds no data is kept as it is, and so is an observable's plumbing", () => {
  const kept = [
    new Error("x"),
    Promise.resolve(),
    new WeakMap(),
    new Blob(["a"]),
    new Intl.Collator(),
    new TestScheduler(),
  ];
  expect(snapshotOf(kept).map((copy, i) => copy === kept[i])).not.toContain(false);
  const scheduler = new TestScheduler();
  const stream = scheduler.createColdObservable(N(1, 1)).pipe(observeOn(scheduler));
  assertMessages([N(0, snapshotOf({ stream }))], [N(0, { stream })]);
});

class Counter {
  #count = 1;
  get count() {
    return this.#count;
  }
}
class Sealed {
  #secret = 1;
  reveal() {
    return this.#secret;
  }
}
const aside = new WeakMap();
class Aside {
  id = 1;
  constructor() {
    aside.set(this, 1);
  }
  get size() {
    return aside.get(this);
  }
}
class Limited extends Set {
  #limit;
  constructor(limit) {
    super();
    this.#limit = limit;
  }
  get limit() {
    return this.#limit;
  }
}

test.for([Counter, Sealed, Aside, Limited])("%o cannot be copied, and is refused", (Class) => {
  expect(() => snapshotOf({ parts: [new Class(1)] })).toThrow(
    `{ snapshot: true } cannot copy the hidden state of the ${Class.name} at value.parts[0]. Pass a function`,
  );
});

test("an object that shows only its fields is copied, and its hidden state is refused when asked for", () => {
  class Account extends Sealed {
    id = 1;
  }
  const copy = snapshotOf(new Account());
  assertMessages([N(0, copy)], [N(0, new Account())]);
  expect(() => copy.reveal()).toThrow(
    "{ snapshot: true } cannot copy the hidden state of the Account",
  );
});

test("a refusal, or an error of the user's own function, comes out of the run", () => {
  const run = (snapshot) => () =>
    new TestScheduler({ host: false }).startScheduler(() => of(new Counter()), { snapshot });
  expect(thrownBy(run(true)).message).toContain("the Counter at value.");
  expect(run(() => fail(new Error("mine")))).toThrow("mine");
  expect(run((counter) => counter.count)().values).toEqual([1]);
});

test("a getter over an outer variable keeps what it showed", () => {
  let count = 1;
  const [items, names, config] = [["a"], new Map([[1, "ann"]]), { retries: 1 }];
  class Base {
    get count() {
      return count;
    }
  }
  class View extends Base {
    id = 1;
    get items() {
      return items;
    }
    get name() {
      return names.get(this.id);
    }
    get config() {
      return config;
    }
  }
  const copy = snapshotOf(new View());
  count++;
  items.push("b");
  names.set(1, "bob");
  expect([copy.count, copy.items, copy.name]).toEqual([1, ["a"], "ann"]);
  expect(copy.config).toBe(config);
  assertMessages([N(1, copy)], [N(1, new View())]);
});

test("a getter that may have a side effect is not called, and one that throws still throws", () => {
  let calls = 0;
  const next = () => calls++;
  const user = undefined;
  class Base {
    get ticket() {
      return calls;
    }
  }
  class Desk extends Base {
    id = 1;
    get ticket() {
      return calls++;
    }
    get other() {
      return next();
    }
    get name() {
      return user.name;
    }
  }
  const copy = snapshotOf(new Desk());
  expect(calls).toBe(0);
  expect(() => copy.name).toThrow(TypeError);
});
