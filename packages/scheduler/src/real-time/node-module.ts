interface NodeProcess {
  getBuiltinModule?(name: string): unknown;
}

/** One of Node's modules, or `undefined` elsewhere. No import names it, so bundles stay clean. */
export function nodeModule<T>(name: string): T | undefined {
  return (globalThis as { process?: NodeProcess }).process?.getBuiltinModule?.(name) as
    | T
    | undefined;
}
