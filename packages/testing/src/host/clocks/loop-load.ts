import { nodeModule, NOT_QUEUED, type Task } from "@tickwise/scheduler/internal/engine";
import { tagOf } from "@tickwise/scheduler/internal/helpers";
import type { Patches } from "../../patching/patches.js";
import { wrapMethod } from "../../patching/wrap-method.js";
import { currentHost } from "../../scope/scopes.js";
import type { Host } from "../host.js";

interface Usage {
  readonly idle: number;
  readonly active: number;
}

interface PerfHooks {
  readonly performance: object;
  createHistogram(): { record(nanoseconds: number): void };
}

/** The event loop's delay and utilization. Node measures them natively, where no virtual time shows. */
export function patchLoopLoad(patches: Patches): void {
  const hooks = nodeModule<PerfHooks>("perf_hooks");
  if (!hooks) return;
  wrapMethod(patches, hooks, "monitorEventLoopDelay", currentHost, (host, real, receiver, args) => {
    const [options = {}] = args;
    const { resolution = 10 } = Object(options) as { resolution?: number };
    // The real one words the error for bad options. A monitor of its own must not be made and dropped:
    // Node aborts if it lists its handles just after it has collected one.
    const isUsable =
      tagOf(options) === "Object" && Number.isSafeInteger(resolution) && resolution > 0;
    if (!isUsable) real.apply(receiver, args);
    return sampling(host, hooks.createHistogram(), resolution);
  });
  for (const holder of [hooks, hooks.performance]) {
    wrapMethod(patches, holder, "eventLoopUtilization", currentHost, (host, _, __, args) =>
      utilization(host, ...(args as Usage[])),
    );
  }
}

/** As in Node: the usage so far, that since `first`, or that from `second` to `first`. */
function utilization({ engine, busyWaits }: Host, first?: Usage, second?: Usage): object {
  const { busyTime } = busyWaits;
  const soFar = { idle: engine.clock - busyTime, active: busyTime };
  const [to, from] = first && second ? [first, second] : [soFar, first ?? { idle: 0, active: 0 }];
  const [idle, active] = [to.idle - from.idle, to.active - from.active];
  return { idle, active, utilization: active && active / (idle + active) };
}

function sampling(
  { engine }: Host,
  histogram: ReturnType<PerfHooks["createHistogram"]>,
  delay: number,
): object {
  let last = 0;
  const what = "an event loop monitor";
  const sampler: Task = {
    slot: NOT_QUEUED,
    origin: undefined,
    cost: 1,
    describe: () => ({ kind: "platform", what, owner: "housekeeping", delay, repeats: true }),
    run() {
      histogram.record(Math.round((engine.clock - last) * 1e6));
      enable();
    },
  };
  function enable(): boolean {
    if (sampler.slot !== NOT_QUEUED) return false;
    last = engine.clock;
    engine.queueAfter(sampler, delay);
    return true;
  }
  function disable(): boolean {
    const wasEnabled = sampler.slot !== NOT_QUEUED;
    engine.cancel(sampler);
    return wasEnabled;
  }
  return Object.assign(histogram, { enable, disable, [Symbol.dispose]: disable });
}
