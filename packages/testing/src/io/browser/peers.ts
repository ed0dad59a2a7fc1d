import { Origin } from "@tickwise/scheduler/internal/engine";
import type { Durations } from "../../liveness/durations.js";
import { Exchange } from "../exchange.js";
import type { IoGate } from "../io-gate.js";
import type { Demand, Wait } from "../waits.js";
import type { Page } from "./page.js";

/** The events by which a kind of peer speaks and ends, and how it behaves. */
export interface PeerKind {
  readonly what: string;
  readonly speaks: readonly string[];
  readonly ends?: readonly string[];
  /** Whether its first message may be only a part. A page cannot see a worker work. */
  readonly computes?: boolean;
}

/** The workers and sockets that the code on one clock has talked to, by the object that leads to each. */
export class Peers {
  readonly #peers = new Map<object, Peer>();

  constructor(private readonly page: Pick<Page, "io" | "listen">) {}

  get isEmpty(): boolean {
    return this.#peers.size === 0;
  }

  /** The peer that `target` leads to, if that is open. */
  find(target: object): Peer | undefined {
    return this.#peers.get(target);
  }

  /** The same, but a new one is followed from now on. */
  open(target: EventTarget, kind: PeerKind): Peer {
    const known = this.#peers.get(target);
    if (known) return known;
    const peer = new Peer(this.page.io, kind);
    this.#peers.set(target, peer);
    this.page.listen(target, kind.speaks, () => peer.hear());
    this.page.listen(target, kind.ends ?? [], () => this.end(target));
    return peer;
  }

  /** No more will come from the peer that `target` leads to. */
  end(target: object): void {
    const peer = this.#peers.get(target);
    if (peer) this.page.io.finish(peer);
    this.#peers.delete(target);
  }
}

/** A worker that is handed a port is likely to answer there, where that cannot be seen. */
export function handsOverPort([, options]: readonly unknown[]): boolean {
  const { transfer = options } = Object(options) as { transfer?: unknown };
  return Array.isArray(transfer) && transfer.some((each) => each instanceof MessagePort);
}

/** A worker, a socket or another page, which the code talks to by messages. */
class Peer implements Wait {
  readonly what: string;
  readonly origin = Origin.capture();
  readonly #exchange = new Exchange();
  #expectsAnswer = false;

  constructor(
    private readonly io: IoGate,
    private readonly kind: PeerKind,
  ) {
    this.what = kind.what;
    io.add(this, false);
  }

  /** @param expectsAnswer Whether one is likely enough to be given the whole `ioTimeout`. */
  ask(expectsAnswer: boolean): void {
    this.#expectsAnswer = expectsAnswer;
    this.#exchange.ask();
    this.io.noteQuestion(this);
  }

  hear(): void {
    this.#exchange.answer();
    this.io.noteActivity();
  }

  demand(now: number, durations: Durations): Demand {
    const { ioLinger, ioTimeoutOfAGuess } = durations;
    const ioTimeout = this.#expectsAnswer ? durations.ioTimeout : ioTimeoutOfAGuess;
    const unfinishedFor = this.kind.computes ? ioTimeoutOfAGuess : undefined;
    return this.#exchange.demand(now, { ioTimeout, ioLinger }, unfinishedFor);
  }
}
