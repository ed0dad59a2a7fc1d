// A use of every operator that RxJS 7.8 exports from "rxjs/operators".
import { asapScheduler, asyncScheduler, interval, of, Subject } from "rxjs";
import * as op from "rxjs/operators";

const streams = { values: (n, { inner }) => inner(20, n) };
const objects = { values: (n) => ({ id: n }) };
const same = (x) => x;
const isEven = (n) => n % 2 === 0;
const add = (sum, n) => sum + n;

/** By name: the arguments, given the tools, and any options of the search. */
const USES = {
  audit: [({ callback, inner }) => [callback(() => inner(50))]],
  auditTime: [() => [50]],
  buffer: [() => [interval(50)]],
  bufferCount: [() => [2]],
  bufferTime: [() => [50]],
  bufferToggle: [({ callback, inner }) => [interval(50), callback(() => inner(30))]],
  bufferWhen: [({ callback, inner }) => [callback(() => inner(50))]],
  catchError: [({ callback }) => [callback(() => of("fallback"))]],
  combineLatestAll: [() => [], streams],
  combineLatestWith: [({ inner }) => [inner(50, "other")]],
  concatAll: [() => [], streams],
  concatMap: [({ callback, inner }) => [callback((n) => inner(50, n))]],
  concatMapTo: [({ inner }) => [inner(50, "other")]],
  concatWith: [({ inner }) => [inner(50, "other")]],
  connect: [({ callback }) => [callback(same)]],
  count: [({ callback }) => [callback(isEven)]],
  debounce: [({ callback, inner }) => [callback(() => inner(50))]],
  debounceTime: [() => [50]],
  defaultIfEmpty: [() => ["none"]],
  delay: [() => [50]],
  delayWhen: [({ callback, inner }) => [callback(() => inner(50))]],
  dematerialize: [() => [], { values: (value) => ({ kind: "N", value }) }],
  distinct: [({ callback }) => [callback(same)]],
  distinctUntilChanged: [({ callback }) => [callback(Object.is)]],
  distinctUntilKeyChanged: [() => ["id"], objects],
  elementAt: [() => [1]],
  endWith: [() => ["last"]],
  every: [({ callback }) => [callback(isEven)]],
  exhaustAll: [() => [], streams],
  exhaustMap: [({ callback, inner }) => [callback((n) => inner(50, n))]],
  expand: [({ callback, inner }) => [callback((n) => (n < 100 ? inner(50, n + 100) : []))]],
  filter: [({ callback }) => [callback(isEven)]],
  finalize: [() => [() => {}]],
  find: [({ callback }) => [callback((n) => n > 0)]],
  findIndex: [({ callback }) => [callback((n) => n > 0)]],
  first: [({ callback }) => [callback((n) => n > 0)]],
  groupBy: [({ callback }) => [callback(isEven)]],
  ignoreElements: [() => [], { values: same }],
  isEmpty: [() => []],
  last: [({ callback }) => [callback(isEven)]],
  map: [({ callback }) => [callback(String)]],
  mapTo: [() => ["same"]],
  materialize: [() => []],
  max: [({ callback }) => [callback((a, b) => a - b)]],
  mergeAll: [() => [2], streams],
  mergeMap: [({ callback, inner }) => [callback((n) => inner(50, n))]],
  mergeMapTo: [({ inner }) => [inner(50, "other")]],
  mergeScan: [({ callback, inner }) => [callback((sum, n) => inner(50, sum + n)), 0]],
  mergeWith: [({ inner }) => [inner(50, "other")]],
  min: [({ callback }) => [callback((a, b) => a - b)]],
  multicast: [({ callback }) => [() => new Subject(), callback(same)]],
  observeOn: [() => [asapScheduler]],
  onErrorResumeNext: [({ inner }) => [inner(50, "other")]],
  pairwise: [() => []],
  pluck: [() => ["id"], objects],
  publish: [({ callback }) => [callback(same)]],
  raceWith: [({ inner }) => [inner(50, "other")]],
  reduce: [({ callback }) => [callback(add), 0]],
  repeat: [() => [{ count: 2, delay: 50 }]],
  repeatWhen: [({ callback }) => [callback(op.take(2))]],
  retry: [() => [{ count: 2, delay: 50 }]],
  retryWhen: [({ callback }) => [callback(op.take(2))]],
  sample: [() => [interval(50)]],
  sampleTime: [() => [50]],
  scan: [({ callback }) => [callback(add), 0]],
  sequenceEqual: [({ callback, inner }) => [inner(50, 0), callback(Object.is)]],
  share: [() => []],
  shareReplay: [() => [1]],
  single: [({ callback }) => [callback((n) => n === 1)]],
  skip: [() => [1]],
  skipLast: [() => [1]],
  skipUntil: [({ inner }) => [inner(50)]],
  skipWhile: [({ callback }) => [callback(isEven)]],
  startWith: [() => ["first"]],
  subscribeOn: [() => [asyncScheduler]],
  switchAll: [() => [], streams],
  switchMap: [({ callback, inner }) => [callback((n) => inner(50, n))]],
  switchMapTo: [({ inner }) => [inner(50, "other")]],
  switchScan: [({ callback, inner }) => [callback((sum, n) => inner(50, sum + n)), 0]],
  take: [() => [2]],
  takeLast: [() => [2]],
  takeUntil: [({ inner }) => [inner(50)]],
  takeWhile: [({ callback }) => [callback(isEven), true]],
  tap: [({ callback }) => [callback(() => {})]],
  throttle: [({ callback, inner }) => [callback(() => inner(50))]],
  throttleTime: [() => [50]],
  throwIfEmpty: [({ callback }) => [callback(() => new Error("empty"))]],
  timeInterval: [() => []],
  timeout: [() => [50]],
  timeoutWith: [({ inner }) => [50, inner(20, "other")]],
  timestamp: [() => []],
  toArray: [() => []],
  window: [() => [interval(50)]],
  windowCount: [() => [2]],
  windowTime: [() => [50]],
  windowToggle: [({ callback, inner }) => [interval(50), callback(() => inner(30))]],
  windowWhen: [({ callback, inner }) => [callback(() => inner(50))]],
  withLatestFrom: [({ inner }) => [inner(50, "other")]],
  zipAll: [() => [], streams],
  zipWith: [({ inner }) => [inner(50, "other")]],
};

/** The older names of operators above, which take the same arguments. */
const OLDER = {
  combineAll: "combineLatestAll",
  combineLatest: "combineLatestWith",
  concat: "concatWith",
  exhaust: "exhaustAll",
  flatMap: "mergeMap",
  merge: "mergeWith",
  race: "raceWith",
  zip: "zipWith",
};

const connected = (operator) => (source) => source.pipe(operator, op.refCount());

/** By name: what to hand to `verifyOperator`. */
export const operators = {
  ...Object.fromEntries(
    [...Object.keys(USES), ...Object.keys(OLDER)].map((name) => {
      const [argumentsOf, options] = USES[OLDER[name] ?? name];
      return [name, [(tools) => op[name](...argumentsOf(tools)), options]];
    }),
  ),
  // These give a stream that does nothing until it is connected.
  publishBehavior: [() => connected(op.publishBehavior("first"))],
  publishLast: [() => connected(op.publishLast())],
  publishReplay: [() => connected(op.publishReplay(1))],
  refCount: [() => connected(op.multicast(() => new Subject()))],
  // It gives two streams.
  partition: [
    ({ callback }) =>
      (source) =>
        op.partition(callback(isEven))(source)[0],
  ],
};
