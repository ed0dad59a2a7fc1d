import { nodeModule } from "@tickwise/scheduler/internal/engine";
import { tagOf } from "@tickwise/scheduler/internal/helpers";
import { VITEST_MODULE_CALLS, VITEST_RUNNER_CALLS, vitestWorker } from "../interop/vitest.js";
import type { Patches } from "../patching/patches.js";
import type { BuiltIn, Methods } from "../patching/wrap-method.js";
import { currentIo } from "../scope/scopes.js";
import { addToAll } from "./active-gates.js";
import { computing, type Work } from "./waits.js";

/** Work that shows only as a promise: WebCrypto, WebAssembly, blobs, and `import()` under vitest. */
export function watchPromisedWork(patches: Patches): void {
  const globals = globalThis as Partial<typeof globalThis>;
  const wrapAll = (target: object | undefined, what: string, names: string[]): void => {
    for (const name of names) {
      patches.wrap(target as Methods, name, (real) => waitedFor(real, () => computing(what)));
    }
  };

  // Node's whole module is slow to load, so it is asked only where the global is missing or an imitation.
  const isReal = tagOf(globals.crypto?.subtle) === "SubtleCrypto";
  const node = isReal ? undefined : nodeModule<{ webcrypto: Crypto }>("crypto");
  const subtle = (node?.webcrypto ?? globals.crypto)?.subtle;
  const methods = subtle && (Object.getPrototypeOf(subtle) as object);
  wrapAll(methods, "a WebCrypto job", Object.keys(methods ?? {}));

  const vm = nodeModule<{ runInThisContext(code: string): typeof globalThis }>("vm");
  // Jest gives tests a global object of their own. Node's `fetch` compiles its parser in the first.
  const outerGlobal = vm?.runInThisContext("globalThis");
  for (const wasm of new Set([globals.WebAssembly, outerGlobal?.WebAssembly])) {
    for (const name of ["compile", "instantiate"]) {
      patches.wrap(wasm as unknown as Methods, name, (real) =>
        waitedForByAll(real, "a WebAssembly compilation"),
      );
    }
  }
  if (!vm) wrapAll(globals.Blob?.prototype, "a blob read", ["arrayBuffer", "bytes", "text"]);

  patches.wrap(vitestWorker(), "rpc", (rpc) => {
    const get = (_: Methods, name: string): unknown => {
      if (VITEST_MODULE_CALLS.includes(name)) return waitedForByAll(rpc[name]!, "an import");
      if (VITEST_RUNNER_CALLS.includes(name))
        return waitedFor(rpc[name]!, () => computing("vitest"));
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
      const io = tagOf(result) === "Promise" && currentIo();
      return io ? io.until(result as Promise<unknown>, makeWork()) : result;
    },
  });
}

/** `real`, with every clock waiting until its promise settles, since any of them may come to share the result. */
function waitedForByAll(real: BuiltIn, what: string): BuiltIn {
  return new Proxy(real, {
    apply: (_, receiver, args: unknown[]) =>
      Promise.resolve(Reflect.apply(real, receiver, args)).finally(addToAll(computing(what))),
  });
}
