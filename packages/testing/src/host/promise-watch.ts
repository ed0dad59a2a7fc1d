import { nodeModule } from "@tickwise/scheduler/internal/engine";

interface V8 {
  promiseHooks?: {
    onInit(hook: (promise: object, parent: object | undefined) => void): () => void;
  };
}

const promiseHooks = nodeModule<V8>("v8")?.promiseHooks;

/**
 * Starts watching synchronous code. The function returned ends that, and says whether the code left
 * a `then` or an `await` waiting. Only Node can tell; elsewhere the answer is no.
 */
export function watchPromises(): () => boolean {
  let waiting = false;
  const stop = promiseHooks?.onInit((_promise, parent) => {
    if (parent !== undefined) waiting = true;
  });
  return () => {
    stop?.();
    return waiting;
  };
}
