import { expect, test } from "vitest";
import { isCrash } from "../../src/assert/crash.js";

class InternalError extends Error {
  name = "InternalError";
}

/** What V8, JavaScriptCore and SpiderMonkey say, and whether those are all the words. */
const ENGINES = [
  [TypeError, "Cannot read properties of undefined (reading 'id')", false],
  [TypeError, "Cannot destructure property 'id' of 'user' as it is undefined.", true],
  [TypeError, "items is not iterable", true],
  [TypeError, "Cannot convert undefined or null to object", true],
  [TypeError, "Cannot use 'in' operator to search for 'id' in 5", false],
  [TypeError, "Cannot add property id, object is not extensible", false],
  [TypeError, "Cannot read private member #id from an object", false],
  [TypeError, "Cannot mix BigInt and other types, use explicit conversions", false],
  [TypeError, "Class constructor User cannot be invoked without 'new'", true],
  [TypeError, "Assignment to constant variable.", true],
  [TypeError, "undefined is not an object (evaluating 'user.id')", false],
  [TypeError, `can't access property "id", user is undefined`, true],
  [ReferenceError, "user is not defined", true],
  [ReferenceError, "Cannot access 'user' before initialization", true],
  [ReferenceError, "Can't find variable: user", false],
  [ReferenceError, "can't access lexical declaration 'user' before initialization", false],
  [RangeError, "Maximum call stack size exceeded", true],
  [RangeError, "Invalid array length", true],
  [InternalError, "too much recursion", true],
];

test.for(ENGINES)("%o with %j is a crash, but not once code has reworded it", (row) => {
  const [Class, words, isWhole] = row;
  const messages = [words, `Saving failed: ${words}`, `${words}, so try again`];
  expect(messages.map((message) => isCrash(new Class(message)))).toEqual([true, false, !isWhole]);
  expect(isCrash(new Error(words))).toBe(false);
});
