import { nodeModule } from "@tickwise/scheduler/internal/engine";
import { hasMethod, onAbort } from "@tickwise/scheduler/internal/helpers";
import { nodeDelay } from "./delays.js";
import { HostTimer, type TimerKind } from "./host-timer.js";
import type { Host } from "./host.js";
import type { Patches } from "./patches.js";
import { currentHost } from "./scopes.js";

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

/** `node:timers/promises`. */
export function patchTimerPromises(patches: Patches): void {
  if (!promises) return;
  for (const kind of ["setTimeout", "setInterval"] as const) {
    const wait = kind === "setTimeout" ? once : ticks;
    patches.wrap(promises, kind, (real) => (delay?: number, value?: unknown, options = {}) => {
      const host = hostFor(options, delay);
      if (!host) return real(delay, value, options);
      return wait(host, { kind, delay: nodeDelay(delay), value, ...options });
    });
  }
  patches.wrap(promises, "setImmediate", (real) => (value?: unknown, options = {}) => {
    const host = hostFor(options);
    return host ? once(host, { kind: "setImmediate", value, ...options }) : real(value, options);
  });
  patches.wrap(
    promises.scheduler,
    "wait",
    () => (delay?: number, options?: Options) => promises.setTimeout(delay, undefined, options),
  );
  patches.wrap(promises.scheduler, "yield", () => () => promises.setImmediate());
}

/** The current host, unless Node would reject the call at once: that is left to Node. */
function hostFor(options: Options | null, delay: unknown = 0): Host | undefined {
  if (typeof delay !== "number" || typeof options !== "object" || options === null)
    return undefined;
  const { signal, ref = true } = options;
  const usable = signal === undefined || (hasMethod(signal, "addEventListener") && !signal.aborted);
  return usable && typeof ref === "boolean" ? currentHost() : undefined;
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

function once(host: Host, request: Request): Promise<unknown> {
  return new Promise((resolve, reject) => {
    const stop: () => void = start(
      host,
      request,
      () => {
        stop();
        resolve(request.value);
      },
      () => reject(abortError(request.signal)),
    );
  });
}

/** As in Node, ticks that pass while the loop's body runs are all delivered afterwards. */
async function* ticks(host: Host, request: Request): AsyncGenerator {
  let owed = 0;
  let wake: (() => void) | undefined;
  const stop = start(
    host,
    request,
    () => {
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
    throw abortError(request.signal);
  } finally {
    stop();
  }
}

function abortError(signal: AbortSignal | undefined): Error {
  const error = new Error("The operation was aborted", { cause: signal?.reason });
  return Object.assign(error, { name: "AbortError", code: "ABORT_ERR" });
}
