import { from, isObservable, Observable, type ObservableInput } from "rxjs";
import { hasMethod, mustBe, tagOf } from "@tickwise/scheduler/internal/helpers";

/** The web platform's `Observable`, by the methods that tell it and its values' type. */
export interface WebObservable<T> {
  subscribe(observer: never, options: never): unknown;
  toArray(): Promise<T[]>;
}

/** What can be recorded or read: any `ObservableInput`, or the web platform's `Observable`. */
export type StreamInput<T> = ObservableInput<T> | WebObservable<T>;

/** @param name What an error calls the input. */
export function toObservable<T>(name: string, input: StreamInput<T>): Observable<T> {
  // It may reject before it is subscribed to, which is when the observer gets the error.
  if (tagOf(input) === "Promise") (input as Promise<T>).catch(() => {});
  try {
    return from(input as ObservableInput<T>);
  } catch {
    if (hasMethod(input, "subscribe") && hasMethod(input, "toArray"))
      return fromWeb(input as WebObservable<T>);
    const wanted = "an Observable, promise, array or other ObservableInput";
    throw new TypeError(mustBe(name, wanted, input));
  }
}

/**
 * {@link toObservable}, but unsubscribing closes a stream or an async iterator at once. RxJS lets
 * go of one only at its next value, which may never come.
 */
export function toClosingObservable<T>(name: string, input: StreamInput<T>): Observable<T> {
  const isWebStream = hasMethod(input, "getReader");
  if (isObservable(input) || !(isWebStream || hasMethod(input, Symbol.asyncIterator)))
    return toObservable(name, input);

  return new Observable((subscriber) => {
    const iterator = isWebStream
      ? iterate(input as ReadableStream<T>)
      : (input as AsyncIterable<T>)[Symbol.asyncIterator]();
    subscriber.add(() => {
      // The iterator of a Node stream would close it only after the read that is under way.
      if (isNodeStream(input)) input.destroy?.();
      Promise.resolve(iterator.return?.()).catch(() => {});
    });
    from({ [Symbol.asyncIterator]: () => ({ next: () => iterator.next() }) }).subscribe(subscriber);
  });
}

/** Whether it is a web or Node stream. These go on working in the async context that made them. */
export function isStream(input: unknown): boolean {
  return hasMethod(input, "getReader") || isNodeStream(input);
}

function isNodeStream(input: unknown): input is { destroy?(): void } {
  return hasMethod(input, "pipe") && hasMethod(input, Symbol.asyncIterator);
}

function iterate<T>(stream: ReadableStream<T>): AsyncIterator<T> {
  const reader = stream.getReader();
  return {
    next: () => reader.read() as Promise<IteratorResult<T>>,
    async return() {
      const cancelled = reader.cancel();
      reader.releaseLock();
      return { done: true, value: await cancelled };
    },
  };
}

function fromWeb<T>(source: WebObservable<T>): Observable<T> {
  return new Observable((subscriber) => {
    const controller = new AbortController();
    // First, so that a source which emits synchronously can be stopped.
    subscriber.add(() => controller.abort());
    // The platform calls these with no `this`.
    const observer = {
      next: (value: T) => subscriber.next(value),
      error: (error: unknown) => subscriber.error(error),
      complete: () => subscriber.complete(),
    };
    source.subscribe(observer as never, { signal: controller.signal } as never);
  });
}
