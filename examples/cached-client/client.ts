import { defer, observeOn, of, tap, type Observable, type SchedulerLike } from "rxjs";

/** Gets models from a cache, or else over HTTP. Results always arrive through the scheduler. */
export class CachedClient<Model> {
  constructor(
    private readonly cache: Map<string, Model>,
    private readonly httpGet: (url: string) => Promise<Model>,
    private readonly scheduler: SchedulerLike,
  ) {}

  get(id: string): Observable<Model> {
    return defer(() => {
      const cached = this.cache.get(id);
      return cached === undefined ? this.load(id) : of(cached);
    }).pipe(observeOn(this.scheduler));
  }

  private load(id: string): Observable<Model> {
    const url = `/models/${encodeURIComponent(id)}`;
    return defer(() => this.httpGet(url)).pipe(tap((model) => this.cache.set(id, model)));
  }
}
