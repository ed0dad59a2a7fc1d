import { callSites } from "@tickwise/scheduler/internal/engine";
import { currentScope } from "../../scope/scopes.js";
import type { IoGate } from "../io-gate.js";
import { Work } from "../waits.js";
import { onEvent } from "./events.js";
import { presumedWork } from "./presumed-work.js";

/** Node names its own native types in capitals. */
const NODE_TYPE = /^(?:[A-Z\d_]+|Immediate)$/;

/** Whether a resource is a native addon's. An `AsyncResource`, which only carries a context, is not. */
export function isAddonResource(type: string, resource: object): boolean {
  return !NODE_TYPE.test(type) && !("emitDestroy" in resource);
}

/**
 * An addon's job calls back once, when it is done. A callback that the addon only keeps for later looks
 * the same to Node, so the clock cannot wait for it for good.
 *
 * @param hook The function that Node called.
 */
export function noteAddonWork(io: IoGate, type: string, resource: object, hook: unknown): void {
  if (isAddonLoading(hook)) return;
  const work = new Work(`a native addon's work (${type})`, presumedWork());
  io.add(work);
  const scope = currentScope();
  onEvent(resource, () => {
    // Node 24 calls an addon back in no context, so the job that follows would be on no clock.
    scope.join();
    io.finish(work);
  });
}

/** What an addon sets up as it loads is no job. The code that called it is then Node's loader. */
function isAddonLoading(hook: unknown): boolean {
  const caller = callSites(hook, 4).find(
    ({ file }) => file && file !== "node:internal/async_hooks",
  );
  return caller?.file.startsWith("node:internal/modules/") ?? false;
}
