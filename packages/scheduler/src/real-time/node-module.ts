interface NodeProcess {
  getBuiltinModule?(name: string): unknown;
}

/** One of Node's modules, or `undefined` elsewhere. No import names it, so bundles stay clean. */
export function nodeModule<T>(name: string): T | undefined {
  return (globalThis as { process?: NodeProcess }).process?.getBuiltinModule?.(name) as
    | T
    | undefined;
}

/**
 * The one value under `key` for all copies of the kit in a process, as Jest loads one for each file. It
 * should be an object that Node makes, since any other would keep its maker's sandbox alive.
 */
export function sharedByCopies<T>(key: symbol, make: () => T): T {
  const holder = nodeModule<Record<symbol, T>>("timers") ?? {};
  if (!(key in holder)) Object.defineProperty(holder, key, { value: make() });
  return holder[key]!;
}
