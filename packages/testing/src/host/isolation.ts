import type { Host } from "./host.js";
import { install } from "./install.js";
import { closeScope, currentScope, openScope, storage } from "./scopes.js";

/** An install that lasts across `await`s and, in Node, reaches only the code that enters it. */
export interface IsolatedInstall {
  /** Calls `callback` inside it. All that the callback starts stays inside. */
  run<T>(callback: () => T): T;
  /** Puts the rest of the calling function inside it, with all that it starts. */
  enter(): void;
  uninstall(): void;
}

/** The hosts of the async runs in progress, where they cannot be told apart. */
const unisolated: Host[] = [];

/** Installs `host` for one async run, or throws if another run would see its time. */
export function installIsolated(host: Host): IsolatedInstall {
  if (!storage && unisolated.some((other) => other !== host)) {
    throw new Error(
      "Another scheduler's async run has the host's time installed, and without Node's " +
        "AsyncLocalStorage the two cannot be kept apart. Await one run before starting the next, " +
        "or use new TestScheduler({ host: false }).",
    );
  }
  const scope = storage ? { parent: currentScope(), installs: [], closed: false } : currentScope();
  const uninstall = install(host, scope);
  if (storage) openScope();
  else unisolated.push(host);
  return {
    run: (callback) => (storage ? storage.run(scope, callback) : callback()),
    enter() {
      if (!scope.closed) storage?.enterWith(scope);
    },
    uninstall() {
      uninstall();
      if (storage) closeScope(scope);
      else unisolated.pop();
    },
  };
}

/** Runs an async `callback` with `host` installed until it settles. */
export async function whileIsolated<T>(host: Host, callback: () => Promise<T>): Promise<T> {
  const installed = installIsolated(host);
  try {
    return await installed.run(callback);
  } finally {
    installed.uninstall();
  }
}
