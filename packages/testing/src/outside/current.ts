import { currentScope, openScopeOf, type Scope } from "../host/scopes.js";
import type { Outside } from "./outside.js";
import type { Wait } from "./waits.js";

/** The clocks that are watching, with the scope whose code is theirs. The innermost is last. */
export const watches: { readonly outside: Outside; readonly scope: Scope }[] = [];

/** Has every clock wait for work whose result they may share, as with a module. Returns its end. */
export function addToAll(work: Wait): () => void {
  const all = watches.map(({ outside }) => outside);
  for (const outside of all) outside.add(work);
  return () => all.forEach((outside) => outside.finish(work));
}

/** The clock that waits for what the code in a scope opens, if any does. */
export function currentOutside(from = currentScope()): Outside | undefined {
  for (let scope: Scope | undefined = openScopeOf(from); scope; scope = scope.parent) {
    for (let index = watches.length - 1; index >= 0; index--) {
      if (watches[index]!.scope === scope) return watches[index]!.outside;
    }
  }
  return undefined;
}
