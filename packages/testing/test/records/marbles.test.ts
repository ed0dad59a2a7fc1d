import * as fc from "fast-check";
import { TestScheduler as RxScheduler } from "rxjs/testing";
import { expect, test } from "vitest";
import { fromMarbles, onEach, onNext, subscriptionFromMarbles } from "@tickwise/testing";
import { C, E, N, S, thrownBy } from "../support.js";

/** Calls one of RxJS's parsers as its run mode does. */
const inRunMode = (parse) => new RxScheduler(() => {}).run(parse);
const joined = (part, options?) => fc.array(part, options).map((parts) => parts.join(""));
const duration = fc.constantFrom(" 0ms ", " 7ms ", " 1.5s ", " 2m ", " 120ms ");
const marble = fc.constantFrom(..."---abms019|#.🙂");
const group = joined(fc.oneof(marble, fc.constant(" ")), { maxLength: 4 }).map((all) => `(${all})`);
const diagram = joined(fc.oneof(marble, marble, fc.constant(" "), duration, group));
const SEEDED = { seed: 27, numRuns: 1000 };

test("any diagram gives the records that RxJS reads from it", () => {
  // RxJS finds the time of a ^ by counting characters, which is right only where each takes a frame.
  const past = fc.option(joined(fc.constantFrom("-", "a", "(ab)")), { nil: undefined });
  const property = fc.property(past, diagram, fc.boolean(), (before, after, isTrimmed) => {
    const text = before === undefined ? (isTrimmed ? after.trim() : after) : `  ${before}^${after}`;
    const theirs = inRunMode(() =>
      RxScheduler.parseMarbles(text, undefined, undefined, false, true),
    )
      .filter(({ frame }) => frame >= 0)
      .map(({ frame, notification: { kind, value, error } }) =>
        kind === "N" ? N(frame + 0, value) : kind === "E" ? E(frame + 0, error) : C(frame + 0),
      );
    expect(fromMarbles(text)).toEqual(theirs);
  });
  fc.assert(property, SEEDED);
});

test("any subscription gives the log that RxJS reads from it", () => {
  const gap = joined(fc.oneof(fc.constantFrom("-", " "), duration));
  const middle = fc.oneof(
    fc.constantFrom("^", "(^!)", "(^)"),
    gap.map((text) => `^${text}!`),
  );
  const property = fc.property(gap, middle, gap, (...parts) => {
    const text = parts.join("");
    const log = inRunMode(() => RxScheduler.parseMarblesAsSubscriptions(text, true));
    expect(subscriptionFromMarbles(text)).toEqual(S(log.subscribedFrame, log.unsubscribedFrame));
  });
  fc.assert(property, SEEDED);
});

test("characters stand for values, and # for the error", () => {
  expect(fromMarbles("a-b#", { a: 1, b: undefined }, { error: 0 })).toEqual([
    N(0, 1),
    N(2, undefined),
    E(3, 0),
  ]);
  expect(fromMarbles("10", ["x", "y"])).toEqual([N(0, "y"), N(1, "x")]);
});

test("a frame stretches characters, and not durations", () => {
  expect(fromMarbles("-a 5ms |", undefined, { frame: 10 })).toEqual([N(10, "a"), C(25)]);
  expect(subscriptionFromMarbles("-^-!", { frame: 10 })).toEqual(S(10, 30));
});

test("^ is time 0 whatever comes before it, and a subscription with none begins at 0", () => {
  expect(fromMarbles("x 1s - ^-a", { a: 1 })).toEqual([N(2, 1)]);
  expect(subscriptionFromMarbles("---!")).toEqual(S(0, 3));
});

test("an error points at the character", () => {
  expect(thrownBy(() => fromMarbles("-🙂-(ab-|")).message).toBe(
    "The marbles cannot be read at character 4. This group is never closed.\n\n  -🙂-(ab-|\n     ^",
  );
});

test.for([
  [() => fromMarbles("a)"), "character 2. No group is open."],
  [() => fromMarbles("(a(b))"), "character 3. Groups do not nest."],
  [() => fromMarbles("^-^"), "character 3. There can be only one ^."],
  [() => fromMarbles("-a!"), "character 3. Only a subscription has a !."],
  [() => fromMarbles("-\ta"), "character 2. RxJS would read this as a value."],
  [() => fromMarbles("ab", { a: 1 }), 'character 2. values has no field "b".'],
  [() => fromMarbles("a 9ms", { a: 1 }), "A duration needs a space on each side."],
  [() => fromMarbles(5), "text must be a marble diagram, but got 5."],
  [() => fromMarbles("a", "a"), "values must be an object with a field for each character"],
  [
    () => fromMarbles("#", {}, new Error("x")),
    "options must be an object with any of error, frame",
  ],
  [() => fromMarbles("a", undefined, { frame: 0 }), "frame must be a finite number above 0"],
  [() => subscriptionFromMarbles("^-a"), "character 3. A subscription has only ^ and !"],
  [() => subscriptionFromMarbles("^!-!"), "character 4. There can be only one !."],
  [() => subscriptionFromMarbles("!-^"), "character 1. The ! comes before the ^."],
  [() => subscriptionFromMarbles("--"), 'text must be a diagram with a ^ or a !, but got "--".'],
  [() => onEach("ab", { every: 1 }), 'values must be an array, but got "ab".'],
  [() => onEach([1], {}), "every must be a finite number, 0 or more, but got undefined."],
  [() => onEach([1], 40), "options must be an object with any of from, every, but got 40."],
  [() => onEach([1], { from: -1, every: 1 }), "from must be a finite number, 0 or more"],
])("bad input is refused (%#)", ([read, message]) => {
  expect(read).toThrow(message);
});

test("onEach spaces values evenly, and onNext needs no value", () => {
  expect(onEach(["a", "b"], { from: 10, every: 40 })).toEqual([N(10, "a"), N(50, "b")]);
  expect(onEach([1, 2], { every: 0 })).toEqual([N(0, 1), N(0, 2)]);
  expect(onNext(5)).toStrictEqual(N(5, undefined));
});
