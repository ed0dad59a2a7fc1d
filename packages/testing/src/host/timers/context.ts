import { nodeModule } from "@tickwise/scheduler/internal/engine";
import { currentScope } from "../../scope/scopes.js";
import type { Host } from "../host.js";

type Callback = (...args: unknown[]) => void;

/** Node's `AsyncResource`, which carries every `AsyncLocalStorage` store and the `domain`. */
interface Resource {
  runInAsyncScope(callback: Callback, receiver?: unknown, ...args: unknown[]): void;
  readonly domain?: {
    listenerCount(event: string): number;
    emit(event: string, error: unknown): void;
  };
}

/** The type under which Node's hooks hear of a context. */
export const CONTEXT = "tickwise:timer";
const AsyncResource = nodeModule<{ AsyncResource: new (type: string) => Resource }>(
  "async_hooks",
)?.AsyncResource;

/** Taken at load, since fake timers may replace it. */
const nextTick = nodeModule<{ nextTick: (callback: () => void) => void }>("process")?.nextTick;

/** The context of the code that makes it, for a timer's callback to run in. */
export class Context {
  private readonly resource = AsyncResource && new AsyncResource(CONTEXT);
  private readonly scope = currentScope();

  /** Calls `callback` in the context, with `host` installed. */
  call(host: Host, callback: Callback, receiver: unknown, args: readonly unknown[]): void {
    const { resource } = this;
    try {
      // The path of nearly every timer.
      if (resource && this.scope.successor.find("time") === host) {
        resource.runInAsyncScope(callback, receiver, ...args);
      } else this.callInDriver(host, () => Reflect.apply(callback, receiver, args));
    } catch (error) {
      if (resource?.domain?.listenerCount("error")) resource.domain.emit("error", error);
      else if (resource && host.engine.facts.mode === "auto") throwUncaught(resource, error);
      else throw error;
    }
  }

  /** The install that set the timer is over. What the callback starts belongs to whoever fires it. */
  private callInDriver(host: Host, callback: () => void): void {
    if (!this.resource) return host.within(callback);
    const scope = currentScope();
    this.resource.runInAsyncScope(() => scope.run(() => host.within(callback)));
  }
}

/** node:test tells by the async context which test an uncaught error fails. */
function throwUncaught(resource: Resource, error: unknown): void {
  resource.runInAsyncScope(() =>
    nextTick!(() => {
      throw error;
    }),
  );
}
