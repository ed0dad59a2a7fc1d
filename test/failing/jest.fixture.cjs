// Every test here fails on purpose, on the line marked FAILS. See ../runners.process.test.ts.
const { timer } = require("rxjs");
const { assertMessages, onNext, TestScheduler } = require("@tickwise/testing");
require("@tickwise/testing/jest");

test("assertion", () => {
  const result = new TestScheduler().startScheduler(() => timer(10));
  assertMessages(result, [onNext(200, 0)]); // FAILS assertion
});

test("long", () => {
  const records = (shift) => Array.from({ length: 100_000 }, (_, i) => onNext(2 * i + shift, i));
  assertMessages(records(1), records(0)); // FAILS long
});

test("matcher", () => {
  expect([0, 1]).toHaveRate({ limit: 1, per: 10 }); // FAILS matcher
});

test("negated", () => {
  expect([onNext(1, 1)]).not.toHaveMessages([onNext(1, 1)]); // FAILS negated
});
