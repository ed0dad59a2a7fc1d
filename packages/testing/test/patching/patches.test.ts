import { describe, expect, test, vi } from "vitest";
import { Patches, permanent } from "../../src/patching/patches.js";
import { fail } from "../support.js";

const described = (target) => Object.getOwnPropertyDescriptors(target);
const loud = (real) => () => `${real()}!`;
const marked = (mark) => Object.assign(() => "fake", { [mark]: true });
const subject = () => ({
  greet(_name) {
    return "hi";
  },
  get mood() {
    return "calm";
  },
});

describe("a patch is undone exactly", () => {
  test.for([
    ["a plain method", subject],
    ["a read-only method", () => Object.defineProperty(subject(), "greet", { writable: false })],
    [
      "a method behind a getter",
      () => ({
        get greet() {
          return greet;
        },
      }),
    ],
    ["an inherited method", () => Object.create(subject())],
    ["a method from further up", () => Object.create(Object.create(subject()))],
  ])("on %s", ([, make]) => {
    const [target, patches] = [make(), new Patches()];
    const state = () => [target, Object.getPrototypeOf(target)].map(described);
    const before = state();
    patches.wrap(target, "greet", loud);
    patches.wrap(target, "greet", loud);
    expect([target.greet(), target.greet.name, target.greet.length]).toEqual(["hi!!", "greet", 1]);
    patches.restore();
    expect(state()).toEqual(before);
  });
  const greet = Reflect.get(subject(), "greet");

  test("an inherited method is replaced where it is, and an inherited getter is shadowed", () => {
    const [parent, patches] = [subject(), new Patches()];
    const target = Object.create(parent);
    patches.wrap(target, "greet", loud);
    patches.wrapGetter(target, "mood", loud);
    expect([parent.greet(), parent.mood, target.mood]).toEqual(["hi!", "calm", "calm!"]);
    patches.restore();
    expect(described(target)).toEqual({});
  });

  test("what is missing is added only by put", () => {
    const [target, patches] = [subject(), new Patches()];
    patches.wrap(undefined, "greet", loud);
    patches.wrapGetter(undefined, "mood", loud);
    patches.wrap(target, "wrapped", loud);
    patches.wrapGetter(target, "got", loud);
    patches.wrapGetter(target, "greet", loud);
    patches.put(target, "put", () => "added");
    expect(Object.getOwnPropertyNames(target)).toEqual(["greet", "mood", "put"]);
    expect(target.greet()).toBe("hi");
  });

  test("follow-ups run once, after the properties are back", () => {
    const [target, patches, log] = [subject(), new Patches(), []];
    patches.afterRestore(() => log.push(target.greet()));
    patches.wrap(target, "greet", loud);
    patches.restore();
    patches.restore();
    expect(log).toEqual(["hi"]);
  });
});

test.for([
  [false, "hi", 1],
  [true, "hi!", 0],
])("a failed round is undone, with one before it: %s", ([hasEarlier, greeting, followUps]) => {
  const [target, patches, followUp] = [subject(), new Patches(), vi.fn()];
  if (hasEarlier) patches.wrap(target, "greet", loud);
  const round = () => {
    patches.afterRestore(followUp);
    patches.wrapGetter(target, "mood", loud);
    patches.wrapGetter(target, "mood", loud);
    patches.wrap(target, "greet", loud);
    fail(new Error("frozen"));
  };
  expect(() => patches.apply(round)).toThrow("frozen");
  expect([target.greet(), target.mood]).toEqual([greeting, "calm"]);
  expect(followUp).toHaveBeenCalledTimes(followUps);
});

test("stand-ins that are there for good get no second one", () => {
  const target = subject();
  const real = Reflect.get(target, "greet");
  for (const patches of [new Patches(true), new Patches()]) {
    patches.wrap(target, "greet", loud);
    patches.wrapGetter(target, "mood", loud);
  }
  expect([target.greet(), target.mood]).toEqual(["hi!", "calm!"]);
  expect(permanent.get(Reflect.get(target, "greet"))).toBe(real);
});

