import { Origin, realNow } from "@tickwise/scheduler/internal/engine";
import { openScopeOf, root, storage, type Scope } from "../../host/scopes.js";
import { currentOutside } from "../current.js";
import type { Outside } from "../outside.js";
import { Exchange, type Demand, type Wait } from "../waits.js";
import { activeHandles, hiddenIn, ownerOf } from "./details.js";
import { onEvent } from "./events.js";

/** A native TCP, pipe or TLS handle. */
export interface Handle {
  readonly bytesRead: number;
  readonly bytesWritten: number;
  /** Whether it takes in what arrives. It does not while its reader is behind. */
  readonly reading?: boolean;
  /** Under a TLS handle, the one that carries it. */
  readonly _parent?: Handle;
  getAsyncId(): number;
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

/** What should arrive but has not after so many real ms is stuck in a way that cannot be seen. */
const LONGEST_FLIGHT = 500;
let ends = new WeakMap<Handle, SocketEnd>();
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
  if (used) ends = new WeakMap();
  used = false;
}
let used = false;

/** One end of a connection. Byte counts tell exactly what is on its way to an end in this process. */
export class SocketEnd implements Wait {
  origin: Origin | undefined;
  outside: Outside | undefined;
  peer: SocketEnd | undefined;
  /** If it was accepted, the scope of its server. */
  serverScope: Scope | undefined;
  /** Whether an HTTP/2 session writes to it, which no JavaScript sees. */
  writesUnseen = false;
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
    used = true;
  }

  get what(): string {
    const { address, port } = this.#remote;
    return address ? `a socket to ${address}${port ? `:${port}` : ""}` : "a socket";
  }

  get isClosed(): boolean {
    return (this.#socket ??= ownerOf<Socket>(this.handle))?.destroyed ?? false;
  }

  /** Whether its other end is served by code on the same clock. */
  get isLocal(): boolean {
    const served = this.peer && (this.peer.outside ?? currentOutside(root));
    return served !== undefined && served === this.outside;
  }

  /** It is a client. Some servers speak first, so connecting is a question too. */
  connects(outside: Outside | undefined, pipe?: Address, id = this.handle.getAsyncId()): void {
    this.#greets = true;
    if (pipe) connectingPipes.set(this, (this.#remote = pipe));
    if (outside) this.usedBy(outside);
    onEvent(id, () => this.noteEvent());
  }

  /** Node calls an accepted socket back in no context, so its handlers would see real time. */
  noteEvent(): void {
    if (this.serverScope && openScopeOf(this.serverScope) !== root)
      storage!.enterWith(this.serverScope);
    this.outside?.stir();
  }

  usedBy(outside: Outside, socket?: Socket): void {
    if (socket) this.#socket = socket;
    const isNew = this.outside !== outside;
    this.outside = outside;
    if (socket) this.sample(isNew && !this.#greets);
    if (isNew) this.origin = Origin.capture();
    outside.add(this);
  }

  /** Reads the counters. Before and after a write, that tells a question from an answer. */
  sample(isBaseline = false): void {
    const { handle, outside } = this;
    const socket = this.isClosed ? undefined : this.#socket;
    const state = `${socket?.connecting} ${socket?.writableFinished} ${socket && handle.reading}`;
    const { bytesRead: read, bytesWritten: written } = socket ? handle : this.#counted();
    const wire = this.#wire;
    if (read !== wire.read || written !== wire.written || state !== wire.state) {
      this.#wire = { read, written, state };
      this.#changedAt = realNow();
      outside?.stir(this.isLocal);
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
    byPorts.delete(key);
    byPorts.delete(this.#ports);
  }

  demand(now: number, ioTimeout: number): Demand {
    if (!this.outside?.isWatching) return "over";
    this.sample();
    if (this.writesUnseen && !this.isClosed) this.outside.stirEachInstant();
    const { peer } = this;
    if (peer && peer.outside !== this.outside) peer.sample();
    const inFlight = peer ? this.#reaches(peer) || peer.#reaches(this) : this.#awaitsAccept;
    const changedAt = Math.max(this.#changedAt, peer ? peer.#changedAt : 0);
    if (inFlight && now - changedAt < LONGEST_FLIGHT && (peer || !this.isClosed)) return "busy";
    if (!this.isClosed)
      return this.isLocal ? "idle" : this.#exchange.demand(now, ioTimeout, this.#isMidResponse());
    if (this.#ports) byPorts.delete(this.#ports);
    return "over";
  }

  /** Whether Node's HTTP client or `fetch` has the head of a response, and is reading on. */
  #isMidResponse(): boolean {
    if (!this.#socket || !this.handle.reading) return false;
    const isOpen = this.#socket._httpMessage?.res?.complete === false;
    return isOpen || Boolean(hiddenIn<{ statusCode?: number }>(this.#socket, "parser")?.statusCode);
  }

  #ask(): void {
    this.#exchange.ask();
    if (!this.isLocal) this.outside?.restartPace();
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
