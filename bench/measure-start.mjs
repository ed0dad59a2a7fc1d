// Times what a runner does for each test file: load a contender, and run twenty small stream tests.
// RxJS is loaded beforehand, since every contender needs it. Prints the time as JSON.
import { deepStrictEqual } from "node:assert";
import { createRequire } from "node:module";

const require = createRequire(import.meta.url);
const { debounceTime, Subject } = require("rxjs");
const TESTS = 20;

const contenders = {
  tickwise() {
    const { assertMessages, onNext, TestScheduler } = require("@tickwise/testing");
    for (let test = 0; test < TESTS; test++) {
      const scheduler = new TestScheduler();
      const source = scheduler.createHotObservable(onNext(210, 1), onNext(250, 2), onNext(500, 3));
      const result = scheduler.startScheduler(() => source.pipe(debounceTime(100)));
      assertMessages(result, [onNext(350, 2), onNext(600, 3)]);
    }
  },
  "fake-timers"() {
    const FakeTimers = require("@sinonjs/fake-timers");
    for (let test = 0; test < TESTS; test++) {
      const clock = FakeTimers.install({ toNotFake: ["nextTick", "queueMicrotask"] });
      const [source, messages] = [new Subject(), []];
      [210, 250, 500].forEach((time, i) => setTimeout(() => source.next(i + 1), time));
      source
        .pipe(debounceTime(100))
        .subscribe((value) => messages.push({ time: Date.now(), value }));
      clock.tick(1000);
      clock.uninstall();
      deepStrictEqual(messages, [
        { time: 350, value: 2 },
        { time: 600, value: 3 },
      ]);
    }
  },
};

const contender = contenders[process.argv[2]];
const now = process.hrtime.bigint.bind(process.hrtime);
const started = now();
contender?.();
console.log(JSON.stringify(contender ? { ms: Number(now() - started) / 1e6 } : null));
