import { nodeModule, queueRealTask } from "@tickwise/scheduler/internal/engine";
import type { Patches } from "../../host/patches.js";
import { callSites } from "../../host/platform.js";
import { addToAll, currentOutside } from "../current.js";
import type { Outside } from "../outside.js";
import { Exchange, Work } from "../waits.js";
import { listen } from "./details.js";
import { onAnyEvent } from "./events.js";

type Method = (this: object, ...args: unknown[]) => unknown;

interface Threads {
  Worker: { prototype: Record<string, Method> };
  MessagePort: new () => object;
  parentPort: object | null;
}

interface Talk {
  readonly outside: Outside;
  readonly exchange: Exchange;
  readonly work: Work;
  /** How many more messages it was sent than it has sent. */
  owed: number;
  /** Whether it was ever sent one. A worker that was not has a job of its own, which ends with it. */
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
    if (!isLoader(worker)) askOf(currentOutside(), worker, "a worker");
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
    if (isLoader(worker)) imports.push(addToAll(new Work("an import")));
  });
  before("unref", (worker) => isLoader(worker) && endImports());
  patches.afterRestore(listen("worker_threads", ({ worker }: { worker: object }) => ask(worker)));
  patches.afterRestore(() => {
    endImports();
    talks.forEach((_, target) => end(target));
  });
}

/** A message that reaches no port of this thread went to a worker, which may answer on that port. */
export function notePost(outside: Outside, port: object, postMessage: unknown): void {
  if (!threads || port === threads.parentPort) return;
  if (callSites(postMessage, 1)[0]?.file.startsWith("node:")) return;
  if (talks.has(port)) return askOf(outside, port, "a message port");
  onAnyEvent(noteEvent);
  const [reached, work]: [object[], Work] = [[], new Work("a message port")];
  deliveries.add(reached);
  outside.add(work);
  queueRealTask(() =>
    queueRealTask(() => {
      deliveries.delete(reached);
      if (!reached.some(tookMessage)) askOf(outside, port, work.what, work);
      outside.finish(work);
    }),
  );
}

/** A port is also called back when it closes, as it does on being handed to a worker. */
function tookMessage(port: object): boolean {
  const inspect = Reflect.get(port, Symbol.for("nodejs.util.inspect.custom")) as Method;
  return !workerPorts.has(port) && (inspect.call(port) as { active?: boolean }).active !== false;
}

function noteEvent(resource: object): void {
  if (!(resource instanceof threads!.MessagePort)) return;
  if (talks.has(resource)) hear(resource);
  else if (resource !== threads!.parentPort)
    deliveries.forEach((reached) => reached.push(resource));
}

function askOf(outside: Outside | undefined, target: object, what: string, cause?: Work): void {
  if (!outside || (target as { threadId?: number }).threadId === -1) return;
  if (talks.get(target)?.outside !== outside) {
    const exchange = new Exchange();
    const work = new Work(
      what,
      (now, ioTimeout) => exchange.demand(now, ioTimeout, isUnfinished(target, talk)),
      cause?.origin,
    );
    const talk: Talk = { outside, exchange, work, owed: 0 };
    talks.set(target, talk);
    outside.add(work);
  }
  talks.get(target)!.exchange.ask();
  outside.restartPace();
}

/** Whether a worker that has spoken is still at work. A port tells nothing of its other end. */
function isUnfinished(target: object, talk: Talk): boolean {
  const { performance } = target as { performance?: { eventLoopUtilization(): { idle: number } } };
  if (!performance) return false;
  const before = talk.idle;
  talk.idle = performance.eventLoopUtilization().idle;
  return talk.owed > 0 || !talk.wasSent || talk.idle === before;
}

function hear(target: object): void {
  const talk = talks.get(target);
  if (!talk) return;
  talk.owed = Math.max(0, talk.owed - 1);
  talk.exchange.answer();
  talk.outside.stir();
}

function end(target: object): void {
  const talk = talks.get(target);
  talks.delete(target);
  talk?.outside.finish(talk.work);
}

function isLoader(worker: object): boolean {
  return worker.constructor.name === "InternalWorker";
}

function endImports(): void {
  for (const finish of imports.splice(0)) finish();
}
