import { nodeModule } from "@tickwise/scheduler/internal/engine";
import type { Host } from "./host.js";
import { currentScope, storage } from "./scopes.js";

/** Node's `AsyncResource`: every `AsyncLocalStorage` store and the `domain` at some moment. */
export interface Context {
  runInAsyncScope(callback: () => void): void;
  readonly domain?: {
    listenerCount(event: string): number;
    emit(event: string, error: unknown): void;
  };
}

/** The type under which Node's hooks hear of a context. */
export const CONTEXT = "tickwise:timer";
const AsyncResource = nodeModule<{ AsyncResource: new (type: string) => Context }>(
  "async_hooks",
)?.AsyncResource;

/** The caller's context, where the platform has such a thing. */
export function captureContext(): Context | undefined {
  return AsyncResource && new AsyncResource(CONTEXT);
}

/** Calls a timer's callback in the context that set it, with its host installed. */
export function runInContext(context: Context | undefined, host: Host, callback: () => void): void {
  if (!context) return host.within(callback);
  // The run that set the timer may be over. What the callback starts belongs to the one that fires it.
  const scope = currentScope();
  try {
    context.runInAsyncScope(() => {
      if (currentScope() === scope) host.within(callback);
      else storage!.run(scope, () => host.within(callback));
    });
  } catch (error) {
    if (!context.domain?.listenerCount("error")) throw error;
    context.domain.emit("error", error);
  }
}
