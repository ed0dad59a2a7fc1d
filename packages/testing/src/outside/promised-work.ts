import { nodeModule } from "@tickwise/scheduler/internal/engine";
import { tagOf } from "@tickwise/scheduler/internal/helpers";
import type { BuiltIn, Methods } from "../host/built-in.js";
import type { Patches } from "../host/patches.js";
import { addToAll, currentOutside } from "./current.js";
import { Work } from "./waits.js";

/** vitest's private line to its main process, over which `import()` gets its code. */
interface VitestWorker {
  rpc: Methods;
}

const MODULE_CALLS = ["fetch", "resolve", "resolveId", "transform"];
/** What the runner awaits before a file's first test and after its last. That takes no time. */
const RUNNER_CALLS = ["onQueued", "onCollected", "resolveSnapshotPath", "snapshotSaved"];
/** Jest gives tests a global object of their own. Node's `fetch` compiles its parser in the first. */
let outerGlobal: typeof globalThis | undefined;

/** Work that shows only as a promise: WebCrypto, WebAssembly, blobs, and `import()` under vitest. */
export function watchPromisedWork(patches: Patches): void {
  const globals = globalThis as Partial<typeof globalThis> & { __vitest_worker__?: VitestWorker };
  const wrapAll = (target: object | undefined, what: string, names: string[]): void => {
    for (const name of names) {
      patches.wrap(target as Methods, name, (real) => waitedFor(real, () => new Work(what)));
    }
  };

  const subtle = (nodeModule<{ webcrypto: Crypto }>("crypto")?.webcrypto ?? globals.crypto)?.subtle;
  const methods = subtle && (Object.getPrototypeOf(subtle) as object);
  wrapAll(methods, "a WebCrypto job", Object.keys(methods ?? {}));

  const vm = nodeModule<{ runInThisContext(code: string): typeof globalThis }>("vm");
  outerGlobal ??= vm?.runInThisContext("globalThis");
  for (const wasm of new Set([globals.WebAssembly, outerGlobal?.WebAssembly])) {
    wrapAll(wasm, "a WebAssembly compilation", ["compile", "instantiate"]);
  }
  if (!vm) wrapAll(globals.Blob?.prototype, "a blob read", ["arrayBuffer", "bytes", "text"]);

  patches.wrap(globals.__vitest_worker__, "rpc", (rpc) => {
    const get = (_: Methods, name: string): unknown => {
      if (MODULE_CALLS.includes(name)) {
        return (...args: unknown[]) =>
          Promise.resolve(rpc[name]!(...args)).finally(addToAll(new Work("an import")));
      }
      if (RUNNER_CALLS.includes(name)) return waitedFor(rpc[name]!, () => new Work("vitest"));
      return rpc[name];
    };
    return new Proxy(rpc, { get });
  });
}

/** `real`, with the caller's clock waiting as `makeWork` says until its promise settles. */
export function waitedFor(real: BuiltIn, makeWork: () => Work): BuiltIn {
  return new Proxy(real, {
    apply(_, receiver, args: unknown[]) {
      const result = Reflect.apply(real, receiver, args);
      const outside = tagOf(result) === "Promise" && currentOutside();
      return outside ? outside.until(result as Promise<unknown>, makeWork()) : result;
    },
  });
}
