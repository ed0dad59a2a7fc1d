import { nodeModule } from "@tickwise/scheduler/internal/engine";
import { hasMethod, onAbort } from "@tickwise/scheduler/internal/helpers";
import { wrapMethod } from "../../patching/wrap-method.js";
import { atSetting, type TimerPoint } from "../clocks/points.js";
import { nodeDelay } from "./delays.js";
import { HostTimer, type TimerKind } from "./host-timer.js";
import type { Host } from "../host.js";
import type { Patches } from "../../patching/patches.js";
import { currentHost } from "../../scope/scopes.js";

interface Options {
  signal?: AbortSignal;
  ref?: boolean;
}

interface TimerPromises {
  setTimeout(delay?: number, value?: unknown, options?: Options): Promise<unknown>;
  setImmediate(value?: unknown, options?: Options): Promise<unknown>;
  setInterval(delay?: number, value?: unknown, options?: Options): AsyncIterable<unknown>;
  scheduler: {
    wait(delay?: number, options?: Options): Promise<unknown>;
    yield(): Promise<unknown>;
  };
}

const promises = nodeModule<TimerPromises>("timers/promises");
const timers = nodeModule<{ promises: TimerPromises }>("timers");

/** `node:timers/promises`. */
export function patchTimerPromises(patches: Patches): void {
  if (!promises) return;
  // In Deno, this is a copy of the module.
  if (timers?.promises !== promises) patches.wrap(timers, "promises", () => promises);
  patches.wrap(
    promises,
    "setTimeout",
    (real) =>
      (delay?: number, value?: unknown, options = {}) => {
        const host = hostFor(options, delay);
        const point = atSetting(currentHost(), "setTimeout", delay);
        if (host)
          return once(host, requestFor("setTimeout", value, options, nodeDelay(delay)), point);
        if (!point) return real(delay, value, options);
        return real(point.delay ?? delay, value, options).then(() =>
          point.fires() ? value : never(),
        );
      },
  );
  patches.wrap(
    promises,
    "setInterval",
    (real) =>
      (delay?: number, value?: unknown, options = {}) =>
        ticks(real, delay, value, options),
  );
  patches.wrap(promises, "setImmediate", (real) => (value?: unknown, options = {}) => {
    const host = hostFor(options);
    return host ? once(host, requestFor("setImmediate", value, options)) : real(value, options);
  });
  // The real ones word the error for another receiver.
  const { scheduler } = promises;
  wrapMethod(patches, scheduler, "wait", currentHost, (_, real, receiver, args) =>
    receiver === scheduler
      ? promises.setTimeout(args[0] as number, undefined, args[1] as Options)
      : real.apply(receiver, args),
  );
  wrapMethod(patches, scheduler, "yield", currentHost, (_, real, receiver) =>
    receiver === scheduler ? promises.setImmediate() : real.call(receiver),
  );
}

/** The current host, unless Node would reject the call at once: that is left to Node. */
function hostFor(options: Options | null, delay: unknown = 0): Host | undefined {
  if (typeof options !== "object" || options === null || Array.isArray(options)) return undefined;
  if (typeof delay !== "number") return undefined;
  const { signal, ref = true } = options;
  const usable = signal === undefined || (hasMethod(signal, "addEventListener") && !signal.aborted);
  return usable && typeof ref === "boolean" ? currentHost() : undefined;
}

/** Not by spreading: an `AbortController` serves as options, and its `signal` is a getter. */
function requestFor(
  kind: TimerKind,
  value: unknown,
  { signal, ref }: Options,
  delay?: number,
): Request {
  return { kind, delay, value, signal, ref };
}

interface Request extends Options {
  kind: TimerKind;
  delay?: number;
  value: unknown;
}

/** Starts a timer that an abort clears. Returns a function that ends both. */
function start(host: Host, request: Request, fire: () => void, abort: () => void): () => void {
  const { kind, delay, signal, ref = true } = request;
  const timer = new HostTimer(host, kind, fire, delay);
  timer.referenced = ref;
  const stopListening =
    signal &&
    onAbort(signal, () => {
      stop();
      abort();
    });
  function stop(): void {
    timer.clear();
    stopListening?.();
  }
  return stop;
}

function once(host: Host, request: Request, point?: TimerPoint): Promise<unknown> {
  return new Promise((resolve, reject) => {
    const stop: () => void = start(
      host,
      request,
      () => {
        stop();
        if (point?.fires() ?? true) resolve(request.value);
      },
      () => reject(new AbortError(request.signal)),
    );
  });
}

/**
 * As in Node, the timer starts at the first pull, so that decides its clock. Ticks that pass while
 * the loop's body runs are all delivered afterwards.
 */
async function* ticks(
  real: TimerPromises["setInterval"],
  delay: number | undefined,
  value: unknown,
  options: Options,
): AsyncGenerator {
  const host = hostFor(options, delay);
  const point = atSetting(currentHost(), "setInterval", delay);
  if (!host) {
    if (!point) return yield* real(delay, value, options);
    for await (const tick of real(delay, value, options)) {
      if (!point.fires()) break;
      yield tick;
    }
    return never();
  }
  const request = requestFor("setInterval", value, options, nodeDelay(delay));
  let owed = 0;
  let wake: (() => void) | undefined;
  const stop: () => void = start(
    host,
    request,
    () => {
      if (point?.fires() === false) return stop();
      owed++;
      wake?.();
    },
    () => wake?.(),
  );
  try {
    while (!request.signal?.aborted) {
      if (owed === 0) await new Promise<void>((resolve) => (wake = resolve));
      for (; owed > 0; owed--) yield request.value;
    }
    throw new AbortError(request.signal);
  } finally {
    stop();
  }
}

/** What code waits for whose timer is dropped. */
function never(): Promise<never> {
  return new Promise(() => {});
}

class AbortError extends Error {
  readonly code = "ABORT_ERR";
  override readonly name = "AbortError";

  constructor(signal: AbortSignal | undefined) {
    super("The operation was aborted", { cause: signal?.reason });
  }
}
