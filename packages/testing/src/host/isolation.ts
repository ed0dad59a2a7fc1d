import { closeScope, currentScope, openScope, storage, type Scope } from "./scopes.js";

/** A scope that lasts across `await`s and, in Node, reaches only the code that enters it. */
export interface Isolation {
  /** Calls `callback` inside it. All that the callback starts stays inside. */
  run<T>(callback: () => T): T;
  end(): void;
}

/** Opens a scope, and has `setUp` put things in it. What that returns is called at the end. */
export function isolate(setUp: (scope: Scope) => () => void, kin: Scope[] = []): Isolation {
  const scope = storage
    ? { parent: currentScope(), installs: [], closed: false, kin }
    : currentScope();
  const tearDown = setUp(scope);
  if (storage) openScope();
  kin.push(scope);
  return {
    run: (callback) => (storage ? storage.run(scope, callback) : callback()),
    end() {
      tearDown();
      kin.splice(kin.indexOf(scope), 1);
      if (storage) closeScope(scope);
    },
  };
}
