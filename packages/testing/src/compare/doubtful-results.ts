import { isObject } from "./built-ins.js";

/** So many objects inside a value are looked at. */
const MOST_PARTS = 10_000;

/**
 * Whether a predicate's truthy result may have been meant as a no: it is -1, an empty array or a
 * function, as `indexOf`, `filter` and an uncalled method give, and was not found in the value itself.
 */
export function isDoubtful(result: unknown, value: unknown): boolean {
  const isEmpty = Array.isArray(result) && result.length === 0;
  return (result === -1 || isEmpty || typeof result === "function") && !holds(value, result);
}

function holds(value: unknown, wanted: unknown): boolean {
  const parts = new Set([value]);
  for (const part of parts) {
    if (part === wanted) return true;
    if (!isObject(part) || parts.size > MOST_PARTS) continue;
    // No getter is run, since one may throw or count its calls.
    for (const field of Object.values(Object.getOwnPropertyDescriptors(part)))
      parts.add(field.value);
  }
  return false;
}
