import { classNameOf, isError } from "@tickwise/scheduler/internal/helpers";

/**
 * Nothing but its words marks an error as the JavaScript engine's own. These are V8's, then
 * JavaScriptCore's and SpiderMonkey's, each whole enough that code is unlikely to use it on purpose.
 */
const ENGINE_WORDS: Record<string, readonly RegExp[]> = {
  TypeError: [
    /^Cannot (read|set) propert(y|ies) .*of (undefined|null)\b/,
    /^Cannot destructure .* as it is (undefined|null)\.$/,
    // Not a bare name: code often says "callback is not a function" itself.
    /^(\(intermediate value\)|\S)*[.)\]]\S* is not a (function|constructor)($| \(| or its|\. \(In )/,
    /^(\(intermediate value\)|\S)+ is not (async )?iterable$/,
    /is not iterable \(cannot read property Symbol/,
    /^Cannot convert undefined or null to object$/,
    /^Cannot use 'in' operator to search for /,
    /^Cannot (assign to read only|add|create|delete) property .*\b(object|on|of)\b/,
    /^Cannot (read|write) private member #/,
    /^Cannot mix BigInt and other types/,
    /^Class constructor \S+ cannot be invoked without 'new'$/,
    /^(Assignment to constant variable\.|Reduce of empty array with no initial value)$/,
    /^(undefined|null) is not an object \(evaluating /,
    /^can't access property .*, .* is (undefined|null)$/,
  ],
  ReferenceError: [
    /^\S+ is not defined$/,
    /^Cannot access '.+' before initialization\.?$/,
    /^Can't find variable: /,
    /^can't access lexical declaration /,
  ],
  RangeError: [/^Maximum call stack size exceeded\.?$/, /^Invalid array length$/],
  InternalError: [/^too much recursion$/],
};

/** Whether the engine threw this at a bug, as against code that made an error on purpose. */
export function isCrash(error: unknown): boolean {
  if (!isError(error) || "code" in error || classNameOf(error) !== error.name) return false;
  const words = Object.hasOwn(ENGINE_WORDS, error.name) ? ENGINE_WORDS[error.name]! : [];
  // The engine's messages are short, and a pattern may be slow on a long one.
  return words.some((pattern) => pattern.test(String(error.message).slice(0, 500)));
}
