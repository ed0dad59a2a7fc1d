import { nodeModule } from "@tickwise/scheduler/internal/engine";

export interface Hook {
  enable(): void;
  disable(): void;
}

export const asyncHooks = nodeModule<{
  createHook(callbacks: object): Hook;
  executionAsyncId(): number;
  executionAsyncResource(): object;
}>("async_hooks");

/** What to do before each callback of a resource, for as long as that exists. */
let listeners = new WeakMap<object, () => void>();
let onAny: ((resource: object) => void) | undefined;
const onNext: ((resource: object) => void)[] = [];
let hook: Hook | undefined;
let enabled = false;

function before(): void {
  const resource = asyncHooks!.executionAsyncResource();
  listeners.get(resource)?.();
  onAny?.(resource);
  while (onNext.length > 0) onNext.pop()!(resource);
}

/** This hook runs for every promise too, so it is off until something real is open. */
function enable(): void {
  if (!enabled) (hook ??= asyncHooks!.createHook({ before })).enable();
  enabled = true;
}

/** Calls `listener` before each callback of a resource that Node's hook told of, or with `once` the first. */
export function onEvent(resource: object, listener: () => void, once = false): void {
  enable();
  listeners.set(resource, once ? () => listeners.delete(resource) && listener() : listener);
}

/** Calls `listener` before every callback of any resource. `undefined` ends that. */
export function onAnyEvent(listener: typeof onAny): void {
  if (listener) enable();
  onAny = listener;
}

/** Calls `listener` before the next callback, of whichever resource. */
export function onNextEvent(listener: (resource: object) => void): void {
  enable();
  onNext.push(listener);
}

export function forgetEvents(): void {
  if (!enabled) return;
  hook!.disable();
  enabled = false;
  listeners = new WeakMap();
  onAny = undefined;
  onNext.length = 0;
}
