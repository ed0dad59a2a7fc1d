import { nodeModule } from "@tickwise/scheduler/internal/engine";
import type { Host } from "./host.js";

/** The installs that one async run sees, innermost last. Outside any run, that is `root`. */
export interface Scope {
  readonly parent: Scope | undefined;
  readonly installs: { readonly host: Host }[];
  closed: boolean;
  /** The scopes of the same scheduler that are open, innermost last. */
  readonly kin?: readonly Scope[];
}

interface Storage {
  getStore(): Scope | undefined;
  run<T>(scope: Scope, callback: () => T): T;
  enterWith(scope: Scope): void;
  disable(): void;
}

export const root: Scope = { parent: undefined, installs: [], closed: false };
const AsyncLocalStorage = nodeModule<{ AsyncLocalStorage: new () => Storage }>(
  "async_hooks",
)?.AsyncLocalStorage;
/** Follows async calls, where the platform can. */
export const storage = AsyncLocalStorage && new AsyncLocalStorage();
let openScopes = 0;

/** The scope of the calling code. */
export function currentScope(): Scope {
  return openScopeOf((openScopes > 0 && storage?.getStore()) || root);
}

/** Code that outlives its run belongs to its scheduler's next run, or else to the scope around. */
export function openScopeOf(scope: Scope): Scope {
  while (scope.closed) scope = scope.kin?.at(-1) ?? scope.parent!;
  return scope;
}

/** The host whose time the calling code sees, or `undefined` for real time. */
export function currentHost(): Host | undefined {
  return hostIn(currentScope());
}

/** The host whose time the code in an open scope sees. */
export function hostIn(from: Scope): Host | undefined {
  for (let scope: Scope | undefined = from; scope; scope = scope.parent) {
    const { installs } = scope;
    if (installs.length > 0) return installs[installs.length - 1]!.host;
  }
  return undefined;
}

/** The last of `entries` that belongs to an open scope, or else to the nearest scope around it. */
export function innermost<T extends { readonly scope: Scope }>(
  entries: readonly T[],
  from = currentScope(),
): T | undefined {
  for (let scope: Scope | undefined = from; scope; scope = scope.parent) {
    for (let index = entries.length - 1; index >= 0; index--) {
      if (entries[index]!.scope === scope) return entries[index];
    }
  }
  return undefined;
}

/** Until the matching `closeScope`, the storage is asked which scope the calling code is in. */
export function openScope(): void {
  openScopes++;
}

export function closeScope(scope: Scope): void {
  scope.closed = true;
  // While it is enabled, the storage slows every promise in the process.
  if (--openScopes === 0) storage?.disable();
}
