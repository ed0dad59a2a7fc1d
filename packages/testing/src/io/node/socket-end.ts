import { Origin } from "@tickwise/scheduler/internal/engine";
import { hiddenIn } from "../../interop/hidden-fields.js";
import type { Durations } from "../../liveness/durations.js";
import { runningTime } from "../../liveness/running-time.js";
import { currentIo, Scope } from "../../scope/scopes.js";
import { Exchange } from "../exchange.js";
import type { IoGate } from "../io-gate.js";
import type { Demand, Wait } from "../waits.js";
import { activeHandles, ownerOf } from "./details.js";
import { onEvent } from "./events.js";

/** A native TCP, pipe or TLS handle. */
export interface Handle {
  readonly bytesRead: number;
  readonly bytesWritten: number;
  /** Whether it takes in what arrives. It does not while its reader is behind. */
  readonly reading?: boolean;
  /** Under a TLS handle, the one that carries it. */
  readonly _parent?: Handle;
  hasRef?(): boolean;
  getsockname?(out: Address): number;
  getpeername?(out: Address): number;
}

export interface Socket {
  readonly _handle: Handle | null;
  readonly _isStdio?: boolean;
  readonly _readableState?: { readonly ended: boolean };
  readonly _httpMessage?: { readonly res?: { readonly complete: boolean } | null } | null;
  readonly connecting: boolean;
  readonly destroyed: boolean;
  readonly writableFinished: boolean;
}

type Address = { address?: string; port?: number };

let ends = new WeakMap<Handle, SocketEnd>();
let hasEnds = false;
/** The TCP ends that have not met their other end, by their two ports. */
const byPorts = new Map<string, SocketEnd>();
const connectingPipes = new Map<SocketEnd, Address>();

export function endOf(handle: Handle): SocketEnd {
  while (handle._parent) handle = handle._parent;
  if (!ends.has(handle)) ends.set(handle, new SocketEnd(handle));
  return ends.get(handle)!;
}

/** A pipe has no address of its own, but a server accepts in the order of connecting. */
export function pairPipe(accepted: SocketEnd, path: string): void {
  for (const [end, { address }] of connectingPipes) {
    if (address !== path || !connectingPipes.delete(end) || end.isClosed) continue;
    [end.peer, accepted.peer] = [accepted, end];
    return;
  }
}

export function forgetEnds(): void {
  byPorts.clear();
  connectingPipes.clear();
  if (hasEnds) ends = new WeakMap();
  hasEnds = false;
}

/** One end of a connection. Byte counts tell exactly what is on its way to an end in this process. */
export class SocketEnd implements Wait {
  origin: Origin | undefined;
  io: IoGate | undefined;
  peer: SocketEnd | undefined;
  /** Whether an HTTP/2 session writes to it, which no JavaScript sees. */
  #writesUnseen = false;
  #socket: Socket | undefined;
  #ports: string | undefined;
  #remote: Address = {};
  /** Whether it connected to a server of this process, which has yet to accept it. */
  #awaitsAccept = false;
  #greets = false;
  readonly #exchange = new Exchange();
  /** What it has carried, and what its user has sent and received, which differ under TLS. */
  #wire = { read: 0, written: 0, state: "" };
  #plain: { handle?: Handle; read: number; written: number } = { read: 0, written: 0 };
  #changedAt = 0;

  constructor(private readonly handle: Handle) {
    hasEnds = true;
  }

  get what(): string {
    const { address, port } = this.#remote;
    return address ? `a socket to ${address}${port ? `:${port}` : ""}` : "a socket";
  }

  /** Two sockets to one address lead to the same peer. */
  get address(): string {
    return this.what;
  }

  get servedBy(): IoGate | undefined {
    return this.peer && (this.peer.io ?? currentIo(Scope.root));
  }

