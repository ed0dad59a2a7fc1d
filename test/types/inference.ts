// Never run, only compiled. Each `@ts-expect-error` is itself an error if its line compiles.
import * as fc from "fast-check";
import { debounceTime, map, windowTime, type Observable, type SchedulerLike } from "rxjs";
import { expect, expectTypeOf } from "vitest";
import { TimeProvider, VirtualTimeScheduler, type Signaler } from "@tickwise/scheduler";
import {
  assertConcurrency,
  assertMessages,
  assertRate,
  FakeTimeProvider,
  formatTimeline,
  matching,
  onCompleted,
  onError,
  onNext,
  ReactiveAssert,
  TestScheduler,
  TestTimer,
  type Recorded,
} from "@tickwise/testing";
import { timelines } from "@tickwise/testing/fast-check";
import { test } from "@tickwise/testing/vitest";

const scheduler = new TestScheduler();
expectTypeOf(new VirtualTimeScheduler()).toExtend<SchedulerLike>();
expectTypeOf(new FakeTimeProvider()).toExtend<TimeProvider>();
expectTypeOf(new TestTimer()).toExtend<Signaler>();

const numbers = scheduler.createHotObservable(onNext(210, 1), onCompleted(300));
const texts = scheduler.createColdObservable([onNext(10, "a"), onError(20, new Error())]);
expectTypeOf(numbers.pipe(debounceTime(1, scheduler))).toEqualTypeOf<Observable<number>>();
expectTypeOf(texts.named("texts").pipe()).toEqualTypeOf<Observable<string>>();

const result = scheduler.startScheduler(() => numbers.pipe(map((n) => ({ id: n }))));
expectTypeOf(result.values).toEqualTypeOf<{ id: number }[]>();
expectTypeOf((await scheduler.startSchedulerAsync(async () => "a")).values).toEqualTypeOf<
  string[]
>();
expectTypeOf(
  await scheduler.run(() => scheduler.createResolvedPromise(1, 5)),
).toEqualTypeOf<number>();
expectTypeOf(timelines(fc.string())).toEqualTypeOf<fc.Arbitrary<Recorded<string>[]>>();

assertMessages(result, [onNext(210, { id: 1 }), onCompleted(300)]);
assertMessages(result, [onNext(210, { id: matching((id) => id > 0) })]);
assertMessages(result, [onNext(210, expect.objectContaining({ id: 1 }))]);
// @ts-expect-error the id is a number
assertMessages(result, [onNext(210, { id: "1" })]);
// @ts-expect-error the value is an object
assertMessages(result.messages, [onNext(210, 1)]);
// @ts-expect-error the value is an object
ReactiveAssert.areElementsEqual([onNext(210, 1)], result.messages);

expect(result).toHaveMessages([onNext(210, { id: 1 })]);
expect(result.messages).not.toHaveMessages([onCompleted(1)]);
// @ts-expect-error the id is a number
expect(result).toHaveMessages([onNext(210, { id: "1" })]);

const states = scheduler.startScheduler(() =>
  numbers.pipe(map((n): "on" | "off" => (n ? "on" : "off"))),
);
assertMessages(states, [onNext(210, "on")]);
// @ts-expect-error that is no state
assertMessages(states, [onNext(210, "dim")]);

const windows = scheduler.startScheduler(() => numbers.pipe(windowTime(10)), { inner: true });
assertMessages(windows, [onNext(200, [onNext(210, 1)])]);
// @ts-expect-error the inner value is a number
assertMessages(windows, [onNext(200, [onNext(210, "1")])]);

const post = scheduler.spy(async (user: string, _body: object) => user.length);
expectTypeOf(post("a", {})).toEqualTypeOf<Promise<number>>();
assertRate(post, { limit: 1, per: 1, by: ({ args }) => args[0].toLowerCase() });
assertRate(result, { limit: 1, per: 1, by: ({ value }) => value.id });
assertRate([{ time: new Date(), user: "a" }], { limit: 1, per: 1, by: ({ user }) => user });
expect(post).toHaveRate({ limit: 1, per: 1, by: ({ args }) => args[0].toLowerCase() });
assertConcurrency(post, { max: 1 });
assertConcurrency(texts, { max: 1 });
formatTimeline({ numbers, result, post, times: [1, 2] });

const length = await scheduler.read(texts, async ({ next, error }) => {
  expectTypeOf(await error()).toEqualTypeOf<unknown>();
  return (await next()).length;
});
expectTypeOf(length).toEqualTypeOf<number>();
expectTypeOf(
  await scheduler.read(new ReadableStream<Date>(), ({ next }) => next()),
).toEqualTypeOf<Date>();
declare const lines: AsyncGenerator<string>;
expectTypeOf(await scheduler.read(lines, ({ next }) => next())).toEqualTypeOf<string>();
await scheduler.read(result.values, ({ skip }) => skip(), { snapshot: ({ id }) => ({ id }) });
// @ts-expect-error a number is no stream
await scheduler.read(1, () => {});

declare const clicks: {
  subscribe(observer?: ((click: MouseEvent) => void) | { next?(click: MouseEvent): void }): void;
  toArray(options?: { signal?: AbortSignal }): Promise<MouseEvent[]>;
};
expectTypeOf(await scheduler.read(clicks, ({ next }) => next())).toEqualTypeOf<MouseEvent>();
expectTypeOf(scheduler.startScheduler(() => clicks).values).toEqualTypeOf<MouseEvent[]>();

test("the fixture is typed", ({ scheduler: fixture }) => {
  expectTypeOf(fixture).toEqualTypeOf<TestScheduler>();
});
