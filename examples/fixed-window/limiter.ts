import { defer, filter, type MonoTypeOperatorFunction } from "rxjs";

/** Lets `limit` values through in each `per` ms of the clock, and drops the rest. */
export function fixedWindow<T>(limit: number, per: number): MonoTypeOperatorFunction<T> {
  return (source) =>
    defer(() => {
      let [window, count] = [NaN, 0];
      return source.pipe(
        filter(() => {
          const current = Math.floor(Date.now() / per);
          if (current !== window) [window, count] = [current, 0];
          return ++count <= limit;
        }),
      );
    });
}
