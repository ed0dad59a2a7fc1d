import { formatValue, isError } from "@tickwise/scheduler/internal/helpers";

/** What the code under test threw, as it ends a sentence: `TypeError: x is not a function`. */
export function thrownInWords(error: unknown): string {
  return isError(error) ? `${error.name}: ${error.message}` : formatValue(error);
}
