import { inject, InjectionToken } from "@angular/core";
import { Actions, createEffect, ofType } from "@ngrx/effects";
import { createAction, props } from "@ngrx/store";
import { catchError, debounceTime, map, of, retry, switchMap, type Observable } from "rxjs";

export const search = createAction("[Books page] Search", props<{ query: string }>());
export const searchSuccess = createAction(
  "[Books API] Search success",
  props<{ books: string[] }>(),
);
export const searchFailure = createAction(
  "[Books API] Search failure",
  props<{ reason: string }>(),
);

export const FIND_BOOKS = new InjectionToken<(query: string) => Observable<string[]>>("FIND_BOOKS");

/** Searches once the typing pauses, and tries a failed request once more after a second. */
export const searchBooks = createEffect(
  (actions = inject(Actions), findBooks = inject(FIND_BOOKS)) =>
    actions.pipe(
      ofType(search),
      debounceTime(300),
      switchMap(({ query }) =>
        findBooks(query).pipe(
          retry({ count: 1, delay: 1000 }),
          map((books) => searchSuccess({ books })),
          catchError((error: Error) => of(searchFailure({ reason: error.message }))),
        ),
      ),
    ),
  { functional: true },
);
