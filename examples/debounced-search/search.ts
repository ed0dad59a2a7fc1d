import {
  catchError,
  debounceTime,
  distinctUntilChanged,
  map,
  of,
  switchMap,
  type Observable,
} from "rxjs";

/** The hits for what the user has typed. It takes no scheduler, as production code does not. */
export function search(
  keys: Observable<string>,
  find: (query: string) => Observable<string[]>,
): Observable<string[]> {
  return keys.pipe(
    debounceTime(100),
    map((query) => query.trim()),
    distinctUntilChanged(),
    switchMap((query) => find(query).pipe(catchError(() => of([])))),
  );
}
