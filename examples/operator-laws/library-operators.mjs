// Operators of three libraries from npm, unmodified.
import { createRequire } from "node:module";
import { interval, map } from "rxjs";

// Their builds for Node are CommonJS.
const require = createRequire(import.meta.url);
const { retryBackoff } = require("backoff-rxjs");
const etc = require("rxjs-etc/operators");
const trailing = require("rxjs-exhaustmap-with-trailing");

const flattening = (operator) => [({ callback, inner }) => operator(callback((n) => inner(50, n)))];

/** By package, and then by name: what to hand to `verifyOperator`. */
export const libraries = {
  "backoff-rxjs": {
    retryBackoff: [
      ({ callback }) =>
        retryBackoff({ initialInterval: 50, maxRetries: 2, shouldRetry: callback(() => true) }),
    ],
  },
  "rxjs-exhaustmap-with-trailing": {
    exhaustMapWithTrailing: flattening(trailing.exhaustMapWithTrailing),
    exhaustMapToWithTrailing: [
      ({ inner }) => trailing.exhaustMapToWithTrailing(inner(50, "other")),
    ],
  },
  "rxjs-etc": {
    auditMap: flattening(etc.auditMap),
    bufferRecent: [() => etc.bufferRecent(2)],
    concatIfEmpty: [({ inner }) => etc.concatIfEmpty(inner(50, "other"))],
    concatMapEager: flattening(etc.concatMapEager),
    concatTap: flattening(etc.concatTap),
    debounceSync: [() => etc.debounceSync()],
    debounceTimeSubsequent: [() => etc.debounceTimeSubsequent(50)],
    delayUntil: [({ inner }) => etc.delayUntil(inner(50))],
    hold: [() => etc.hold(interval(50))],
    indexElements: [() => etc.indexElements()],
    initial: [() => etc.initial(1, map(String))],
    mergeTap: flattening(etc.mergeTap),
    pairwiseStartWith: [() => etc.pairwiseStartWith("first")],
    rateLimit: [() => etc.rateLimit(50)],
    skipSync: [() => etc.skipSync()],
    startWithTimeout: [() => etc.startWithTimeout("late", 50)],
    switchTap: flattening(etc.switchTap),
    takeSync: [() => etc.takeSync()],
    takeWhileInclusive: [({ callback }) => etc.takeWhileInclusive(callback((n) => n < 1))],
    tapWithIndex: [({ callback }) => etc.tapWithIndex(callback(() => {}))],
  },
};
