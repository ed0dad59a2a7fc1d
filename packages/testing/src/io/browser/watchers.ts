// The ways in which a call of a browser's API can be followed to its end. `wrappers.ts` says which has which.
import { tagOf } from "@tickwise/scheduler/internal/helpers";
import { isVitestChannel } from "../../interop/vitest-browser.js";
import { asking } from "../fetch.js";
import { computing, Work, type Wait } from "../waits.js";
import { ExpectedWork } from "./expected-work.js";
import type { Page } from "./page.js";
import { Peer } from "./peer.js";

/** A call that code on a clock is making. */
export interface Call<Receiver = unknown> {
  readonly page: Page;
  readonly receiver: Receiver;
  readonly args: readonly unknown[];
  /** Makes the real call, by default with the same arguments. */
  readonly proceed: (args?: readonly unknown[]) => unknown;
}

/** Makes a call, has the clock wait for what it starts, and returns what the caller gets. */
export type Watcher = (call: Call<never>) => unknown;

/** A watcher that looks only once the real call has succeeded. */
export function after<Receiver, Result>(
  watch: (call: Call<Receiver>, result: Result) => void,
): Watcher {
  return (call) => {
    const result = call.proceed();
    watch(call, result as Result);
    return result;
  };
}

/** Has the clock wait as `wait` says until one of these events comes and `isOver` agrees. */
export function untilEvent(
  page: Page,
  wait: Wait,
  [target, ...events]: [EventTarget, ...string[]],
  isOver = (): boolean => true,
): void {
  const stop = page.listen(target, events, () => {
    if (!isOver()) return;
    stop();
    page.io.finish(wait);
  });
  page.io.add(wait);
}

/** Work that ends when the promise that the call returns settles. */
export function promised(what: string): Watcher {
  return ({ page, proceed }) => {
    const result = proceed();
    if (tagOf(result) !== "Promise") return result;
    return page.io.until(result as Promise<unknown>, new ExpectedWork(what));
  };
}

/** Work that ends when the call's first argument is called. */
export function calledBack(what: string): Watcher {
  return ({ page: { io }, args: [callback, ...rest], proceed }) => {
    if (typeof callback !== "function") return proceed();
    const work = new ExpectedWork(what);
    const finish = (...results: unknown[]): void => {
      io.finish(work);
      Reflect.apply(callback, undefined, results);
    };
    const result = proceed([finish, ...rest]);
    io.add(work);
    return result;
  };
}

/** The events by which a kind of peer speaks and ends, and how it behaves. */
export interface PeerKind {
  readonly what: string;
  readonly speaks: readonly string[];
  readonly ends?: readonly string[];
  readonly computes?: boolean;
}

/** The peer that `target` leads to. */
export function peerOf(page: Page, target: EventTarget, kind: PeerKind): Peer {
  const known = page.peers.get(target);
  if (known) return known;
  const peer = new Peer(page.io, kind.what, kind.computes);
  page.peers.set(target, peer);
  page.listen(target, kind.speaks, () => peer.hear());
  page.listen(target, kind.ends ?? [], () => endPeer(page, target));
  return peer;
}

/** No more will come from the peer that `target` leads to. */
export function endPeer({ io, peers }: Page, target: object): void {
  const peer = peers.get(target);
  if (peer) io.finish(peer);
  peers.delete(target);
}

/** A worker that is handed a port is likely to answer there, where that cannot be seen. */
export function handsOverPort([, options]: readonly unknown[]): boolean {
  const { transfer = options } = Object(options) as { transfer?: unknown };
  return Array.isArray(transfer) && transfer.some((each) => each instanceof MessagePort);
}

/** The requests to open or delete a database that wait for a connection to close. Later ones queue behind them. */
const blocked = new Set<IDBOpenDBRequest>();

/** Opening a database is work, unless it waits for the code or another page to close a connection. */
export function watchOpening({ page }: Call, request: IDBOpenDBRequest): void {
  const what = "a request to open or delete an IndexedDB database";
  let question: Work | undefined;
  const demand: Wait["demand"] = (now, durations) => {
    for (const other of blocked) if (other.readyState === "done") blocked.delete(other);
    if (blocked.size === 0 || request.readyState === "done") return "computing";
    return (question ??= asking(what)).demand(now, durations);
  };
  page.listen(request, ["blocked"], () => blocked.add(request));
  untilEvent(page, new Work(what, demand), [request, "success", "error"]);
}

/** A transaction commits by itself. Its requests count as jobs, since a loop of them can keep it open. */
export function watchTransaction({ page }: Call, transaction: IDBTransaction): void {
  transaction.addEventListener("success", () => page.io.noteActivity(), true);
  untilEvent(page, computing("an IndexedDB transaction"), [transaction, "complete", "abort"]);
}

/** The requests for a lock that this page has made and that are not over, in their order. */
const lockRequests = new Set<{ readonly name: string; readonly isShared: boolean }>();

/** Getting and releasing a lock are work. Holding it is not, and nor is waiting for this page to release it. */
export function watchLock({ page: { io }, args, proceed }: Call): unknown {
  const callback = args.at(-1);
  if (typeof callback !== "function") return proceed();
  const { mode, ifAvailable, steal } = Object(args.length > 2 && args[1]) as LockOptions;
  const request = { name: String(args[0]), isShared: mode === "shared" };
  const isQueued = (): boolean => {
    const ahead = [...lockRequests].slice(0, [...lockRequests].indexOf(request));
    const conflicts = ahead.filter(({ isShared }) => !isShared || !request.isShared);
    return !ifAvailable && !steal && conflicts.some(({ name }) => name === request.name);
  };
  let state: "asked" | "held" | "released" = "asked";
  const work = new ExpectedWork("a Web Lock");
  const demand: Wait["demand"] = (now, durations) => {
    if (state !== "held" && (state === "released" || !isQueued()))
      return work.demand(now, durations);
    work.renew();
    return "idle";
  };
  const hold = async (lock: Lock | null): Promise<unknown> => {
    state = "held";
    io.noteActivity();
    try {
      return await (callback as LockGrantedCallback<unknown>)(lock);
    } finally {
      state = "released";
    }
  };
  const done = proceed([...args.slice(0, -1), hold]) as Promise<unknown>;
  lockRequests.add(request);
  return io.until(
    done.finally(() => lockRequests.delete(request)),
    new Work(work.what, demand, work.origin),
  );
}

/** A broadcast goes by way of another process. It has arrived once a newer channel of the same name has it. */
export function watchBroadcast({ page, receiver, proceed }: Call<BroadcastChannel>): unknown {
  if (isVitestChannel(receiver)) {
    untilEvent(page, new ExpectedWork("a command of vitest's"), [receiver, "message"]);
    return proceed();
  }
  const probe = new BroadcastChannel(receiver.name);
  try {
    proceed();
  } catch (error) {
    probe.close();
    throw error;
  }
  probe.onmessage = probe.onmessageerror = () => probe.close();
  const work = new ExpectedWork("a broadcast");
  untilEvent(page, work, [probe, "message", "messageerror"], () => {
    // A worker or a frame may be listening, and may answer.
    if (page.peers.size > 0 || window.length > 0)
      peerOf(page, receiver, { what: "a BroadcastChannel", speaks: ["message"] }).hear();
    return true;
  });
  return undefined;
}
