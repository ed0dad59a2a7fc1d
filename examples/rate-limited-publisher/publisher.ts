import {
  concatAll,
  concatMap,
  exhaustMap,
  ignoreElements,
  interval,
  mergeMap,
  startWith,
  timer,
  zip,
  type Observable,
} from "rxjs";

/** What the publisher talks to. */
export interface Backend {
  /** Takes the user ids that are waiting. */
  poll(): Promise<number[]>;
  /** The API, which allows two calls a second. */
  post(id: number): Promise<void>;
}

const POLL_EVERY = 60_000;
const GAP = 500;

function batches(backend: Backend): Observable<number[]> {
  return timer(0, POLL_EVERY).pipe(exhaustMap(() => backend.poll()));
}

/** Posts every queued id. All batches feed one line, which lets an id through every 500 ms. */
export function publish(backend: Backend): Observable<void> {
  return batches(backend).pipe(
    concatAll(),
    concatMap((id) => timer(GAP).pipe(ignoreElements(), startWith(id))),
    mergeMap((id) => backend.post(id)),
  );
}

/** Tempting, and wrong: a batch that takes over a minute overlaps the next, and the rate doubles. */
export function publishEachBatch(backend: Backend): Observable<void> {
  return batches(backend).pipe(
    mergeMap((ids) => zip(ids, interval(GAP))),
    mergeMap(([id]) => backend.post(id)),
  );
}
