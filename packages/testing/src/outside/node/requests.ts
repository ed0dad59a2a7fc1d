import { Origin, realNow } from "@tickwise/scheduler/internal/engine";
import { callSites } from "../../host/platform.js";
import { addToAll, watches } from "../current.js";
import type { Outside } from "../outside.js";
import { Exchange, Work, type Demand } from "../waits.js";
import { ownerOf } from "./details.js";
import { onEvent } from "./events.js";

interface Resource {
  /** Of an immediate that has run or was cleared. */
  _destroyed?: boolean;
  /** Of a crypto job that runs in the background. */
  ondone?: unknown;
  /** Of a zlib handle that has input. */
  buffer?: unknown;
}

interface ZlibStream {
  _handle: unknown;
  _read: unknown;
}

const FILES = /^(?:FSREQ|FILEHANDLECLOSEREQ)/;
/** These are called back many times, and say for themselves when they are over. */
const LASTING = ["ZLIB", "UDPWRAP", "FSEVENTWRAP", "STATWATCHER"];
const NETWORK = /^(?:GET\w+INFOREQWRAP|QUERYWRAP|\w+CONNECTWRAP)$/;
/** After so many real ms, a connect or look-up is taken to be one that may never be answered. */
const NEARBY = 1000;
const LONGEST_POLLING = 5000;
let immediates = 0;
let immediateOrigin: Origin;

/** Has the clock wait for a resource if it is work that ends by itself. Returns whether it is. */
export function noteWork(
  outside: Outside,
  type: string,
  { id, resource }: { id: number; resource: Resource },
): boolean {
  const work = toWork(type, resource, outside);
  if (!work) return false;
  if (type === "FSREQPROMISE" && watches.length > 1 && isLoadingModule()) {
    onEvent(id, addToAll(work), true);
    return true;
  }
  outside.add(work);
  if (LASTING.includes(type)) onEvent(id, () => outside.stir(type === "ZLIB"));
  else onEvent(id, () => outside.finish(work), true);
  return true;
}

function toWork(type: string, resource: Resource, outside: Outside): Work | undefined {
  if (type === "Immediate") {
    // A loop may make millions, and one line is enough to find it.
    if (immediates++ % 100 === 0) immediateOrigin = Origin.capture();
    return new Work(
      "a real immediate",
      () => (resource._destroyed ? "over" : "busy"),
      immediateOrigin,
    );
  }
  if (FILES.test(type)) return new Work("a file operation", fileDemand(resource));
  if (NETWORK.test(type)) {
    return new Work(type.includes("CONNECT") ? "a connect" : "a DNS look-up", networkDemand());
  }
  if (type === "ZLIB") return new Work("a zlib stream", () => zlibDemand(resource));
  if (type === "UDPWRAP") return new Work("a UDP socket", udpDemand(resource, outside));
  if (type === "FSEVENTWRAP") return new Work("a watcher", watcherDemand(resource, outside));
  if (type === "STATWATCHER") return new Work("a polling watcher", pollerDemand(resource, outside));
  if (!/^(?!HTTP)[A-Z\d]+REQUEST$/.test(type)) return undefined;
  return new Work("a crypto job", () => (resource.ondone ? "busy" : "over"));
}

function isLoadingModule(): boolean {
  return callSites(undefined, 16).some(({ file }) => file.startsWith("node:internal/modules/esm/"));
}

/** A synchronous write leaves no trace, and the system has the watcher's event ready at once. */
function watcherDemand(handle: Resource, outside: Outside): Work["demand"] {
  return () => {
    if (!ownerOf<{ _handle: unknown }>(handle)?._handle) return "over";
    outside.stirEachInstant();
    return "idle";
  };
}

/**
 * `fs.watchFile` polls on real time. At each instant it gets the time for two polls, but only in
 * its first seconds, so that it does not slow the clock for good.
 */
function pollerDemand(
  handle: Resource & { start?(path: unknown, ms: number): unknown },
  outside: Outside,
): Work["demand"] {
  const [started, start] = [realNow(), handle.start!.bind(handle)];
  let [interval, instant] = [Infinity, { clock: NaN, from: 0 }];
  handle.start = (path, ms) => start(path, (interval = ms));
  return (now) => {
    const { clock } = outside.host.engine;
    if (!ownerOf<{ _handle: unknown }>(handle)?._handle) return "over";
    if (instant.clock !== clock) instant = { clock, from: now };
    const mayPoll = interval <= NEARBY && now - started < LONGEST_POLLING;
    return mayPoll && now - instant.from < 2 * interval ? "paced" : "idle";
  };
}

/** A file that Node streams natively sends no event for its reads, so each gets a short pace. */
function fileDemand(resource: Resource): Work["demand"] {
  if (resource.constructor.name !== "FileHandleReqWrap") return () => "busy";
  const exchange = new Exchange();
  exchange.answer();
  return (now, ioTimeout) => (exchange.demand(now, ioTimeout) === "paced" ? "paced" : "over");
}

function networkDemand(): Work["demand"] {
  const [started, exchange] = [realNow(), new Exchange()];
  exchange.ask();
  return (now, ioTimeout) =>
    now - started < Math.min(NEARBY, ioTimeout) ? "busy" : exchange.demand(now, ioTimeout);
}

function zlibDemand(handle: Resource): Demand {
  const stream = ownerOf<ZlibStream>(handle);
  if (!stream?._handle) return "over";
  // While its reader is behind, the stream keeps its input and puts a function in `_read` to resume.
  const isPaused = stream._read !== (Object.getPrototypeOf(stream) as ZlibStream)._read;
  return handle.buffer && !isPaused ? "busy" : "idle";
}

/** Sending a datagram leaves no trace. */
function udpDemand(handle: Resource & { fd?: number }, outside: Outside): Work["demand"] {
  return () => {
    const socket = ownerOf<{ address(): unknown }>(handle);
    try {
      socket?.address();
    } catch (error) {
      return (error as { code?: string }).code === "ERR_SOCKET_DGRAM_NOT_RUNNING" ? "over" : "idle";
    }
    outside.stirEachInstant();
    return "idle";
  };
}
