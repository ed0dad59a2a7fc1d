// RxJS 4 operators that RxJS 7 does not have.
import {
  asyncScheduler,
  defer,
  filter,
  map,
  materialize,
  mergeMap,
  skipUntil,
  switchMap,
  takeUntil,
  timer,
  timestamp,
  toArray,
  type MonoTypeOperatorFunction,
  type ObservableInput,
  type OperatorFunction,
} from "rxjs";

/** Subscribes to the source after `ms`. */
export function delaySubscription<T>(ms: number): MonoTypeOperatorFunction<T> {
  return (source) => timer(ms).pipe(switchMap(() => source));
}

/** The values of the first `ms`. */
export function takeWithTime<T>(ms: number): MonoTypeOperatorFunction<T> {
  return takeUntil(timer(ms));
}

/** The values after the first `ms`. */
export function skipWithTime<T>(ms: number): MonoTypeOperatorFunction<T> {
  return skipUntil(timer(ms));
}

/** At completion, the values of the last `ms`. */
export function takeLastWithTime<T>(ms: number): MonoTypeOperatorFunction<T> {
  return (source) =>
    source.pipe(
      timestamp(),
      toArray(),
      mergeMap((all) => all),
      filter((item) => asyncScheduler.now() - item.timestamp <= ms),
      map((item) => item.value),
    );
}

/** Maps each value, the error and the completion to a stream, and merges them. */
export function flatMapObserver<T, R>(
  onNext: (value: T) => ObservableInput<R>,
  onError: (error: unknown) => ObservableInput<R>,
  onCompleted: () => ObservableInput<R>,
): OperatorFunction<T, R> {
  return (source) =>
    source.pipe(
      materialize(),
      mergeMap((event) =>
        event.kind === "N"
          ? onNext(event.value as T)
          : event.kind === "E"
            ? onError(event.error)
            : onCompleted(),
      ),
    );
}

/** Turns one step function into another. It is called once for each subscription. */
export type Transducer<T, R> = (emit: (value: R) => void) => (value: T) => void;

/** Runs the values through a transducer. */
export function transduce<T, R>(transducer: Transducer<T, R>): OperatorFunction<T, R> {
  return (source) =>
    defer(() => {
      const emitted: R[] = [];
      const step = transducer((value) => emitted.push(value));
      return source.pipe(mergeMap((value) => (step(value), emitted.splice(0))));
    });
}
