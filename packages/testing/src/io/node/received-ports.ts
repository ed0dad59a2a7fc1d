// A message port is no `EventEmitter`, and Node calls it back in the context that made it. One that comes
// in a message is made in none, just before the callback of the port that brings it.
import { defineLikeBuiltIn } from "../../patching/like-built-in.js";
import type { BuiltIn } from "../../patching/wrap-method.js";
import { currentScope, Scope } from "../../scope/scopes.js";
import { asyncHooks, onNextEvent } from "./events.js";

/** The method through which all of a port's events pass. */
const DISPATCH = Symbol.for("nodejs.internal.kHybridDispatch");

/** Takes note of a new port. If it came in a message, its events run in the scope that received that. */
export function notePort(port: object): void {
  if (asyncHooks!.executionAsyncId() !== 0) return;
  onNextEvent((carrier) => {
    const scope = currentScope();
    if (carrier.constructor !== port.constructor || scope === Scope.root) return;
    const real = Reflect.get(port, DISPATCH) as BuiltIn;
    defineLikeBuiltIn(port, DISPATCH, (...args: unknown[]) =>
      scope.runWithin(() => real.apply(port, args)),
    );
  });
}
