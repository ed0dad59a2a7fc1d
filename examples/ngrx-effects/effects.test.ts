// Outside Angular's own build, its packages need the compiler.
import "@angular/compiler";
import { Injector, runInInjectionContext } from "@angular/core";
import { provideMockActions } from "@ngrx/effects/testing";
import { of } from "rxjs";
import { test } from "vitest";
import {
  assertMessages,
  assertSubscriptions,
  assertValues,
  onCompleted,
  onEach,
  onError,
  onNext,
  subscribe,
  TestScheduler,
} from "@tickwise/testing";
import { FIND_BOOKS, search, searchBooks, searchFailure, searchSuccess } from "./effects.js";

/** In an Angular project, `TestBed` takes the same providers. */
function effectWith(actions, findBooks) {
  const providers = [provideMockActions(actions), { provide: FIND_BOOKS, useValue: findBooks }];
  return runInInjectionContext(Injector.create({ providers }), () => searchBooks());
}

test("typing leads to one search", async () => {
  const scheduler = new TestScheduler();
  const typed = ["d", "du", "dune"].map((query) => search({ query }));
  const actions = scheduler.createHotObservable(onEach(typed, { every: 100 }));

  const result = await scheduler.record(effectWith(actions, (query) => of([query])));

  assertValues(result, [searchSuccess({ books: ["dune"] })], { ending: "open" });
});

test("a new search cancels the request before it", async () => {
  const scheduler = new TestScheduler();
  const typed = ["dune", "emma"].map((query) => search({ query }));
  const actions = scheduler.createHotObservable(onEach(typed, { every: 400 }));
  const reply = scheduler.createColdObservable(onNext(500, ["a book"]), onCompleted(500));

  const result = await scheduler.record(effectWith(actions, () => reply));

  assertMessages(result, [onNext(1200, searchSuccess({ books: ["a book"] }))]);
  assertSubscriptions(reply, [subscribe(300, 700), subscribe(700, 1200)]);
});

test("a request that fails twice is reported, and the effect lives on", async () => {
  const scheduler = new TestScheduler();
  const actions = scheduler.createHotObservable(onNext(0, search({ query: "dune" })));
  const reply = scheduler.createColdObservable(onError(50, new Error("offline")));

  const result = await scheduler.record(effectWith(actions, () => reply));

  assertMessages(result, [onNext(1400, searchFailure({ reason: "offline" }))]);
});
