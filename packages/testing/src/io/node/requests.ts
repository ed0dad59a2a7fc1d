import { callSites, Origin } from "@tickwise/scheduler/internal/engine";
import { runningTime } from "../../liveness/running-time.js";
import { defineLikeBuiltIn } from "../../patching/like-built-in.js";
import type { BuiltIn } from "../../patching/wrap-method.js";
import { currentIo } from "../../scope/scopes.js";
import { addToAll } from "../active-gates.js";
import { Exchange } from "../exchange.js";
import type { IoGate } from "../io-gate.js";
import { Work, type Demand, type Wait } from "../waits.js";
import { onEvent } from "./events.js";
import { toListener } from "./watchers.js";

interface Resource {
  /** Of an immediate that has run or was cleared. */
  _destroyed?: boolean;
  /** Of a crypto job that runs in the background. */
  ondone?: unknown;
  /** Of a zlib handle. Each call is one job, which ends with one callback. */
  write?: BuiltIn;
}

const FILES = /^(?:FSREQ|FILEHANDLECLOSEREQ)/;
const LOADER = "node:internal/modules/esm/";
const NETWORK = /^(?:GET\w+INFOREQWRAP|QUERYWRAP|\w+CONNECTWRAP)$/;
const CRYPTO = /^(?!HTTP)[A-Z\d]+REQUEST$/;
/** A loop may make millions of immediates, and one line is enough to find it. */
const immediates = { count: 0, origin: undefined as Origin | undefined };

/**
 * Has the clock heed a resource of Node's, if it is a job or a listener. Returns whether it is.
 * `hook` is the function that Node called.
 */
export function noteWork(io: IoGate, type: string, resource: Resource, hook: unknown): boolean {
  if (type === "ZLIB") {
    followZlib(io, resource);
    return true;
  }
  const listener = toListener(type, resource, io);
  if (listener) {
    io.add(listener);
    onEvent(resource, () => io.noteActivity());
    return true;
  }
  const job = toJob(type, resource);
  if (job && FILES.test(type) && isLoadingModule(hook)) onEvent(resource, addToAll(job), true);
  else if (job) waitFor(io, job, resource);
  return job !== undefined;
}

function waitFor(io: IoGate, job: Work, resource: Resource, isNewJob = true): void {
  io.add(job, isNewJob);
  onEvent(resource, () => io.finish(job), true);
}

function toJob(type: string, resource: Resource): Work | undefined {
  if (type === "Immediate") {
    if (immediates.count++ % 100 === 0) immediates.origin = Origin.capture();
    const demand = (): Demand => (resource._destroyed ? "over" : "busy");
    return new Work("a real immediate", demand, immediates.origin);
  }
  if (FILES.test(type)) return new Work("a file operation", fileDemand(resource));
  if (NETWORK.test(type))
    return new Work(type.includes("CONNECT") ? "a connect" : "a DNS look-up", networkDemand());
  if (!CRYPTO.test(type)) return undefined;
  return new Work("a crypto job", () => (resource.ondone ? "computing" : "over"));
}

/** Whether Node's loader asks for a job, with no other code in between. All clocks may share that module. */
function isLoadingModule(hook: unknown): boolean {
  const files = callSites(hook, 12).map(({ file }) => file);
  const asker = files.find(
    (file) => file.startsWith(LOADER) || (file && !file.startsWith("node:")),
  );
  return asker?.startsWith(LOADER) ?? false;
}

/** A file that Node streams natively sends no event for its reads, so the clock lingers after each. */
function fileDemand(resource: Resource): Wait["demand"] {
  if (resource.constructor.name !== "FileHandleReqWrap") return () => "busy";
  const started = runningTime();
  return (now, { ioLinger }) => (now - started < ioLinger ? "computing" : "over");
}

/** A connect or look-up nearly always ends at once. One that does not is a question to another machine. */
function networkDemand(): Wait["demand"] {
  const [started, exchange] = [runningTime(), new Exchange()];
  exchange.ask();
  return (now, durations) =>
    now - started < Math.min(durations.grace, durations.ioTimeout)
      ? "busy"
      : exchange.demand(now, durations);
}

/** A stream that waits for input or for its reader has no job, so nothing keeps it. */
function followZlib(maker: IoGate, handle: Resource): void {
  const { write } = handle;
  let origin: Origin | undefined;
  defineLikeBuiltIn(handle, "write", function (this: unknown, ...args: unknown[]) {
    const result = write!.apply(this, args);
    const io = maker.isWatching ? maker : currentIo();
    origin ??= Origin.capture();
    // Node works through one input in many parts. The third argument is where a part begins.
    const isNewJob = !args[2];
    if (io) waitFor(io, new Work("a zlib stream", () => "computing", origin), handle, isNewJob);
    return result;
  });
}
