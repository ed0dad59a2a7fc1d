import { applyMiddleware, createStore } from "redux";
import { createEpicMiddleware, StateObservable } from "redux-observable";
import { NEVER } from "rxjs";
import { expect, test } from "vitest";
import { assertMessages, assertValues, onEach, onNext, TestScheduler } from "@tickwise/testing";
import { autosave, reducer } from "./autosave.js";

const edit = (text) => ({ type: "edit", text });
const sleep = (ms) => new Promise((resolve) => setTimeout(resolve, ms));

test("the epic alone: a failed save is reported, and the next one works", async () => {
  const scheduler = new TestScheduler();
  const actions = scheduler.createHotObservable(onEach([edit("a"), edit("b")], { every: 5000 }));
  const states = new StateObservable(NEVER, { text: "a note" });
  const save = async () => {
    if (scheduler.clock < 5000) throw new Error("offline");
  };

  const result = await scheduler.record(autosave(actions, states, { save }));

  assertValues(result, [{ type: "saveFailed" }, { type: "saved" }]);
});

test("in a real store: a burst of edits is saved once, with the latest text", async () => {
  const scheduler = new TestScheduler();
  const save = scheduler.spy(() => sleep(300));
  const middleware = createEpicMiddleware({ dependencies: { save } });
  const store = createStore(reducer, applyMiddleware(middleware));
  const dispatched = scheduler.probe("dispatched by the epic");
  middleware.run((...args) => autosave(...args).pipe(dispatched));

  await scheduler.run(async () => {
    store.dispatch(edit("mil"));
    await sleep(1000);
    store.dispatch(edit("milk"));
    await sleep(10_000);
  });

  expect(save.calls.map(({ args }) => args)).toEqual([["milk"]]);
  assertMessages(dispatched, [onNext(3300, { type: "saved" })]);
});
