import { NOT_QUEUED, type Task, type TaskInfo } from "@tickwise/scheduler/internal/engine";
import type { IoGate } from "../io-gate.js";
import type { Frames } from "./frames.js";
import { isFinite, Playback, toMicroseconds } from "./playback.js";

/** The animations that follow any clock now, and those that ever did. */
const slowed = new WeakSet<Animation>();
const known = new WeakSet<Animation>();

/** Whether an animation follows a clock, and so plays slowed down on real time. */
export function isSlowed(animation: Animation): boolean {
  return slowed.has(animation);
}

/** The finite animations that follow one clock. It is also the task that stops the clock at their next event. */
export class Animations implements Task {
  slot = NOT_QUEUED;
  readonly origin = undefined;
  readonly cost = 1;
  readonly #playbacks = new Map<Animation, Playback>();
  /** The reading of the clock that they have been played up to. */
  #playedTo: number;
  #due = Infinity;

  constructor(
    private readonly io: IoGate,
    private readonly frames: Frames,
  ) {
    this.#playedTo = io.host.engine.clock;
  }

  get isEmpty(): boolean {
    return this.#playbacks.size === 0;
  }

  /** Whether an animation is finite and under way, and follows no clock yet. */
  mayFollow(animation: Animation): boolean {
    return !slowed.has(animation) && isFollowable(animation);
  }

  /**
   * Has such an animation follow the clock.
   *
   * @param isNew Whether it began at this instant, if it has not been seen before.
   */
  follow(animation: Animation, isNew: boolean): void {
    const { clock } = this.io.host.engine;
    if (clock > this.#playedTo) this.playTo(clock);
    const playback = new Playback(animation);
    if (isNew && !known.has(animation)) playback.rewind();
    slowed.add(animation);
    known.add(animation);
    this.#playbacks.set(animation, playback);
    this.frames.await(playback.subject);
  }

  /** The code has moved an animation or changed its rate, which may have made an event due. */
  noteChange(animation: Animation): void {
    if (this.mayFollow(animation)) this.follow(animation, false);
    const playback = this.#playbacks.get(animation);
    if (!playback) return;
    this.frames.await(playback.subject);
    this.#review(playback);
    const { untilEvent } = playback;
    if (isSlowed(animation) && untilEvent < this.#due - this.#playedTo) this.#stopAfter(untilEvent);
  }

  /** Plays them up to a reading of the clock, and lets go of those that have ended. */
  playTo(clock: number): void {
    const ms = Math.max(0, clock - this.#playedTo);
    this.#playedTo += ms;
    this.play(ms);
  }

  /** The same for so many milliseconds in which the clock has not moved. */
  play(ms: number): void {
    for (const playback of this.#playbacks.values()) {
      if (ms > 0 && playback.play(ms)) this.frames.await(playback.subject);
      this.#review(playback);
    }
  }

  /** Has the clock wait for those that the browser has yet to start. */
  awaitStarts(): void {
    for (const playback of this.#playbacks.values())
      if (playback.isStarting()) this.frames.await(playback.subject);
  }

  /** Queues the stop for their next event. Says whether that has changed the queue. */
  plan(): boolean {
    let untilEvent = Infinity;
    for (const playback of this.#playbacks.values())
      untilEvent = Math.min(untilEvent, playback.untilEvent);
    return this.#stopAfter(untilEvent);
  }

  /** Before a move that the engine has decided on. The stop that it is going to must stay in the queue. */
  noteMove(to: number): void {
    this.playTo(to);
    if (toMicroseconds(this.#due - to) > 0) this.plan();
  }

  /** Gives them all back to real time. */
  release(): void {
    for (const playback of this.#playbacks.values()) this.#release(playback);
    this.#stopAfter(Infinity);
  }

  run(): void {
    this.#due = Infinity;
    this.playTo(this.io.host.engine.clock);
    this.plan();
  }

  describe(): TaskInfo {
    return { kind: "animation", what: "the next event of an animation", owner: "background" };
  }

  /** Lets go of one that has ended or become endless. */
  #review(playback: Playback): void {
    if (isFollowable(playback.animation)) return;
    this.#release(playback);
    this.frames.await(playback.subject);
  }

  #release(playback: Playback): void {
    playback.release();
    slowed.delete(playback.animation);
    this.#playbacks.delete(playback.animation);
  }

  #stopAfter(ms: number): boolean {
    const { engine } = this.io.host;
    const due = this.#playedTo + Math.ceil(ms);
    if (due === this.#due) return false;
    this.#due = due;
    if (due < Infinity) engine.queueAt(this, Math.max(due, engine.clock));
    else engine.cancel(this);
    return true;
  }
}

function isFollowable(animation: Animation): boolean {
  const { playState } = animation;
  return (playState === "running" || playState === "paused") && isFinite(animation);
}
