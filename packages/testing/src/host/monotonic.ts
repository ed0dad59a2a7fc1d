import type { Patches } from "./patches.js";
import { currentHost } from "./scopes.js";

type SecondsAndNanos = [number, number];

interface Hrtime {
  (earlier?: SecondsAndNanos): SecondsAndNanos;
  bigint(): bigint;
}

const NANOS_A_SECOND = 1_000_000_000n;

/** `performance.now` and `process.hrtime`, which both read `clock`. */
export function patchMonotonicClocks(patches: Patches): void {
  const { performance, process } = globalThis as {
    performance?: Performance;
    process?: { hrtime?: Hrtime };
  };
  patches.wrap(
    performance,
    "now",
    (real) => () => currentHost()?.engine.clock ?? real.call(performance),
  );
  patches.wrap(process, "hrtime", virtualHrtime);
}

function virtualHrtime(real: Hrtime): Hrtime {
  function hrtime(earlier?: SecondsAndNanos): SecondsAndNanos {
    const now = virtualNanos();
    // The real one also words the error for an argument that is no pair.
    if (now === undefined || (earlier !== undefined && earlier?.length !== 2)) return real(earlier);
    const [seconds, nanos] = earlier ?? [0, 0];
    const elapsed = now - BigInt(seconds) * NANOS_A_SECOND - BigInt(nanos);
    return [Number(elapsed / NANOS_A_SECOND), Number(elapsed % NANOS_A_SECOND)];
  }
  hrtime.bigint = (): bigint => virtualNanos() ?? real.bigint();
  return hrtime;
}

function virtualNanos(): bigint | undefined {
  const ms = currentHost()?.engine.clock;
  if (ms === undefined) return undefined;
  return BigInt(Math.floor(ms)) * 1_000_000n + BigInt(Math.round((ms % 1) * 1e6));
}
