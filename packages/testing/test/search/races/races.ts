import * as rx from "rxjs";
import { expect } from "vitest";
import { C, N, sleep } from "../../support.js";

const after = (scheduler, ms, value?) =>
  scheduler.createResolvedPromise(scheduler.clock + ms, value);

/** Programs that pass as written, but hold a race unless `fixed`. */
export const races = {
  "stale response": {
    lateness: 50,
    body: (fixed) => (scheduler) => {
      const keys = scheduler.createHotObservable(N(210, "a"), N(230, "ab"));
      const search = (query) => scheduler.createColdObservable(N(50, query), C(50));
      const { values } = scheduler.startScheduler(() =>
        keys.pipe((fixed ? rx.switchMap : rx.mergeMap)(search)),
      );
      expect(values.at(-1)).toBe("ab");
    },
  },
  "lost update": {
    lateness: 30,
    body: (fixed) => async (scheduler) => {
      let balance = 0;
      async function deposit(amount) {
        const read = balance;
        await after(scheduler, 10);
        balance = read + amount;
      }
      const deposits = scheduler.createHotObservable(N(210, 5), N(250, 7));
      await scheduler.startSchedulerAsync(() =>
        deposits.pipe((fixed ? rx.concatMap : rx.mergeMap)(deposit)),
      );
      expect(balance).toBe(12);
    },
  },
  "timeout against result": {
    lateness: 25,
    body: (fixed) => async (scheduler) => {
      const outcomes = [];
      const timeout = setTimeout(() => outcomes.push("timed out"), 100);
      void after(scheduler, 80).then(() => {
        clearTimeout(timeout);
        if (!fixed || outcomes.length === 0) outcomes.push("result");
      });
      await sleep(500);
      expect(outcomes).toHaveLength(1);
    },
  },
  "double submit": {
    lateness: 60,
    body: (fixed) => (scheduler) => {
      const clicks = scheduler.createHotObservable(N(210, "click"), N(220, "click"));
      const order = scheduler.createColdObservable(N(60, "ordered"), C(60));
      scheduler.startScheduler(() =>
        clicks.pipe(
          fixed ? rx.take(1) : rx.identity,
          rx.exhaustMap(() => order),
        ),
      );
      expect(order.subscriptions).toHaveLength(1);
    },
  },
  "a tie between two sources": {
    lateness: 0,
    body: (fixed) => (scheduler) => {
      const token = scheduler.createHotObservable(N(300, "token")).named("token");
      const request = scheduler.createHotObservable(N(300, "request")).named("request");
      const create = () =>
        fixed ? rx.combineLatest([request, token]) : request.pipe(rx.withLatestFrom(token));
      expect(scheduler.startScheduler(create).values).toEqual([["request", "token"]]);
    },
  },
};
