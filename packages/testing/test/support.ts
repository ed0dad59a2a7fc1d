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
