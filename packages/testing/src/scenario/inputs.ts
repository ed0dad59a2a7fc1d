import { from, isObservable, Observable, tap, type ObservableInput } from "rxjs";
import { hasMethod, mustBe, tagOf } from "@tickwise/scheduler/internal/helpers";
import { isCrash } from "../assert/crash.js";

/** The web platform's `Observable`, by the methods that tell it and its values' type. */
export interface WebObservable<T> {
  /** Subscribes to it. */
  subscribe(observer: never, options: never): unknown;
  /** Collects its values. */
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
 *
 * @param onClosing Is given a promise that rejects if closing fails. It may never settle.
 */
export function toClosingObservable<T>(
  name: string,
  input: StreamInput<T>,
  onClosing: (closing: Promise<void>) => void,
): Observable<T> {
  const isWebStream = hasMethod(input, "getReader");
  if (isObservable(input) || !(isWebStream || hasMethod(input, Symbol.asyncIterator)))
    return toObservable(name, input);

  return new Observable((subscriber) => {
    const iterator = isWebStream
      ? iterate(input as ReadableStream<T>)
      : (input as AsyncIterable<T>)[Symbol.asyncIterator]();
    let pull: Promise<IteratorResult<T>> | undefined;
    let hasEnded = false;
    subscriber.add(() => {
      const closing = close(input, iterator, pull);
      closing.catch(() => {});
      // A `for await` loop would not close what has ended, so that need not work.
      if (!hasEnded) onClosing(closing);
    });
    const next = () => (pull = iterator.next());
    const end = (): void => void (hasEnded = true);
    from({ [Symbol.asyncIterator]: () => ({ next }) })
      .pipe(tap({ error: end, complete: end }))
      .subscribe(subscriber);
  });
}

/** @param pull The iterator's last `next()`. */
async function close(
  input: unknown,
  iterator: AsyncIterator<unknown>,
  pull: unknown,
): Promise<void> {
  try {
    if (!isNodeStream(input)) {
      await iterator.return?.();
      return;
    }
    // Its iterator would close it only after the pull, which is also where a crash in `destroy` shows.
    input.destroy?.();
    const pulled = Promise.resolve(pull).catch((error: unknown) => {
      if (isCrash(error)) throw error;
    });
    await Promise.all([pulled, iterator.return?.()]);
  } catch (error) {
    if (!isAbort(error)) throw error;
  }
}

/** Whether the error only says that the work was stopped. */
function isAbort(error: unknown): boolean {
  const { name, code } = Object(error) as { name?: unknown; code?: unknown };
  return name === "AbortError" || code === "ABORT_ERR" || code === "ERR_STREAM_PREMATURE_CLOSE";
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
      const [cancelled, closed] = [reader.cancel(), reader.closed];
      reader.releaseLock();
      // A stream that had already failed gives that error again, without calling its `cancel`.
      await cancelled.catch((error: unknown) =>
        closed.then(
          () => Promise.reject(error),
          () => {},
        ),
      );
      return { done: true, value: undefined };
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
