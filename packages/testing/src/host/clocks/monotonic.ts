import { monotonicTime } from "./start-readings.js";
import { wrapMethod } from "../../patching/wrap-method.js";
import type { Host } from "../host.js";
import type { Patches } from "../../patching/patches.js";
import { readingHost } from "./busy-waits.js";
import { lagOf } from "./points.js";
import { currentHost } from "../../scope/scopes.js";

type SecondsAndNanos = [number, number];

interface Hrtime {
  (earlier?: SecondsAndNanos): SecondsAndNanos;
  bigint(): bigint;
}

const NANOS_A_SECOND = 1_000_000_000n;

/** `performance`, `process.hrtime` and `process.uptime`, which all follow `clock`. */
export function patchMonotonicClocks(patches: Patches): void {
  const { performance, process } = globalThis as {
    performance?: Performance;
    process?: { hrtime?: Hrtime };
  };
  if (performance) patchPerformance(patches, performance);
  if (!process) return;
  patches.wrap(process, "hrtime", virtualHrtime);
  wrapMethod(patches, process, "uptime", readingHost, (host) => monotonicTime(host) / 1000);
}

function patchPerformance(patches: Patches, performance: Performance): void {
  wrapMethod(patches, performance, "now", readingHost, (host, real, receiver) => {
    // The real one says whether it can be called on anything else.
    if (receiver !== performance) real.call(receiver);
    return monotonicTime(host);
  });
  patches.wrapGetter(
    performance,
    "timeOrigin",
    (real) =>
      function () {
        const [origin, host] = [real.call(this), currentHost()];
        return host ? host.startReadings.wall - host.startReadings.monotonic : origin;
      },
  );
  wrapMethod(patches, performance, "mark", currentHost, (host, real, receiver, args) => {
    const options = args[1] ?? {};
    if (args.length === 0 || typeof options !== "object") return real.apply(receiver, args);
    const { startTime = monotonicTime(host), detail } = options as PerformanceMarkOptions;
    return real.call(receiver, args[0], { startTime, detail });
  });
  wrapMethod(patches, performance, "measure", currentHost, (host, real, receiver, args) =>
    real.apply(receiver, withEnd(args, monotonicTime(host))),
  );
}

/** The arguments of `measure`, with `now` as the end where they leave that to the clock. */
function withEnd(args: unknown[], now: number): unknown[] {
  const [name, from, endMark] = args;
  if (args.length === 0 || endMark !== undefined) return args;
  if (typeof from === "string") return [name, { start: from, end: now }];
  if (typeof from !== "object" && from !== undefined) return args;
  const { start, end, duration, detail } = (from ?? {}) as PerformanceMeasureOptions;
  const isStated = end !== undefined || duration !== undefined;
  return isStated ? args : [name, { start: start ?? 0, end: now, detail }];
}

function virtualHrtime(real: Hrtime): Hrtime {
  function hrtime(earlier?: SecondsAndNanos): SecondsAndNanos {
    const host = readingHost();
    // The real one also words the error for an argument that is no pair.
    const isUsable = earlier === undefined || (Array.isArray(earlier) && earlier.length === 2);
    if (!host || !isUsable) return real(earlier);
    const now = nanosOf(host);
    const seconds = Number(now / NANOS_A_SECOND) - (earlier?.[0] ?? 0);
    const nanos = Number(now % NANOS_A_SECOND) - (earlier?.[1] ?? 0);
    return nanos < 0 ? [seconds - 1, nanos + 1e9] : [seconds, nanos];
  }
  hrtime.bigint = (): bigint => {
    const host = readingHost();
    return host ? nanosOf(host) : real.bigint();
  };
  return hrtime;
}

function nanosOf(host: Host): bigint {
  const clock = host.engine.clock - lagOf(host);
  const whole = BigInt(host.startReadings.hrtime + Math.floor(clock));
  return whole * 1_000_000n + BigInt(Math.round((clock % 1) * 1e6));
}