describe("a later round", () => {
  test("builds a stand-in anew only from the first thing that differs", () => {
    const [patches, make, real] = [new Patches(), vi.fn(loud), () => "hi"];
    const [first, second] = [1, 2].map(() => ({ a: real, b: real, c: real }));
    const builtFor = (target, keys) => {
      make.mockClear();
      for (const key of keys) patches.wrap(target, key, make);
      patches.restore();
      return make.mock.calls.length;
    };
    const counts = [builtFor(first, "abc"), builtFor(first, "abc"), builtFor(first, "acb")];
    first.c = () => "other";
    counts.push(builtFor(first, "acb"), builtFor(second, "a"));
    expect(counts).toEqual([3, 0, 2, 2, 1]);
  });

  function rounds() {
    const [target, patches] = [subject(), new Patches()];
    const patch = vi.fn(() => {
      for (const key of ["greet", "missing"]) patches.wrap(target, key, loud);
      patches.wrapGetter(target, "mood", loud);
    });
    const round = (holders = ["a", "b"], more = () => {}) => {
      patches.applyAsBefore(patch, holders);
      more();
      const seen = [target.greet(), target.mood, patch.mock.calls.length];
      patches.restore();
      return seen;
    };
    round();
    return { target, patches, patch, round };
  }

  test("is repeated without a look if nothing has changed", () => {
    const { target, patches, round } = rounds();
    const [extra, make] = [subject(), vi.fn(loud)];
    const before = described(target);
    for (const _ of [1, 2]) {
      expect(round(undefined, () => patches.wrap(extra, "greet", make))).toEqual([
        "hi!",
        "calm!",
        1,
      ]);
      extra.other = "not looked at";
    }
    expect([described(target), make.mock.calls.length]).toEqual([before, 1]);
    expect(round(["a", "c"])).toEqual(["hi!", "calm!", 2]);
    expect(round(["a", "c"], () => patches.wrap(extra, "greet", make))[2]).toBe(2);
    expect(make).toHaveBeenCalledOnce();
  });

  test.for([
    [(target) => (target.greet = () => "yo"), ["yo!", "calm!", 2]],
    [(target) => (target.missing = () => {}), ["hi!", "calm!", 2]],
    [(target) => Object.defineProperty(target, "mood", { get: () => "up" }), ["hi!", "up!", 2]],
    [(target) => Object.defineProperty(target, "greet", { writable: false }), ["hi!", "calm!", 1]],
  ])("follows %s", ([change, expected]) => {
    const { target, round } = rounds();
    change(target);
    expect(round()).toEqual(expected);
  });

  test("does not repeat one that came before a failure", () => {
    const { patch, round } = rounds();
    patch.mockImplementationOnce(() => fail(new Error("frozen")));
    expect(() => round(["other"])).toThrow("frozen");
    expect(round()[2]).toBe(3);
  });
});

describe("beside other tools that replace the same function", () => {
  function afterRestore(covered, current) {
    const [target, patches] = [{ greet: covered }, new Patches()];
    patches.wrap(target, "greet", loud);
    target.greet = current;
    patches.restore();
    return target.greet;
  }
  const [real, other] = [function greet() {}, () => {}];

  test.for(["clock", "isFake", "mock", "isSinonProxy"])(
    "a fake marked %s that was undone meanwhile is not put back",
    (mark) => {
      expect(afterRestore(marked(mark), other)).toBe(other);
      const lookalike = Object.defineProperty(marked(mark), "name", { value: "greet" });
      expect(afterRestore(other, lookalike)).toBe(other);
    },
  );

  test("nor is anything over a function of the real name, though it is over anything else", () => {
    expect(afterRestore(other, real)).toBe(real);
    for (const current of [other, { name: "greet" }, undefined]) {
      expect(afterRestore(real, current)).toBe(real);
    }
  });

  test("fake timers that came later stay, and the stand-in that they put back is replaced", () => {
    const [target, patches] = [subject(), new Patches()];
    const original = Reflect.get(target, "greet");
    patches.wrap(target, "greet", loud);
    const [saved, fake] = [Reflect.get(target, "greet"), marked("hadOwnProperty")];
    target.greet = fake;
    patches.restore();
    expect(target.greet()).toBe("fake");
    target.greet = saved;
    patches.wrap(target, "greet", loud);
    patches.restore();
    expect(Reflect.get(target, "greet")).toBe(original);
  });
});

test("a shared wrapper over a stand-in is taken off with it", () => {
  const target = { stat: () => "real" };
  const [real, patches] = [target.stat, new Patches()];
  patches.wrap(target, "stat", () => () => "stand-in");
  patches.wrapShared(target, "stat", (covered) => () => `${covered()}, wrapped`);
  expect(target.stat()).toBe("stand-in, wrapped");
  patches.restore();
  expect(target.stat).toBe(real);
});
