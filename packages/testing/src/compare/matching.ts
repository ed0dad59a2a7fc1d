import {
  checkFunction,
  escapeInvisible,
  isThenable,
  mustBe,
  truncate,
  type AsymmetricMatcher,
} from "@tickwise/scheduler/internal/helpers";

/**
 * Stands for any value that `predicate` accepts, at any depth of an expected record. A predicate
 * that throws does not accept. It also works inside vitest's and Jest's `toEqual`.
 *
 * @example
 * assertMessages(result, [onNext(210, { id: matching((id: number) => id > 0) })]);
 */
export function matching<T>(predicate: (value: T) => unknown): T {
  checkFunction("predicate", predicate);
  const describe = (): string =>
    `matching(${truncate(escapeInvisible(String(predicate).replace(/\s+/g, " ")), 60)})`;
  const matcher: AsymmetricMatcher & { $$typeof: symbol } = {
    $$typeof: Symbol.for("jest.asymmetricMatcher"),
    asymmetricMatch: (actual) => accepts(predicate, actual as T),
    toAsymmetricMatcher: describe,
    toString: describe,
  };
  return matcher as T;
}

function accepts<T>(predicate: (value: T) => unknown, actual: T): boolean {
  let verdict: unknown;
  try {
    verdict = predicate(actual);
  } catch {
    return false;
  }
  // A promise is truthy, so it would accept everything.
  if (isThenable(verdict)) throw new TypeError(mustBe("predicate", "synchronous", predicate));
  return Boolean(verdict);
}
