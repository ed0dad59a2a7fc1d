// Never run, only compiled. Each `@ts-expect-error` is itself an error if its line compiles.
import * as fc from "fast-check";
import {
  debounceTime,
  map,
  of,
  switchAll,
  switchMap,
  windowTime,
  zip,
  type Observable,
  type SchedulerLike,
} from "rxjs";
import { expect, expectTypeOf } from "vitest";
import { TimeProvider, VirtualTimeScheduler, type Signaler } from "@tickwise/scheduler";
import {
  assertConcurrency,
  assertMessages,
  assertRate,
  assertValues,
  fromMarbles,
  onEach,
  subscribe,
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
  type TestObserver,
} from "@tickwise/testing";
import { verifyOperator } from "@tickwise/testing/verify";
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

type Action = { type: "load" } | { type: "save"; id: number };
const [load, save] = [{ type: "load" as const }, { type: "save" as const, id: 1 }];
const actions = scheduler.createHotObservable(
  onNext(10, { type: "load" as const }),
  onNext(20, { type: "save" as const, id: 1 }),
  onCompleted(30),
);
expectTypeOf(actions.pipe()).toEqualTypeOf<Observable<Action>>();
expectTypeOf(
  scheduler.createColdObservable([onNext(1, load), onNext(2, save)]).pipe(),
).toEqualTypeOf<Observable<Action>>();
expectTypeOf(scheduler.createColdObservable(onNext(1, 1), onNext(2, "a")).pipe()).toEqualTypeOf<
  Observable<string | number>
>();
expectTypeOf(scheduler.createHotObservable(onEach([load, save], { every: 1 })).pipe()).toExtend<
  Observable<Action>
>();
expectTypeOf(
  scheduler.createHotObservable(fromMarbles("ab", { a: load, b: save })).pipe(),
).toExtend<Observable<Action>>();
expectTypeOf(fromMarbles("a|")).toEqualTypeOf<Recorded<string>[]>();
export const declared: Observable<Action> = scheduler.createHotObservable(
  onNext(10, { type: "load" }),
  onNext(20, { type: "save", id: 1 }),
);
export const clicked: Observable<void> = scheduler.createHotObservable(onNext(10));

assertMessages(
  scheduler.startScheduler(() => of<"on" | "off">("on")),
  [onNext(200, "on")],
);
assertMessages(await scheduler.record(() => of<"on" | "off">("on")), [onNext(0, "on")]);
assertMessages(await scheduler.startSchedulerAsync(() => declared), [onNext(0, { type: "load" })]);
assertMessages(
  scheduler.startScheduler(() => declared),
  [onNext(0, { type: "load" }), onNext(1, { type: "save", id: 1 })],
);
assertMessages(
  await scheduler.record(declared),
  fromMarbles("ab", { a: { type: "load" }, b: { type: "save", id: 1 } }),
);
assertMessages(await scheduler.record(declared), onEach([{ type: "load" }], { every: 1 }));
assertMessages(await scheduler.record(clicked), [onNext(10)]);
assertMessages(await scheduler.record(() => zip(numbers, texts)), [onNext(0, [1, "a"])]);
assertMessages(
  scheduler.startScheduler(() => zip(numbers, texts)),
  [onNext(0, [1, "a"])],
);
assertValues(await scheduler.record(() => zip(numbers, texts)), [[1, "a"]], { ending: "open" });
assertValues(
  scheduler.startScheduler(() => declared),
  [{ type: "save", id: 1 }],
);
expect(await scheduler.record(declared)).toHaveValues([{ type: "load" }], { ending: "complete" });
assertMessages(
  scheduler.startScheduler(() => of<"on" | "off">("on")),
  // @ts-expect-error that is no state
  [onNext(200, "dim")],
);
// @ts-expect-error a save has an id
assertValues(await scheduler.record(declared), [{ type: "save" }]);
// @ts-expect-error the second is a text
assertValues(await scheduler.record(zip(numbers, texts)), [[1, 1]]);
// @ts-expect-error the stream has values
assertMessages(await scheduler.record(numbers), [onNext(10)]);
// @ts-expect-error the values are numbers
assertMessages(await scheduler.record(numbers), fromMarbles("a|"));
assertMessages(await scheduler.record(numbers), fromMarbles("-- 10ms 1.5s #"));
expectTypeOf(fromMarbles("- 10ms a 1s |")).toEqualTypeOf<Recorded<string>[]>();
expectTypeOf(fromMarbles(String(1))).toEqualTypeOf<Recorded<string>[]>();
// @ts-expect-error that is no action
expect(await scheduler.record(declared)).toHaveValues([{ type: "drop" }]);

const [early, late] = await scheduler.record(numbers, {
  subscribers: [subscribe(0, 5), subscribe(5)],
});
expectTypeOf([...early.values, ...late.values]).toEqualTypeOf<number[]>();
const nested = await scheduler.record(numbers.pipe(windowTime(10)), { inner: true });
assertValues(nested, [[onNext(210, 1)]]);
expectTypeOf((await scheduler.record(async () => "a")).values).toEqualTypeOf<string[]>();
expectTypeOf((await scheduler.record(lines)).values).toEqualTypeOf<string[]>();
expectTypeOf((await scheduler.record(() => new ReadableStream<Date>())).values).toEqualTypeOf<
  Date[]
>();

const probe = scheduler.probe("any");
expectTypeOf(
  numbers.pipe(
    probe,
    map((n) => n + 1),
  ),
).toEqualTypeOf<Observable<number>>();
expectTypeOf(
  texts.pipe(
    debounceTime(1),
    scheduler.probe("texts"),
    map((text) => text.length),
  ),
).toEqualTypeOf<Observable<number>>();
assertValues(probe, [1]);
// @ts-expect-error it is for texts
numbers.pipe(scheduler.probe<string>("texts"));

await scheduler.read(numbers, async (reader) => {
  await reader.silence(1).then(reader.next);
  await reader.next(1);
  // @ts-expect-error the values are numbers
  await reader.next("1");
  await reader.error(RangeError);
});
assertRate([1, 2], { limit: 1, per: 1, unit: "ns" });

export function forAnyType<T>(observer: TestObserver<T>, records: Recorded<T>[], value: unknown) {
  assertMessages(observer, records);
  assertMessages(scheduler.createObserver(), [onNext(1, value), onNext(2, Symbol())]);
  assertMessages([onNext(1, { ids: [1] })], [onNext(1, { ids: [2, 3] })]);
  assertMessages(
    [onNext(1, JSON.parse(""))],
    [
      onNext(
        1,
        matching((user: { id: 1 }) => user.id),
      ),
    ],
  );
}

await verifyOperator(() => map((n) => n.toFixed()));
await verifyOperator(({ callback, inner }) => switchMap(callback((x) => inner(50, x))), {
  values: (n) => ({ id: n }),
});
await verifyOperator(({ callback }) => map(callback((x: { id: number }) => x.id)), {
  values: (id) => ({ id }),
});
await verifyOperator(() => debounceTime(5), { like: () => debounceTime(5), except: ["errors"] });
await verifyOperator(() => switchAll(), { values: (n, { inner }) => inner(5, n) });
// @ts-expect-error it needs values that are texts
await verifyOperator(() => map((text: string) => text.length));
// @ts-expect-error that is no law
await verifyOperator(() => debounceTime(5), { except: ["leaks"] });
