import { nodeModule } from "@tickwise/scheduler/internal/engine";

export interface Hook {
  enable(): void;
  disable(): void;
}

export const asyncHooks = nodeModule<{
  createHook(callbacks: object): Hook;
  executionAsyncResource(): object;
}>("async_hooks");

/** What to do before each callback of a resource, by its async id. */
const listeners = new Map<number, () => void>();
let onAny: ((resource: object) => void) | undefined;
let hook: Hook | undefined;
let enabled = false;

function before(id: number): void {
  listeners.get(id)?.();
  onAny?.(asyncHooks!.executionAsyncResource());
}

/** This hook runs for every promise too, so it is off until something real is open. */
function enable(): void {
  if (!enabled) (hook ??= asyncHooks!.createHook({ before })).enable();
  enabled = true;
}

/** Calls `listener` before each callback of the resource with this id, or with `once` the first. */
export function onEvent(id: number, listener: () => void, once = false): void {
  enable();
  listeners.set(id, once ? () => listeners.delete(id) && listener() : listener);
}

/** Calls `listener` before every callback of any resource. `undefined` ends that. */
export function onAnyEvent(listener: typeof onAny): void {
  if (listener) enable();
  onAny = listener;
}

export function forgetEvents(): void {
  if (enabled) hook!.disable();
  enabled = false;
  listeners.clear();
  onAny = undefined;
}
