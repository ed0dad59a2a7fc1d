import { hiddenIn } from "../../interop/hidden-fields.js";
import { Exchange } from "../exchange.js";
import type { IoGate } from "../io-gate.js";
import { Work } from "../waits.js";
import { activeHandles, ownerOf } from "./details.js";
import { onEvent } from "./events.js";

interface Counted {
  readonly bytesRead: number;
  readonly bytesWritten: number;
  readonly _handle?: { readonly reading?: boolean } | null;
}

interface Child {
  readonly pid?: number;
  readonly spawnfile: string;
  readonly killed: boolean;
  readonly stdio?: readonly (Counted | null | undefined)[];
  /** Null once it has exited. */
  readonly _handle: object | null;
}

/** Whose child each process is, so that no other clock waits for it. */
const parents = new WeakMap<object, IoGate>();

/** A child that the clock's code starts keeps it to real pace, until it exits or falls silent. */
export function noteChild(io: IoGate, handle: object): void {
  parents.set(handle, io);
  const exchange = new Exchange();
  exchange.ask();
  const work = new ChildWork(io, () => ownerOf<Child>(handle), exchange);
  io.add(work);
  io.noteQuestion(work);
  onEvent(handle, () => io.noteActivity(), true);
}

/** A child that is older than the watch counts only once it is sent something. */
export function adoptChildren(io: IoGate): void {
  for (const child of activeHandles<Child>() as Child[]) {
    if (!child.spawnfile || !child._handle || parents.get(child._handle)?.isWatching) continue;
    io.add(new ChildWork(io, () => child, new Exchange(), trafficOf(child)));
  }
}

class ChildWork extends Work {
  /** @param before What an older child had carried when the watch began. */
  constructor(io: IoGate, find: () => Child | undefined, exchange: Exchange, before?: Traffic) {
    let last = before ?? { sent: 0, heard: 0 };
    let [used, exited] = [!before, false];
    super("a child process", (now, durations) => {
      const child = find();
      if (!child) return "over";
      if (!child._handle) {
        // A process that it started may still be writing to its output, which `exec` waits for.
        if (!used || !child.stdio?.slice(1, 3).some((pipe) => pipe?._handle?.reading))
          return "over";
        if (!exited) exchange.answer();
        exited = true;
        return exchange.demand(now, durations, durations.ioTimeoutOfAGuess);
      }
      const { sent, heard } = trafficOf(child);
      used ||= sent !== last.sent;
      if (sent !== last.sent) io.noteQuestion(this);
      if (used && (sent !== last.sent || heard !== last.heard)) exchange.ask();
      last = { sent, heard };
      return exchange.demand(now, durations);
    });
  }
}

type Traffic = { sent: number; heard: number };

function trafficOf(child: Child): Traffic {
  const traffic = { sent: Number(child.killed), heard: 0 };
  for (const pipe of [...(child.stdio ?? []), hiddenIn<Counted>(child, "kChannelHandle")]) {
    traffic.sent += pipe?.bytesWritten ?? 0;
    traffic.heard += pipe?.bytesRead ?? 0;
  }
  return traffic;
}
