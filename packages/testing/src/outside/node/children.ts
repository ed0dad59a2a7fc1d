import type { Outside } from "../outside.js";
import { Exchange, Work } from "../waits.js";
import { activeHandles, hiddenIn, ownerOf } from "./details.js";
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
const parents = new WeakMap<object, Outside>();

/** A child that the clock's code starts keeps it to real pace, until it exits or falls silent. */
export function noteChild(outside: Outside, id: number, handle: object): void {
  parents.set(handle, outside);
  const exchange = new Exchange();
  exchange.ask();
  outside.restartPace();
  outside.add(new ChildWork(outside, () => ownerOf<Child>(handle), exchange));
  onEvent(id, () => outside.stir(), true);
}

/** A child that is older than the watch counts only once it is sent something. */
export function adoptChildren(outside: Outside): void {
  for (const child of activeHandles<Child>() as Child[]) {
    if (!child.spawnfile || !child._handle || parents.get(child._handle)?.isWatching) continue;
    outside.add(new ChildWork(outside, () => child, new Exchange(), trafficOf(child)));
  }
}

class ChildWork extends Work {
  /** @param before What an older child had carried when the watch began. */
  constructor(
    outside: Outside,
    find: () => Child | undefined,
    exchange: Exchange,
    before?: Traffic,
  ) {
    let last = before ?? { sent: 0, heard: 0 };
    let [used, exited] = [!before, false];
    super("a child process", (now, ioTimeout) => {
      const child = find();
      if (!child || !outside.isWatching) return "over";
      if (!child._handle) {
        // A process that it started may still be writing to its output, which `exec` waits for.
        if (!used || !child.stdio?.slice(1, 3).some((pipe) => pipe?._handle?.reading))
          return "over";
        if (!exited) exchange.answer();
        exited = true;
        return exchange.demand(now, ioTimeout, true);
      }
      const { sent, heard } = trafficOf(child);
      used ||= sent !== last.sent;
      if (sent !== last.sent) outside.restartPace();
      if (used && (sent !== last.sent || heard !== last.heard)) exchange.ask();
      last = { sent, heard };
      return exchange.demand(now, ioTimeout);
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
