export { onCompleted as C, onError as E, onNext as N, subscribe as S } from "@tickwise/testing";

/** What `action` throws. */
export function thrownBy(action) {
  try {
    action();
  } catch (error) {
    return error;
  }
  throw new Error("Nothing was thrown.");
}

/** A message with the places in test files written as HERE. */
export function withoutPlaces(message) {
  return message.replace(/\S*\.test\.ts:\d+:\d+/g, "HERE");
}

/** The message of the `AssertionError` that `assertion` throws. */
export function failureOf(assertion) {
  const error = thrownBy(assertion);
  if (error.name !== "AssertionError") throw error;
  return withoutPlaces(error.message);
}

/** Whether an assertion holds. Any other error is thrown on. */
export function holds(assertion) {
  try {
    assertion();
    return true;
  } catch (error) {
    if (error.name !== "AssertionError") throw error;
    return false;
  }
}

/** `file:line:` of the caller. */
export const here = () => /\/\S+:\d+:/.exec(new Error().stack.split("\n")[2])[0];

export const sleep = (ms, value?) => new Promise((resolve) => setTimeout(resolve, ms, value));

export function fail(error) {
  throw error;
}

/** The message of the warning that `action` gives, if it gives one. Each call warns anew. */
export function warningOf(action) {
  const restore = beStrict();
  try {
    action();
    return undefined;
  } catch (error) {
    if (error.name !== "TickwiseWarning") throw error;
    return withoutPlaces(error.message);
  } finally {
    restore();
  }
}

/** Makes warnings throw, also in a browser, which has no `process`. Returns a function that ends that. */
export function beStrict() {
  const hadProcess = "process" in globalThis;
  const { env } = (globalThis.process ??= { env: {} });
  const before = env.TICKWISE;
  env.TICKWISE = "strict";
  return () => {
    if (before === undefined) delete env.TICKWISE;
    else env.TICKWISE = before;
    if (!hadProcess) delete globalThis.process;
  };
}

/** The time from each of these things to the next. */
export const gapsOf = (list) => list.slice(1).map(({ time }, index) => time - list[index].time);
