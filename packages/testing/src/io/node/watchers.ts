import type { Durations } from "../../liveness/durations.js";
import { runningTime } from "../../liveness/running-time.js";
import type { IoGate } from "../io-gate.js";
import { Work, type Demand, type Wait } from "../waits.js";
import { nodeProcess, ownerOf } from "./details.js";

interface Poller {
  start?(path: unknown, ms: number): unknown;
}

const isClosed = (handle: object): boolean => !ownerOf<{ _handle: unknown }>(handle)?._handle;

/** What is idle, but may hear of something that leaves no trace: a synchronous write, or a datagram. */
export function toListener(type: string, handle: object, io: IoGate): Work | undefined {
  const listening = (isOver: (handle: object) => boolean) => (): Demand => {
    if (isOver(handle)) return "over";
    io.settleEachInstant();
    return "idle";
  };
  if (type === "UDPWRAP") return new Work("a UDP socket", listening(isUdpClosed));
  if (type === "FSEVENTWRAP") {
    // Only Linux has the event ready when the write returns. macOS gathers events for a while.
    const demand =
      nodeProcess?.platform === "linux"
        ? listening(isClosed)
        : lateListener(handle, io, ({ ioLinger }) => ioLinger);
    return new Work("a watcher", demand);
  }
  if (type === "STATWATCHER") return new Work("a polling watcher", pollerDemand(handle, io));
  return undefined;
}

function isUdpClosed(handle: object): boolean {
  try {
    ownerOf<{ address(): unknown }>(handle)?.address();
    return false;
  } catch (error) {
    return (error as { code?: string }).code === "ERR_SOCKET_DGRAM_NOT_RUNNING";
  }
}

/** `fs.watchFile` polls on real time, and gets the time for two polls. */
function pollerDemand(handle: Poller, io: IoGate): Wait["demand"] {
  const start = handle.start!.bind(handle);
  let interval = Infinity;
  handle.start = (path, ms) => start(path, (interval = ms));
  return lateListener(handle, io, ({ grace }) => (interval > grace ? 0 : 2 * interval));
}

/**
 * What hears of a write only after `latency` of real time gets that much at each instant, but only
 * while it is new, so that it does not slow the clock for good.
 */
function lateListener(
  handle: object,
  io: IoGate,
  latency: (durations: Durations) => number,
): Wait["demand"] {
  const started = runningTime();
  let instant = { clock: NaN, from: 0 };
  return (now, durations) => {
    const { clock } = io.host.engine;
    if (isClosed(handle)) return "over";
    if (instant.clock !== clock) instant = { clock, from: now };
    if (now - started >= durations.newPoller) return "idle";
    return now - instant.from < latency(durations) ? "paced" : "idle";
  };
}
