import { currentScope, type Scope } from "../host/scopes.js";
import type { Outside } from "./outside.js";

/** The clocks that are watching, with the scope whose code is theirs. The innermost is last. */
export const watches: { readonly outside: Outside; readonly scope: Scope }[] = [];

/** The clock that waits for what the code in a scope opens, if any does. */
export function currentOutside(from = currentScope()): Outside | undefined {
  for (let scope: Scope | undefined = from; scope; scope = scope.parent) {
    for (let index = watches.length - 1; index >= 0; index--) {
      if (watches[index]!.scope === scope) return watches[index]!.outside;
    }
  }
  return undefined;
}
