import { nodeModule } from "@tickwise/scheduler/internal/engine";

interface V8 {
  promiseHooks?: { onSettled(hook: () => void): () => void };
}

/** Calls `action`, and says whether it settled a promise. Where that cannot be told, it says no. */
export function settlesPromise(action: () => void): boolean {
  let hasSettled = false;
  const stop = listen(() => (hasSettled = true));
  try {
    action();
  } finally {
    stop?.();
  }
  return hasSettled;
}

function listen(hook: () => void): (() => void) | undefined {
  try {
    return nodeModule<V8>("v8")?.promiseHooks?.onSettled(hook);
  } catch {
    // Bun has this function, and it throws.
    return undefined;
  }
}
