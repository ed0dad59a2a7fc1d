// The functions of newer versions of Node that read a clock of their own.
import { nodeModule } from "@tickwise/scheduler/internal/engine";
import { refusalOfThrottle } from "../../interop/node/throttle.js";
import type { Patches } from "../../patching/patches.js";
import { wrapMethod, type BuiltIn, type Methods } from "../../patching/wrap-method.js";
import { currentHost, currentIo } from "../../scope/scopes.js";
import { readWallClock } from "./wall-clock.js";

const version = nodeModule<{ versions: { node: string } }>("process")?.versions.node ?? "0";
/** Older versions have neither function, and loading `node:crypto` takes milliseconds. */
const isNewer = parseInt(version, 10) >= 24;

/** `crypto.randomUUIDv7` follows the wall clock, and a function from `util.throttle` is refused. */
export function patchNewerNode(patches: Patches): void {
  if (!isNewer) return;
  wrapMethod(patches, nodeModule("crypto")!, "randomUUIDv7", readWallClock, (now, real, _, args) =>
    stamped(real(...args) as string, now),
  );
  patches.wrap(
    nodeModule<Methods>("util"),
    "throttle",
    (real) =>
      (...args: unknown[]) =>
        refusingVirtualTime(real(...args) as BuiltIn),
  );
}

/** The first twelve digits of such a UUID are the milliseconds since 1970. */
function stamped(uuid: string, now: number): string {
  const digits = BigInt.asUintN(48, BigInt(now)).toString(16).padStart(12, "0");
  return `${digits.slice(0, 8)}-${digits.slice(8)}${uuid.slice(13)}`;
}

function refusingVirtualTime(throttled: BuiltIn): BuiltIn {
  return new Proxy(throttled, {
    apply(_, receiver, args) {
      if (currentHost() && !currentIo()?.isAtRealPace) throw refusalOfThrottle();
      return Reflect.apply(throttled, receiver, args) as unknown;
    },
  });
}
