const MAX_DEPTH = 4;
const MAX_ITEMS = 10;
const IDENTIFIER = /^[A-Za-z_$][\w$]*$/;
/** Characters that print as nothing or as a plain space, and would hide a difference. */
const INVISIBLE = /(?! )[\p{C}\p{Z}]/gu;

/** Writes any value on one line of at most `maxLength` characters. Never throws. */
export function formatValue(value: unknown, maxLength = 120): string {
  try {
    return truncate(format(value, []), maxLength);
  } catch {
    return "[a value that throws when it is read]";
  }
}

/** Cuts text to `maxLength` characters, marking the cut. */
export function truncate(text: string, maxLength: number): string {
  return text.length > maxLength ? `${text.slice(0, maxLength - 1)}…` : text;
}

/** Replaces line breaks, control characters and unusual spaces by their escapes. */
export function escapeInvisible(text: string): string {
  return text.replace(INVISIBLE, (character) => `\\u{${character.codePointAt(0)!.toString(16)}}`);
}

/** The built-in type of an object, such as `Map`. Unlike `instanceof`, it holds across realms. */
export function tagOf(value: unknown): string {
  return Object.prototype.toString.call(value).slice(8, -1);
}

/** Whether the value is an error, from this realm or another. */
export function isError(value: unknown): value is Error {
  return value instanceof Error || tagOf(value) === "Error" || tagOf(value) === "DOMException";
}

/** The name of an object's class; `Object` when it has none. */
export function classNameOf(value: object): string {
  const prototype = Object.getPrototypeOf(value) as { constructor?: { name?: string } } | null;
  return prototype === null ? "Object" : prototype.constructor?.name || "(anonymous class)";
}

/** An object's own enumerable keys, symbols included. */
export function ownKeys(value: object): (string | symbol)[] {
  const symbols = Object.getOwnPropertySymbols(value).filter((symbol) =>
    Object.prototype.propertyIsEnumerable.call(value, symbol),
  );
  return symbols.length === 0 ? Object.keys(value) : [...Object.keys(value), ...symbols];
}

/** A test runner's asymmetric matcher, or the result of `matching`. */
export interface AsymmetricMatcher {
  asymmetricMatch(actual: unknown): boolean;
  toAsymmetricMatcher?(): string;
  jasmineToString?(print: (value: unknown) => string): string;
  toString(): string;
  sample?: unknown;
}

/** Whether the value stands for a condition rather than for itself. */
export function isMatcher(value: unknown): value is AsymmetricMatcher {
  return typeof (value as Partial<AsymmetricMatcher> | null)?.asymmetricMatch === "function";
}

/** A key as it is written in a path: `.name`, `[3]` or `["odd key"]`. */
export function formatAccess(key: string | symbol): string {
  if (typeof key === "string" && IDENTIFIER.test(key)) return `.${key}`;
  return typeof key === "string" && /^\d+$/.test(key) ? `[${key}]` : `[${formatValue(key)}]`;
}

function format(value: unknown, parents: readonly object[]): string {
  switch (typeof value) {
    case "string":
      return escapeInvisible(JSON.stringify(value));
    case "bigint":
      return `${value}n`;
    case "function":
      return `[Function ${escapeInvisible(value.name) || "(anonymous)"}]`;
    case "object":
      if (value === null) return "null";
      return parents.includes(value) ? "[Circular]" : formatObject(value, [...parents, value]);
    default:
      return Object.is(value, -0) ? "-0" : escapeInvisible(String(value));
  }
}

function formatObject(value: object, parents: readonly object[]): string {
  const inner = (item: unknown): string => format(item, parents);
  const list = <T>(items: Iterable<T>, formatItem: (item: T) => string): string =>
    parents.length > MAX_DEPTH ? "…" : formatItems(items, formatItem);
  const field = (key: string | symbol): string =>
    `${typeof key === "string" && IDENTIFIER.test(key) ? key : inner(key)}: ${inner(Reflect.get(value, key))}`;
  const fields = (keys: (string | symbol)[]): string =>
    keys.length === 0 ? "{}" : `{ ${list(keys, field)} }`;
  const name = classNameOf(value);

  if (isMatcher(value)) {
    const own = value.toAsymmetricMatcher?.() ?? value.jasmineToString?.(inner);
    return own ?? `${value.toString()}(${inner(value.sample)})`;
  }
  if (isError(value)) {
    const keys = ownKeys(value).filter((key) => key !== "stack" && key !== "message");
    if ("cause" in value && !keys.includes("cause")) keys.push("cause");
    return `${name}(${inner(value.message)})${keys.length > 0 ? ` ${fields(keys)}` : ""}`;
  }
  if (Array.isArray(value) || (ArrayBuffer.isView(value) && Symbol.iterator in value)) {
    return `${name === "Array" ? "" : `${name} `}[${list(value as Iterable<unknown>, inner)}]`;
  }
  switch (tagOf(value)) {
    case "Date":
      return `Date(${(value as Date).toJSON() ?? "invalid"})`;
    case "RegExp":
      return escapeInvisible((value as RegExp).toString());
    case "URL":
      return `URL(${(value as URL).href})`;
    case "Number":
    case "String":
    case "Boolean":
      return `${name}(${inner(value.valueOf())})`;
    case "ArrayBuffer":
      return `ArrayBuffer [${list(new Uint8Array(value as ArrayBuffer), inner)}]`;
    case "Set":
      return `${name} {${list(value as Set<unknown>, inner)}}`;
    case "Map":
      return `${name} {${list(value as Map<unknown, unknown>, (entry) => entry.map(inner).join(" => "))}}`;
  }
  // An observable's fields are RxJS's plumbing, which tells the reader nothing.
  if ("subscribe" in value && "lift" in value) return `[${name}]`;
  return `${name === "Object" ? "" : `${name} `}${fields(ownKeys(value))}`;
}

function formatItems<T>(items: Iterable<T>, formatItem: (item: T) => string): string {
  const shown: string[] = [];
  for (const item of items) {
    if (shown.length === MAX_ITEMS) return `${shown.join(", ")}, …`;
    shown.push(formatItem(item));
  }
  return shown.join(", ");
}
