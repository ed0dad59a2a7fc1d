import { formatAccess, formatValue, tagOf } from "../text/format-value.js";

const NOT_OPTIONS = /^(Array|Date|Map|Set|RegExp|Error|\w*Promise|Abort\w+|Number|String|Boolean)$/;

/** A set of acceptable numbers, and its name in an error message. */
export interface NumberRule {
  readonly wanted: string;
  allows(value: number): boolean;
}

/** The number rules that arguments use. NaN satisfies none of them. */
export const numbers = {
  any: { wanted: "a number", allows: (value) => !Number.isNaN(value) },
  finite: { wanted: "a finite number", allows: Number.isFinite },
  time: { wanted: "a finite number, 0 or more", allows: (value) => value >= 0 && value < Infinity },
  timeOrNever: { wanted: "a number, 0 or more", allows: (value) => value >= 0 },
  positive: { wanted: "a finite number above 0", allows: (value) => value > 0 && value < Infinity },
  positiveOrNever: { wanted: "a number above 0", allows: (value) => value > 0 },
  integer: { wanted: "a whole number", allows: Number.isInteger },
  whole: {
    wanted: "a whole number, 0 or more",
    allows: (value) => Number.isInteger(value) && value >= 0,
  },
  wholeOrInfinity: {
    wanted: "a whole number, 0 or more, or Infinity",
    allows: (value) => value >= 0 && Math.floor(value) === value,
  },
  count: {
    wanted: "a whole number, 1 or more",
    allows: (value) => Number.isInteger(value) && value >= 1,
  },
} satisfies Record<string, NumberRule>;

/** The one wording of a refused argument. */
export function mustBe(name: string, wanted: string, value: unknown): string {
  return `${name} must be ${wanted}, but got ${formatValue(value)}.`;
}

/** Returns `value` if it is a number that the rule allows, and throws otherwise. */
export function checkNumber(name: string, value: unknown, rule: NumberRule): number {
  if (typeof value !== "number") throw new TypeError(mustBe(name, rule.wanted, value));
  if (!rule.allows(value)) throw new RangeError(mustBe(name, rule.wanted, value));
  return value;
}

/** Returns `value` if it is no smaller than `least`, which `what` names, and throws otherwise. */
export function checkNotBelow(name: string, value: number, what: string, least: number): number {
  if (value < least) throw new RangeError(mustBe(name, `at least ${what} (${least})`, value));
  return value;
}

/** Returns `value` if it is a boolean, and throws otherwise. */
export function checkBoolean(name: string, value: unknown): boolean {
  if (typeof value !== "boolean") throw new TypeError(mustBe(name, "true or false", value));
  return value;
}

/** Throws unless `value` is a function. */
export function checkFunction(name: string, value: unknown): void {
  if (typeof value !== "function") throw new TypeError(mustBe(name, "a function", value));
}

/** Whether `value` has a method of that name. */
export function hasMethod(value: unknown, method: PropertyKey): boolean {
  return typeof (value as Record<PropertyKey, unknown> | null)?.[method] === "function";
}

/** Whether `value` can be awaited. */
export function isThenable(value: unknown): value is PromiseLike<unknown> {
  return hasMethod(value, "then");
}

/** Throws unless `value` has each of the methods that make it `wanted`. */
export function checkMethods(
  name: string,
  value: unknown,
  wanted: string,
  methods: string[],
): void {
  if (!methods.every((method) => hasMethod(value, method))) {
    throw new TypeError(mustBe(name, wanted, value));
  }
}

/** Throws unless `value` is one of `choices`. */
export function checkChoice(name: string, value: unknown, choices: readonly string[]): void {
  if (!choices.includes(value as string)) {
    const wanted = `one of ${choices.map((choice) => formatValue(choice)).join(", ")}`;
    throw new RangeError(mustBe(name, wanted, value));
  }
}

/** Throws unless `options` is an object of known keys: a misspelt option must not be ignored. */
export function checkOptions(options: unknown, known: readonly string[], name = "options"): void {
  // A date, a map, a signal or a promise has no keys, so it would be read as no options at all.
  if (typeof options !== "object" || options === null || NOT_OPTIONS.test(tagOf(options))) {
    throw new TypeError(mustBe(name, `an object with any of ${known.join(", ")}`, options));
  }
  for (const key of Object.keys(options)) {
    if (!known.includes(key)) {
      const given = `${key}: ${formatValue(Reflect.get(options, key))}`;
      throw new TypeError(`Unknown option ${given}. The options are ${known.join(", ")}.`);
    }
  }
}

/** For an object that may carry other fields too: throws at one that is nearly one of `known`. */
export function checkSpelling(name: string, value: object, known: readonly string[]): void {
  for (const key of Object.keys(value)) {
    const meant = !known.includes(key) && known.find((field) => isTypoOf(key, field));
    if (!meant) continue;
    const given = `${name}${formatAccess(key)}: ${formatValue(Reflect.get(value, key))}`;
    throw new TypeError(`Unknown field ${given}. Did you mean ${meant}?`);
  }
}

/** Whether `key` is `field` in another case, cut short, or with one letter wrong or two swapped. */
function isTypoOf(key: string, field: string): boolean {
  const [typed, meant] = [key.toLowerCase(), field.toLowerCase()];
  if (typed.length < 3) return false;
  if (meant.startsWith(typed.replace(/s$/, ""))) return true;
  let same = 0;
  while (typed[same] === meant[same]) same++;
  const [a, b] = [typed.slice(same), meant.slice(same)];
  const swapped = a.charAt(1) + a.charAt(0) + a.slice(2);
  return a.slice(1) === b.slice(1) || a.slice(1) === b || a === b.slice(1) || swapped === b;
}
