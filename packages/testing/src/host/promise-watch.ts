import { nodeModule } from "@tickwise/scheduler/internal";

interface V8 {
  promiseHooks?: {
    onInit(hook: (promise: object, parent: object | undefined) => void): () => void;
  };
}

const promiseHooks = nodeModule<V8>("v8")?.promiseHooks;

/**
 * Calls `callback`, and says whether it left a `then` or an `await` waiting: none can run before
 * synchronous code returns. Only Node can tell; elsewhere the answer is no.
 */
export function leavesPromisesWaiting(callback: () => void): boolean {
  let waiting = false;
  const stop = promiseHooks?.onInit((_promise, parent) => {
    if (parent !== undefined) waiting = true;
  });
  try {
    callback();
  } finally {
    stop?.();
  }
  return waiting;
}
