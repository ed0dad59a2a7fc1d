import { bulletList, isError } from "@tickwise/scheduler/internal/helpers";
import { defineLikeBuiltIn } from "../host/disguise.js";

/** What the clock stopped waiting for, as a paragraph of a failure. */
export function describeSilences(silences: readonly string[]): string {
  return `The clock stopped waiting for:\n${bulletList(silences, String)}`;
}

/** The same error, with the silences that came before it added to its message. */
export function withSilences(error: unknown, silences: readonly string[]): unknown {
  if (!isError(error)) return error;
  const { message, stack } = error;
  const untold = silences.filter((silence) => !String(message).includes(silence));
  if (untold.length === 0) return error;
  const told = `${message}\n\n${describeSilences(untold)}`;
  // Defined, because a DOMException's message has no setter. Some runners print only the stack.
  defineLikeBuiltIn(error, "message", told);
  if (message)
    defineLikeBuiltIn(
      error,
      "stack",
      stack?.replace(message, () => told),
    );
  return error;
}
