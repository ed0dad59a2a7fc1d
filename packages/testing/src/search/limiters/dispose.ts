import { hasMethod } from "@tickwise/scheduler/internal/helpers";

/** Node's own objects have the second of each pair where the language has no such symbols yet. */
const DISPOSERS = [
  Symbol.asyncDispose,
  Symbol.for("nodejs.asyncDispose"),
  Symbol.dispose,
  Symbol.for("nodejs.dispose"),
].filter(Boolean);

/**
 * Gives a function that disposes of a value, and of its items if it is an array, where any needs it.
 *
 * @param isLeftOut Says which methods are not to be called.
 */
export function disposerOf(
  value: unknown,
  isLeftOut = (_method: unknown): boolean => false,
): (() => Promise<void>) | undefined {
  const things = new Set<unknown>([...(Array.isArray(value) ? value : []), value]);
  const steps = [...(things as Set<Record<symbol, () => unknown>>)].flatMap((each) => {
    const key = DISPOSERS.find((symbol) => hasMethod(each, symbol) && !isLeftOut(each[symbol]));
    return key ? [() => each[key]!()] : [];
  });
  if (steps.length === 0) return undefined;
  return async () => {
    // One that fails must not keep the others open.
    const results = await Promise.allSettled(steps.map(async (step) => step()));
    for (const result of results) if (result.status === "rejected") throw result.reason;
  };
}
