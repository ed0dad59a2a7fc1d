import type { Patches } from "../patching/patches.js";
import { currentScope } from "../scope/scopes.js";

/** `Math.random`, unless the test has put its own there. */
export function patchRandom(to: Patches): void {
  // oxlint-disable-next-line typescript/unbound-method -- it is only looked at
  if (!Function.prototype.toString.call(Math.random).includes("[native code]")) return;
  to.wrap(
    Math,
    "random",
    (real) =>
      function random(): number {
        return currentScope().find("variation")?.draws.next(random) ?? real();
      },
  );
}
