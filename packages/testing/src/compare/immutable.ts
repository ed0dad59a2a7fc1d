// What leans on the marks by which Immutable.js tells its own kinds apart, as vitest and Jest do.
const is = (value: object, kind: string): boolean => `@@__IMMUTABLE_${kind}__@@` in value;

/**
 * What an Immutable.js collection or record holds, in a built-in container. Its fields are a tree
 * whose shape depends on how it was made. A `Seq` may never end, so it is not read.
 */
export function immutableContents(value: object): object | undefined {
  if (Array.isArray(value) || !(Symbol.iterator in value)) return undefined;
  const items = value as Iterable<[string, unknown]>;
  if (is(value, "RECORD")) return Object.fromEntries(items);
  if (!is(value, "ITERABLE") || is(value, "SEQ")) return undefined;
  if (is(value, "ORDERED") || is(value, "INDEXED")) return [...items];
  return is(value, "KEYED") ? new Map(items) : new Set(items);
}
