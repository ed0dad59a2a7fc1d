import {
  checkFunction,
  escapeInvisible,
  formatValue,
  isThenable,
  mustBe,
  truncate,
  type AsymmetricMatcher,
} from "@tickwise/scheduler/internal/helpers";
import { warn } from "../liveness/warnings.js";
import { isObject } from "./built-ins.js";
import { isDoubtful } from "./doubtful-results.js";
import type { Thrown } from "./pair.js";

/** Set during {@link hearingThrows}. A predicate may lie deep inside a runner's matcher. */
let listener: ((thrown: Thrown) => void) | undefined;

/** Matchers whose predicate has a body with no `return`, and so accepts nothing. */
export const withoutReturn = new WeakSet<object>();

/**
 * Stands for any value that `predicate` accepts, at any depth of an expected record. A predicate
 * that throws does not accept, and the failure shows its error. It also works inside vitest's and
 * Jest's `toEqual`.
 *
 * @example
 * assertMessages(result, [onNext(210, { id: matching((id: number) => id > 0) })]);
 */
export function matching<T>(predicate: (value: T) => unknown): T {
  checkPredicate(predicate);
  // A runner has no other way to show an error than to print the matcher.
  let lastThrow = "";
  const describe = (): string =>
    `matching(${truncate(escapeInvisible(String(predicate).replace(/\s+/g, " ")), 60)})`;
  const matcher: AsymmetricMatcher & { $$typeof: symbol } = {
    $$typeof: Symbol.for("jest.asymmetricMatcher"),
    asymmetricMatch(actual) {
      let verdict: unknown;
      lastThrow = "";
      try {
        verdict = predicate(actual as T);
      } catch (error) {
        if (listener) listener({ error });
        else lastThrow = `, which threw ${formatValue(error)}`;
      }
      return readVerdict(verdict, actual, predicate);
    },
    toAsymmetricMatcher: () => describe() + lastThrow,
    jasmineToString: () => describe() + lastThrow,
    toString: describe,
  };
  if (/^[^=]*=>\s*\{(?![^]*\breturn\b)/.test(String(predicate))) withoutReturn.add(matcher);
  return matcher as T;
}

/** Calls `judge`, and tells `onThrow` of each error that a predicate throws meanwhile. */
export function hearingThrows<T>(onThrow: (thrown: Thrown) => void, judge: () => T): T {
  const outer = listener;
  listener = onThrow;
  try {
    return judge();
  } finally {
    listener = outer;
  }
}

function checkPredicate(predicate: (value: never) => unknown): void {
  checkFunction("predicate", predicate);
  const { name, prototype } = predicate as { name: string; prototype?: unknown };
  // `Boolean` is the usual test for a truthy value.
  if (!isObject(prototype) || name === "Boolean") return;
  const parent: unknown = Object.getPrototypeOf(prototype);
  const isClass =
    /^class\b/.test(Function.prototype.toString.call(predicate)) ||
    Reflect.ownKeys(prototype).length > 1 ||
    (isObject(parent) && Object.getPrototypeOf(parent) !== null);
  if (!isClass) return;
  const test = ["String", "Number", "BigInt", "Symbol"].includes(name)
    ? `typeof value === "${name.toLowerCase()}"`
    : `value instanceof ${escapeInvisible(name) || "TheClass"}`;
  throw new TypeError(
    `${mustBe("predicate", "a function that says yes or no, not a class", predicate)} ` +
      `Write matching((value) => ${test}).`,
  );
}

/** A promise or a matcher is truthy, so it would accept everything. */
function readVerdict(verdict: unknown, actual: unknown, predicate: unknown): boolean {
  if (typeof verdict === "boolean") return verdict;
  const refusal = (advice: string): TypeError =>
    new TypeError(`${mustBe("The result of predicate()", "true or false", verdict)} ${advice}`);
  if (isThenable(verdict)) throw new TypeError(mustBe("predicate", "synchronous", predicate));
  if (isObject(verdict) && verdict !== actual && "$$typeof" in verdict) {
    if (verdict.$$typeof !== Symbol.for("jest.asymmetricMatcher")) return true;
    throw refusal("Use that matcher by itself, without matching().");
  }
  if (isDoubtful(verdict, actual)) {
    warn(
      `A predicate returned ${formatValue(verdict)}, which is truthy, so the value matched. That may ` +
        "have been meant as a no: indexOf gives -1, filter an empty array, and a method that is " +
        "not called is a function.\n\nHave the predicate return true or false.",
    );
  }
  return Boolean(verdict);
}
