import { callSites, nodeModule, queueRealTask } from "@tickwise/scheduler/internal/engine";
import { runningTime } from "../../liveness/running-time.js";
import type { Patches } from "../../patching/patches.js";
import { currentIo } from "../../scope/scopes.js";
import { addToAll } from "../active-gates.js";
import { Exchange } from "../exchange.js";
import type { IoGate } from "../io-gate.js";
import { computing, Work } from "../waits.js";
import { listen } from "./details.js";
import { onAnyEvent } from "./events.js";

type Method = (this: object, ...args: unknown[]) => unknown;

interface Threads {
  Worker: { prototype: Record<string, Method> };
  MessagePort: new () => object;
  parentPort: object | null;
}

interface Talk {
  readonly io: IoGate;
  readonly exchange: Exchange;
  readonly work: Work;
  readonly began: number;
  /** How many more messages it was sent than it has sent. */
  owed: number;
  /** Whether it was ever sent one. A worker that was not may have a job of its own. */
  wasSent?: boolean;
  /** For how long its event loop had been idle at the last look. */
  idle?: number;
}

/** The workers, and the ports that lead to one, that were sent something. */
const talks = new Map<object, Talk>();
/** The ends of the requests that `import()` has out with the thread of a custom module loader. */
const imports: (() => void)[] = [];
/** For each post that is being followed, the ports of this thread that have had a message since. */
const deliveries = new Set<object[]>();
/** The ports over which Node itself talks to workers. */
const workerPorts = new WeakSet<object>();
let threads: Threads | undefined;

export function watchWorkers(patches: Patches): void {
  threads = nodeModule<Threads>("worker_threads")!;
  const before = (name: string, note: (worker: object, first: unknown) => void): void =>
    // Not `wrap`, which would replace `emit` for every emitter.
    patches.put(
      threads!.Worker.prototype,
      name,
      (real): Method =>
        function (...args) {
          note(this, args[0]);
          return real!.apply(this, args);
        },
    );
  const ask = (worker: object): void => {
    if (!isLoader(worker)) askOf(currentIo(), worker, "a worker");
  };
  before("postMessage", (worker) => {
    ask(worker);
    const talk = talks.get(worker);
    if (talk) [talk.owed, talk.wasSent] = [talk.owed + 1, true];
  });
  before("terminate", ask);
  before("emit", (worker, event) => {
    for (const key of Object.getOwnPropertySymbols(worker)) {
      const value: unknown = Reflect.get(worker, key);
      if (value instanceof threads!.MessagePort) workerPorts.add(value);
    }
    if (event === "message") hear(worker);
    else if (event === "exit") end(worker);
  });
  // The loader keeps its thread referenced exactly while it has requests out.
  before("ref", (worker) => {
    if (isLoader(worker)) imports.push(addToAll(computing("an import")));
  });
  before("unref", (worker) => isLoader(worker) && endImports());
  patches.afterRestore(listen("worker_threads", ({ worker }: { worker: object }) => ask(worker)));
  patches.afterRestore(() => {
    endImports();
    talks.forEach((_, target) => end(target));
  });
}

/** A message that reaches no port of this thread went to a worker, which may answer on that port. */
export function notePost(io: IoGate, port: object, postMessage: unknown): void {
  if (!threads || port === threads.parentPort) return;
  if (callSites(postMessage, 1)[0]?.file.startsWith("node:")) return;
  if (talks.has(port)) return askOf(io, port, "a message port");
  onAnyEvent(noteEvent);
  const [reached, work]: [object[], Work] = [[], new Work("a message port")];
  deliveries.add(reached);
  io.add(work);
  queueRealTask(() =>
    queueRealTask(() => {
      deliveries.delete(reached);
      if (!reached.some(tookMessage)) askOf(io, port, work.what, work);
      // A quick worker has answered and closed the port by now.
      if (reached.includes(port)) hear(port);
      io.finish(work);
    }),
  );
}

/** A port is also called back when it closes, as it does on being handed to a worker. */
function tookMessage(port: object): boolean {
  return !workerPorts.has(port) && !isClosedPort(port);
}

function isClosedPort(target: object): boolean {
  if (!(target instanceof threads!.MessagePort)) return false;
  const inspect = Reflect.get(target, Symbol.for("nodejs.util.inspect.custom")) as Method;
  return (inspect.call(target) as { active?: boolean }).active === false;
}

function noteEvent(resource: object): void {
  if (!(resource instanceof threads!.MessagePort)) return;
  if (talks.has(resource)) hear(resource);
  else if (resource !== threads!.parentPort)
    deliveries.forEach((reached) => reached.push(resource));
}

function askOf(io: IoGate | undefined, target: object, what: string, cause?: Work): void {
  if (!io || (target as { threadId?: number }).threadId === -1) return;
  if (talks.get(target)?.io !== io) {
    const exchange = new Exchange();
    const work = new Work(
      what,
      (now, durations) => {
        const isNew = now - talk.began < durations.newWorker;
        const unfinishedFor = seemsUnfinished(target, talk, isNew)
          ? durations.ioTimeoutOfAGuess
          : undefined;
        const demand = exchange.demand(now, durations, unfinishedFor);
        if (demand === "paced" || !isClosedPort(target)) return demand;
        talks.delete(target);
        return "over";
      },
      cause?.origin,
    );
    const talk: Talk = { io, exchange, work, owed: 0, began: runningTime() };
    talks.set(target, talk);
    io.add(work);
  }
  talks.get(target)!.exchange.ask();
  io.noteQuestion(talks.get(target)!.work);
}

/** Whether a worker that has spoken may still be at work. A port tells nothing of its other end. */
function seemsUnfinished(target: object, talk: Talk, isNew: boolean): boolean {
  const { performance } = target as { performance?: { eventLoopUtilization(): { idle: number } } };
  if (!performance) return false;
  const before = talk.idle;
  talk.idle = performance.eventLoopUtilization().idle;
  return talk.owed > 0 || (isNew && !talk.wasSent) || talk.idle === before;
}

function hear(target: object): void {
  const talk = talks.get(target);
  if (!talk) return;
  talk.owed = Math.max(0, talk.owed - 1);
  talk.exchange.answer();
  talk.io.noteActivity();
}

function end(target: object): void {
  const talk = talks.get(target);
  talks.delete(target);
  talk?.io.finish(talk.work);
}

function isLoader(worker: object): boolean {
  return worker.constructor.name === "InternalWorker";
}

function endImports(): void {
  for (const finish of imports.splice(0)) finish();
}
