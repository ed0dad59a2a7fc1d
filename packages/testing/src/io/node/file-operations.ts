import { nodeModule, type Caller } from "@tickwise/scheduler/internal/engine";
import type { Patches } from "../../patching/patches.js";
import type { Methods } from "../../patching/wrap-method.js";

/** Is told of an operation before it starts. To put it off, it returns a function that is given the start. */
export type FileListener = (name: string, refused: Refusal) => Postponer | undefined;
/** Calls `start` when the operation's time has come. */
export type Postponer = (start: () => void) => void;
/** The listener may set `hear`, which is called if Node throws at the operation's arguments. */
export type Refusal = { hear?: () => void };

/** Whether this caller is a file stream of Node's, which opens, reads and writes for the code that made it. */
export function isFileStream({ file }: Caller): boolean {
  return file === "node:internal/fs/streams";
}

/** Tells `listener` of each asynchronous operation of `fs` and `fs/promises`. */
export function watchFileOperations(patches: Patches, listener: FileListener): void {
  const fs = nodeModule<Methods & { promises: Methods }>("fs")!;
  // These have a synchronous twin. The promised `glob` gives an iterator.
  const names = Object.keys(fs).filter((name) => `${name}Sync` in fs && name !== "glob");
  for (const methods of [fs, fs.promises]) {
    for (const name of names.filter((each) => typeof methods[each] === "function")) {
      const apply = (real: Methods[string], receiver: unknown, args: unknown[]): unknown => {
        const call = (): unknown => Reflect.apply(real, receiver, args);
        const refusal: Refusal = {};
        const postpone = listener(`fs.${name}`, refusal);
        if (postpone && methods === fs) return postpone(call);
        if (postpone) return new Promise<void>(postpone).then(call);
        try {
          return call();
        } catch (error) {
          refusal.hear?.();
          throw error;
        }
      };
      patches.wrapShared(methods, name, (real) => new Proxy(real, { apply }));
    }
  }
}
