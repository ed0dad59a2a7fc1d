import { realNow, startRealTimer } from "@tickwise/scheduler/internal/engine";
import { outsideZones } from "../../interop/zone-js.js";
import { POLLING_INTERVAL } from "../../liveness/durations.js";
import { runningTime } from "../../liveness/running-time.js";
import { currentHost, currentIo } from "../../scope/scopes.js";
import { isDriven } from "../clock-state.js";
import type { IoGate } from "../io-gate.js";
import { Animations } from "./animations.js";
import { Frames } from "./frames.js";
import { Images } from "./images.js";
import { ObservedElements } from "./observed-elements.js";
import { Peers } from "./peers.js";
import { ShadowRoots } from "./shadow-roots.js";

const pages = new WeakMap<IoGate, Page>();

/** The page as the clock of the calling code watches it, if one does. */
export function currentPage(): Page | undefined {
  const io = currentIo();
  return io && pages.get(io);
}

/**
 * What one clock knows of the page. CSS starts animations, and markup loads images, with no call that
 * could be wrapped. So it looks for them before each move, and now and then while the clock rests.
 */
export class Page {
  readonly frames: Frames;
  readonly images: Images = new Images(this);
  readonly observed: ObservedElements = new ObservedElements(this);
  readonly shadowRoots: ShadowRoots = new ShadowRoots((root) => this.#listenForAnimations(root));
  readonly peers: Peers = new Peers(this);
  readonly #animations: Animations;
  readonly #closing = new AbortController();
  readonly #stopListening: () => void;
  #cancelPoll: (() => void) | undefined;
  readonly #openedAt = realNow();
  /** Since when nothing has driven the clock, and up to when its animations have had real time instead. */
  #left: { readonly clock: number; readonly since: number; playedTo: number } | undefined;

  /** Watches until it is closed. */
  constructor(readonly io: IoGate) {
    const { engine } = io.host;
    this.frames = new Frames(io);
    this.#animations = new Animations(io, this.frames);
    pages.set(io, this);
    io.findWorkWith(() => this.#findWork());
    // A synchronous drive asks no gate.
    this.#stopListening = engine.onMove((step) => {
      this.#findAnimations();
      this.#animations.noteMove(engine.clock + step);
    });
    this.#listenForAnimations(window);
    outsideZones(() => this.#pollLater());
  }

  /** Its animations, unless the code is on another clock or, with `host: false`, on real time. */
  get animations(): Animations | undefined {
    return currentHost() === this.io.host ? this.#animations : undefined;
  }

  close(): void {
    pages.delete(this.io);
    this.io.findWorkWith(undefined);
    this.#stopListening();
    this.#cancelPoll?.();
    this.#closing.abort();
    this.#animations.release();
  }

  /** Hears these events before the code does, until the returned function is called or the page is closed. */
  listen(target: EventTarget, types: readonly string[], listener: EventListener): () => void {
    const options = { capture: true, passive: true, signal: this.#closing.signal };
    outsideZones(() => types.forEach((type) => target.addEventListener(type, listener, options)));
    return () => types.forEach((type) => target.removeEventListener(type, listener, options));
  }

  /** Has an animation that the code has not moved itself follow the clock. */
  follow(animation: Animation): void {
    const { animations } = this;
    if (animations?.mayFollow(animation)) animations.follow(animation, this.#isNew(animation));
  }

  /** One that has played for longer than the page has been watched began on real time, and keeps that lead. */
  #isNew({ effect }: Animation): boolean {
    return Number(effect?.getComputedTiming().localTime) <= realNow() - this.#openedAt;
  }

  #findWork(): boolean {
    this.images.findLoading();
    this.observed.findChanges();
    const hasChanged = this.#updateAnimations();
    this.#animations.awaitStarts();
    return hasChanged;
  }

  /** Says whether it has changed the queue. */
  #updateAnimations(): boolean {
    this.#findAnimations();
    this.#animations.playTo(this.io.host.engine.clock);
    return this.#animations.plan();
  }

  #findAnimations(): void {
    if (!this.animations) return;
    for (const root of [document, ...this.shadowRoots.connected])
      for (const animation of root.getAnimations()) this.follow(animation);
  }

  /** A short animation could otherwise be over before the next poll. */
  #listenForAnimations(root: EventTarget): void {
    this.listen(root, ["transitionrun", "animationstart"], ({ target }) => {
      if (!(target instanceof Element)) return;
      for (const animation of target.getAnimations({ subtree: true })) this.follow(animation);
    });
  }

  #pollLater(): void {
    this.#cancelPoll = startRealTimer(() => {
      this.#pollLater();
      this.#playIfLeftAlone();
      this.#updateAnimations();
    }, POLLING_INTERVAL);
  }

  /** Whoever awaits an animation while the clock is held or not driven must not wait for good. */
  #playIfLeftAlone(): void {
    const { io } = this;
    const { clock } = io.host.engine;
    if (this.#animations.isEmpty || isDriven(io) || io.demand === "waits") {
      this.#left = undefined;
      return;
    }
    const now = runningTime();
    if (this.#left?.clock !== clock) this.#left = { clock, since: now, playedTo: now };
    if (now - this.#left.since < io.durations.ioLinger) return;
    this.#animations.play(now - this.#left.playedTo);
    this.#left.playedTo = now;
  }
}
