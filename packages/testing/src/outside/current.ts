import { currentScope, innermost, openScopeOf, type Scope } from "../host/scopes.js";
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
  return innermost(watches, openScopeOf(from))?.outside;
}
