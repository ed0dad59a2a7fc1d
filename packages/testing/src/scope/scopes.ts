import { nodeModule } from "@tickwise/scheduler/internal/engine";
import type { Host } from "../host/host.js";
import type { IoGate } from "../io/io-gate.js";
import type { TestScheduler } from "../test-scheduler.js";
import type { VariedRun } from "../variation/varied-run.js";

/** What the code in a scope is on. Each part comes from the innermost entry that has it. */
export interface Entry {
  /** Whose time it sees. */
  readonly time?: Host | undefined;
  /** Which clock waits for what it opens. */
  readonly io?: IoGate | undefined;
  /** The run of a search that seeds its draws and hears of its calls. */
  readonly variation?: VariedRun | undefined;
  /** What `time.scheduler` gives. */
  readonly test?: TestScheduler | undefined;
  /** The searches that a test has begun and that have not ended. */
  readonly searches?: Set<{ readonly name: string }> | undefined;
  /** Set for an async run or a test, which must not see the time of another that overlaps it. */
  readonly isRun?: boolean | undefined;
}

interface Storage {
  getStore(): Scope | undefined;
  run<T>(scope: Scope, callback: () => T): T;
  enterWith(scope: Scope): void;
  disable(): void;
}

const AsyncLocalStorage = nodeModule<{ AsyncLocalStorage: new () => Storage }>(
  "async_hooks",
)?.AsyncLocalStorage;
const storage = AsyncLocalStorage && new AsyncLocalStorage();
/** While this is 0, the storage is off, since it slows every promise in the process. */
let openScopes = 0;

/** Whether scopes follow async calls. Where they cannot, as in a browser, all code is in the root. */
export const scopesAreIsolated = storage !== undefined;

/** The code of one async run, with all that it starts. */
export class Scope {
  /** The code that is in no run. */
  static readonly root: Scope = new Scope(undefined, []);
  /** The innermost is last. */
  readonly #entries: Entry[] = [];
  #isClosed = false;

  /** @param siblings The open scopes of the same scheduler, innermost last. */
  private constructor(
    private readonly parent: Scope | undefined,
    private readonly siblings: Scope[],
  ) {}

  /** Calls `body` in a new scope, which is open until the result settles. */
  static async during<T>(body: (scope: Scope) => Promise<T>, siblings: Scope[] = []): Promise<T> {
    if (!storage) return body(Scope.root);
    const scope = new Scope(currentScope(), siblings);
    siblings.push(scope);
    openScopes++;
    try {
      return await storage.run(scope, () => body(scope));
    } finally {
      siblings.splice(siblings.indexOf(scope), 1);
      scope.#isClosed = true;
      if (--openScopes === 0) storage.disable();
    }
  }

  /** Itself while it is open. Code that outlives its run belongs to its scheduler's next run, or else to the scope around. */
  get successor(): Scope {
    return this.#isClosed ? (this.siblings.at(-1) ?? this.parent!).successor : this;
  }

  get entries(): readonly Entry[] {
    return this.#entries;
  }

  /** Returns a function that takes the entry out again. Only `enter` calls this. */
  add(entry: Entry): () => void {
    this.#entries.push(entry);
    return () => void this.#entries.splice(this.#entries.lastIndexOf(entry), 1);
  }

  /** The innermost part of a kind, here or in the scopes around. */
  find<K extends keyof Entry>(part: K): Entry[K] {
    const entries = this.#entries;
    for (let index = entries.length - 1; index >= 0; index--) {
      const found = entries[index]![part];
      if (found) return found;
    }
    return this.parent?.find(part);
  }

  /** All parts of a kind, here and in the scopes around. */
  findAll<K extends keyof Entry>(part: K): NonNullable<Entry[K]>[] {
    const own = this.#entries.flatMap((entry) => entry[part] ?? []) as NonNullable<Entry[K]>[];
    return [...own, ...(this.parent?.findAll(part) ?? [])];
  }

  /** Calls `callback` in this scope. All that it starts stays in it. */
  run<T>(callback: () => T): T {
    return this === currentScope() ? callback() : storage!.run(this, callback);
  }

  /** From a hook that Node calls before a callback: puts that callback in this scope. */
  join(): void {
    if (this.successor !== currentScope()) storage!.enterWith(this);
  }

  /** Like {@link run}, but a caller that is in a scope inside this one stays there. */
  runWithin<T>(callback: () => T): T {
    const { successor } = this;
    let scope: Scope | undefined = currentScope();
    while (scope && scope !== successor) scope = scope.parent;
    return scope ? callback() : storage!.run(this, callback);
  }
}

/** The scope of the calling code. */
export function currentScope(): Scope {
  return (openScopes > 0 && storage!.getStore()?.successor) || Scope.root;
}

/** The host whose time the calling code sees, or `undefined` for real time. */
export function currentHost(): Host | undefined {
  return currentScope().find("time");
}

/** The gate that waits for what the code in a scope opens, if any does. */
export function currentIo(scope = currentScope()): IoGate | undefined {
  return scope.successor.find("io");
}