  get isClosed(): boolean {
    return (this.#socket ??= ownerOf<Socket>(this.handle))?.destroyed ?? false;
  }

  /** Whether its other end is served by code on the same clock. */
  get isLocal(): boolean {
    return this.io !== undefined && this.servedBy === this.io;
  }

  /** It is a client. Some servers speak first, so connecting is a question too. */
  connects(io: IoGate | undefined, pipe?: Address, resource: object = this.handle): void {
    this.#greets = true;
    if (pipe) connectingPipes.set(this, (this.#remote = pipe));
    if (io) this.usedBy(io);
    onEvent(resource, () => this.noteEvent());
  }

  /** An HTTP/2 session has taken it over. */
  carriesHttp2(): void {
    this.#writesUnseen = true;
  }

  noteEvent(): void {
    this.io?.noteActivity();
  }

  usedBy(io: IoGate, socket?: Socket): void {
    if (socket) this.#socket = socket;
    const isNew = this.io !== io;
    this.io = io;
    if (socket) this.sample(isNew && !this.#greets);
    if (isNew) this.origin = Origin.capture();
    io.add(this);
  }

  /** Reads the counters. Before and after a write, that tells a question from an answer. */
  sample(isBaseline = false): void {
    const { handle, io } = this;
    const socket = this.isClosed ? undefined : this.#socket;
    const state = `${socket?.connecting} ${socket?.writableFinished} ${socket && handle.reading}`;
    const { bytesRead: read, bytesWritten: written } = socket ? handle : this.#counted();
    const wire = this.#wire;
    if (read !== wire.read || written !== wire.written || state !== wire.state) {
      this.#wire = { read, written, state };
      this.#changedAt = runningTime();
      io?.noteActivity(this.isLocal);
    }
    if (!socket?._handle || socket.connecting) return;
    if (!this.peer) this.findPeer();

    const top = socket._handle;
    const plain = this.#plain.handle === top ? this.#plain : { read: 0, written: 0 };
    this.#plain = { handle: top, read: top.bytesRead, written: top.bytesWritten };
    if (isBaseline) return;
    const asked = this.#greets || top.bytesWritten !== plain.written;
    if (top.bytesRead !== plain.read) this.#exchange.answer();
    if (asked && !(this.#greets && top.bytesRead > 0 && top.bytesWritten === 0)) this.#ask();
    this.#greets = false;
  }

  findPeer(): void {
    const [here, there]: [Address, Address] = [{}, {}];
    if ((this.#ports && !this.#awaitsAccept) || this.handle.getpeername?.(there) !== 0) return;
    this.handle.getsockname!(here);
    this.#remote = there;
    this.#ports = `${here.port} ${there.port}`;
    const key = `${there.port} ${here.port}`;
    byPorts.set(this.#ports, this);
    // The other end, or the server that will make it, may be older than the watch.
    for (const { _handle } of byPorts.has(key) ? [] : activeHandles<Socket>()) {
      const other: Address = {};
      if (_handle?.getsockname?.(other) !== 0 || other.port !== there.port) continue;
      const from: Address = {};
      if (_handle.getpeername!(from) === 0) {
        if (from.port === here.port) endOf(_handle).findPeer();
      } else this.#awaitsAccept = there.address === here.address;
    }
    const peer = byPorts.get(key);
    if (!peer) return;
    [this.peer, peer.peer] = [peer, this];
    this.#awaitsAccept = peer.#awaitsAccept = false;
    byPorts.delete(key);
    byPorts.delete(this.#ports);
  }

  demand(now: number, durations: Durations): Demand {
    if (!this.io?.isWatching) return "over";
    this.sample();
    if (this.#writesUnseen && !this.isClosed) this.io.settleEachInstant();
    const { peer } = this;
    if (peer && peer.io !== this.io) peer.sample();
    const isInTransit = peer ? this.#reaches(peer) || peer.#reaches(this) : this.#awaitsAccept;
    const changedAt = Math.max(this.#changedAt, peer ? peer.#changedAt : 0);
    if (isInTransit && (peer || !this.isClosed)) {
      // What should arrive but does not is stuck in a way that cannot be seen.
      if (now - changedAt < durations.grace) return "busy";
      if (!this.isClosed && this.isLocal) return { guess: "unseen", waited: durations.grace };
    }
    if (!this.isClosed) return this.isLocal ? "idle" : this.#remoteDemand(now, durations);
    if (this.#ports) byPorts.delete(this.#ports);
    connectingPipes.delete(this);
    return "over";
  }

  #remoteDemand(now: number, durations: Durations): Demand {
    const unfinishedFor = this.#isMidResponse() ? durations.ioTimeout : undefined;
    const demand = this.#exchange.demand(now, durations, unfinishedFor);
    // Nobody waits for more on a socket that is `unref`ed, as those in a pool are.
    const isPooled = this.handle.hasRef?.() === false;
    return isPooled && typeof demand === "object" && demand.guess === "answered" ? "idle" : demand;
  }

  /** Whether Node's HTTP client or `fetch` has the head of a response, and is reading on. */
  #isMidResponse(): boolean {
    if (!this.#socket || !this.handle.reading) return false;
    const isOpen = this.#socket._httpMessage?.res?.complete === false;
    return isOpen || Boolean(hiddenIn<{ statusCode?: number }>(this.#socket, "parser")?.statusCode);
  }

  #ask(): void {
    this.#exchange.ask();
    if (!this.isLocal && !this.#awaitsAccept) this.io?.noteQuestion(this);
  }

  /** A closed handle has lost its counters. */
  #counted(): { bytesRead: number; bytesWritten: number } {
    return { bytesRead: this.#wire.read, bytesWritten: this.#wire.written };
  }

  /** Whether bytes, or the end of the stream, are on their way to an end that will take them. */
  #reaches(other: SocketEnd): boolean {
    if (other.isClosed || !other.handle.reading || other.#socket?._readableState?.ended)
      return false;
    if (this.isClosed || this.#socket?.writableFinished) return true;
    return this.handle.bytesWritten > other.handle.bytesRead;
  }
}
