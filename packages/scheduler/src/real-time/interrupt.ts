import { nodeModule, sharedByCopies } from "./node-module.js";

/** The host's event loop. */
export interface RealLoop {
  /** Has its next wait for I/O end at once. Only Node has a way that keeps no process alive. */
  interruptWait: (() => void) | undefined;
}

interface Channel {
  readonly port1: { postMessage(message: unknown): void };
  readonly port2: object;
}

interface Threads {
  MessageChannel: new () => Channel;
  receiveMessageOnPort(port: object): unknown;
}

/** An open port is never collected, so all copies of the kit share one. */
const CHANNEL = Symbol.for("tickwise.interrupt");

export function findInterrupt(): RealLoop {
  const isNode = nodeModule("timers") && !("Deno" in globalThis || "Bun" in globalThis);
  return { interruptWait: isNode ? postToSelf : undefined };
}

/** A port with no listener is `unref`ed. A message wakes the loop even if it is taken back, and calls nobody. */
function postToSelf(): void {
  const threads = nodeModule<Threads>("worker_threads")!;
  const { port1, port2 } = sharedByCopies(CHANNEL, () => new threads.MessageChannel());
  port1.postMessage(0);
  threads.receiveMessageOnPort(port2);
}
