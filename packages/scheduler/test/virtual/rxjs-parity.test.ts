import * as fc from "fast-check";
import * as rx from "rxjs";
import { expect, test } from "vitest";
import { VirtualTimeScheduler } from "@tickwise/scheduler";

const spread = rx.mergeMap((window, index) => window.pipe(rx.map((value) => [index, value])));

/** Every RxJS 7 function with a scheduler or timestamp provider among its parameters. */
const uses = {
  auditTime: ({ x, s, a }) => x.pipe(rx.auditTime(a, s)),
  bindCallback: ({ s, a }) => rx.bindCallback((done) => s.schedule(() => done(a), a), s)(),
  bindNodeCallback: ({ s, a }) => rx.bindNodeCallback((done) => done(a % 2 ? "odd" : null, a), s)(),
  bufferTime: ({ x, s, a, b }) =>
    rx.merge(x.pipe(rx.bufferTime(a + 1, s)), x.pipe(rx.bufferTime(a, b + 1, 2, s))),
  combineLatest: ({ x, y, s }) => rx.combineLatest([x, y], s),
  concat: ({ x, y, s }) => rx.concat(x, y, s),
  debounceTime: ({ x, s, a }) => x.pipe(rx.debounceTime(a, s)),
  delay: ({ x, s, a, b }) => x.pipe(rx.delay(a, s), rx.delay(new Date(b), s)),
  empty: ({ s }) => rx.empty(s),
  endWith: ({ x, s }) => x.pipe(rx.endWith("y", "z", s)),
  expand: ({ s, a }) =>
    rx
      .of(0)
      .pipe(rx.expand((n) => (n < 5 ? rx.timer(a, s).pipe(rx.map(() => n + 1)) : rx.EMPTY), 2, s)),
  from: ({ s, a, b }) => rx.from(new Set([a, b]), s),
  generate: ({ s, a }) =>
    rx.generate({ initialState: 0, condition: (n) => n < a, iterate: (n) => n + 1, scheduler: s }),
  interval: ({ s, a }) => rx.interval(a, s).pipe(rx.take(9)),
  merge: ({ x, y, s }) => rx.merge(x, y, s),
  observeOn: ({ x, s, a }) => x.pipe(rx.observeOn(s, a)),
  of: ({ s, a, b }) => rx.of(a, b, s),
  pairs: ({ s, a, b }) => rx.pairs({ a, b }, s),
  publishReplay: ({ x, s, a, b }) =>
    twice(x.pipe(rx.publishReplay(3, a + 1, s), rx.refCount()), s, b),
  range: ({ s, a, b }) => rx.range(a, b, s),
  ReplaySubject: ({ x, s, a, b }) =>
    twice(x.pipe(rx.share({ connector: () => new rx.ReplaySubject(9, a + 1, s) })), s, b),
  sampleTime: ({ x, s, a }) => x.pipe(rx.sampleTime(a + 1, s)),
  scheduled: ({ x, s, a }) => rx.merge(rx.scheduled([a, a], s), rx.scheduled(x, s)),
  shareReplay: ({ x, s, a, b }) => twice(x.pipe(rx.shareReplay(3, a + 1, s)), s, b),
  startWith: ({ x, s }) => x.pipe(rx.startWith("y", "z", s)),
  subscribeOn: ({ x, s, a }) => x.pipe(rx.subscribeOn(s, a)),
  throttleTime: ({ x, s, a, b }) =>
    x.pipe(rx.throttleTime(a, s, { leading: b % 2 === 0, trailing: b % 3 !== 0 })),
  throwError: ({ s }) => rx.throwError(() => "failed", s),
  timeInterval: ({ x, s }) => x.pipe(rx.timeInterval(s)),
  timeout: ({ x, s, a, b }) => x.pipe(rx.timeout({ first: a + 1, each: b + 1, scheduler: s })),
  timeoutWith: ({ x, y, s, a }) => x.pipe(rx.timeoutWith(a + 1, y, s)),
  timer: ({ s, a, b }) => rx.merge(rx.timer(a, b, s).pipe(rx.take(5)), rx.timer(new Date(b), s)),
  timestamp: ({ x, s }) => x.pipe(rx.timestamp(s)),
  windowTime: ({ x, s, a, b }) =>
    rx.merge(
      x.pipe(rx.windowTime(a + 1, s), spread),
      x.pipe(rx.windowTime(a, b + 1, 2, s), spread),
    ),
};

/** Subscribes at once, and again `later`. */
function twice(shared, scheduler, later) {
  return rx.merge(shared, shared.pipe(rx.subscribeOn(scheduler, later)));
}

function source(scheduler, { times, fails }) {
  return new rx.Observable((subscriber) => {
    times.forEach((time, i) => subscriber.add(scheduler.schedule(() => subscriber.next(i), time)));
    const end = () => (fails ? subscriber.error("failed") : subscriber.complete());
    subscriber.add(scheduler.schedule(end, Math.max(0, ...times)));
  });
}

function record(s, drive, use, { first, second, a, b }) {
  const log = [];
  use({ x: source(s, first), y: source(s, second), s, a, b })
    .pipe(rx.materialize())
    .subscribe(({ kind, value, error }) => log.push([s.now(), kind, value, error?.name ?? error]));
  drive();
  return log;
}

const script = fc.record({ times: fc.array(fc.nat(40)), fails: fc.boolean() });
const input = fc.record({ first: script, second: script, a: fc.nat(12), b: fc.nat(12) });

test.for(Object.keys(uses))("%s gives the same timed output as on RxJS's own scheduler", (name) => {
  const property = fc.property(input, (given) => {
    const [ours, theirs] = [new VirtualTimeScheduler(), new rx.VirtualTimeScheduler()];
    const expected = record(theirs, () => theirs.flush(), uses[name], given);
    expect(expected).not.toEqual([]);
    expect(record(ours, () => ours.start(), uses[name], given)).toEqual(expected);
  });
  fc.assert(property, { seed: 3, numRuns: 60 });
});
