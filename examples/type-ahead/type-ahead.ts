import { mergeMap, switchMap, type Observable } from "rxjs";

type Suggest = (query: string) => Observable<string>;

/** Wrong: a slow answer to an old query can arrive after the answer to a newer one. */
export function racyTypeAhead(keys: Observable<string>, suggest: Suggest): Observable<string> {
  return keys.pipe(mergeMap(suggest));
}

/** A new query cancels the request for the one before. */
export function typeAhead(keys: Observable<string>, suggest: Suggest): Observable<string> {
  return keys.pipe(switchMap(suggest));
}
