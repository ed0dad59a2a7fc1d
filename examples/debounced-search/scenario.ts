import { map } from "rxjs";
import { onCompleted, onNext, TestScheduler } from "@tickwise/testing";
import { search } from "./search.js";

/** A user types, pauses, and types on while a request of 150 ms is still under way. */
export function typeAndSearch() {
  const scheduler = new TestScheduler();
  const keys = scheduler.createHotObservable(
    onNext(210, "r"),
    onNext(260, "rx"),
    onNext(400, "rxj"),
    onNext(700, "rxjs"),
  );
  const api = scheduler.createColdObservable(onNext(150, "docs"), onCompleted(150));
  const result = scheduler.startScheduler(() =>
    search(keys, (query) => api.pipe(map((hit) => [`${query} ${hit}`]))),
  );
  return { keys, api, result };
}
