import { HttpClient } from "@angular/common/http";
import { Component, inject } from "@angular/core";
import { toSignal } from "@angular/core/rxjs-interop";
import { catchError, debounceTime, of, retry, Subject, switchMap, timer } from "rxjs";

/** Searches once typing has paused. A search that fails is tried again after 1 s, then after 2 s. */
@Component({
  selector: "app-search",
  template: `
    <input #box aria-label="Search" (input)="queries.next(box.value)" />
    @for (result of results(); track result) {
      <p>{{ result }}</p>
    }
    @if (results() === null) {
      <p role="alert">Search is unavailable</p>
    }
  `,
})
export class Search {
  private readonly http = inject(HttpClient);
  protected readonly queries = new Subject<string>();
  protected readonly results = toSignal(
    this.queries.pipe(
      debounceTime(300),
      switchMap((q) =>
        this.http.get<string[]>("/api/search", { params: { q } }).pipe(
          retry({ count: 2, delay: (_, attempt) => timer(1000 * attempt) }),
          catchError(() => of(null)),
        ),
      ),
    ),
  );
}
