// An animation that follows a clock plays a billion times slower on real time, and is moved by hand. Unlike
// a pause or a rate of 0, that keeps its state, its direction and what CSS may do to it.

/** A power of two, so that scaling loses nothing. */
export const SLOWDOWN = 2 ** -30;
/** With more iterations than this, the clock does not stop at each for its event. */
const MOST_ITERATIONS = 50;

type Accessor = { get(this: Animation): number | null; set(this: Animation, to: number): void };
let real: Record<"currentTime" | "playbackRate", Accessor> | undefined;

/** Call it before the accessors of `Animation` are replaced. */
export function saveRealAccessors(): void {
  real ??= Object.getOwnPropertyDescriptors(Animation.prototype) as never;
}

/** Whether an animation runs by time, and has an end. */
export function isFinite({ timeline, effect }: Animation): boolean {
  return (
    timeline instanceof DocumentTimeline && Number(effect?.getComputedTiming().endTime) < Infinity
  );
}

/** To the microsecond, which hides what a slowed animation has played on real time. */
export function toMicroseconds(ms: number): number {
  return Math.round(ms * 1000) / 1000 || 0;
}

/** The playback of one finite animation that real time does not move. */
export class Playback {
  #wasPending = false;

  /** Slows the animation down. */
  constructor(readonly animation: Animation) {
    this.#scaleRate(SLOWDOWN);
  }

  /** What it animates, or else itself. */
  get subject(): object {
    return (this.animation.effect as KeyframeEffect | null)?.target ?? this.animation;
  }

  get time(): number {
    return toMicroseconds(real!.currentTime.get.call(this.animation) ?? 0);
  }

  /** The milliseconds until its next event, or `Infinity` if it stands still. */
  get untilEvent(): number {
    const [{ time }, rate] = [this, this.#rate];
    if (rate === 0) return Infinity;
    const ahead = this.#eventTimes.map((at) => toMicroseconds((at - time) / rate));
    return Math.min(...ahead.filter((ms) => ms > 0));
  }

  /**
   * Whether it waits for the compositor to start it, or did when last asked. Until the frame after that, a
   * browser sends none of its events.
   */
  isStarting(): boolean {
    const wasPending = this.#wasPending;
    this.#wasPending = this.animation.pending;
    return wasPending || this.#wasPending;
  }

  /** Takes back what it has played on real time, as far as that sends no event a second time. */
  rewind(): void {
    const { time } = this;
    if (time <= 0 || this.#rate <= 0) return;
    this.#seek(Math.max(0, ...this.#eventTimes.filter((at) => at <= time)));
  }

  /** Plays so many milliseconds. Says whether an event has become due. */
  play(ms: number): boolean {
    const rate = this.#rate;
    if (rate === 0) return false;
    const isEventDue = ms >= this.untilEvent;
    const time = toMicroseconds(this.time + ms * rate);
    if (rate > 0 ? time >= this.#end : time <= 0) this.animation.finish();
    else this.#seek(time);
    return isEventDue;
  }

  /** Gives it back to real time, from where it is. */
  release(): void {
    this.#scaleRate(1 / SLOWDOWN);
  }

  /** The rate at which the clock moves it now. */
  get #rate(): number {
    if (this.animation.playState !== "running") return 0;
    return real!.playbackRate.get.call(this.animation)! / SLOWDOWN;
  }

  get #end(): number {
    return toMicroseconds(Number(this.animation.effect?.getComputedTiming().endTime ?? 0));
  }

  /** Only an animation that CSS made has events between its start and its end. */
  get #eventTimes(): number[] {
    const { animation } = this;
    const times = [0, this.#end];
    if (!isFromCss(animation) || !animation.effect) return times;
    const { delay = 0, duration, iterations = 1 } = animation.effect.getComputedTiming();
    const stops = iterations <= MOST_ITERATIONS ? iterations : 1;
    for (let count = 0; count < stops; count++)
      times.push(toMicroseconds(delay + count * Number(duration)));
    return times;
  }

  #seek(time: number): void {
    real!.currentTime.set.call(this.animation, time);
  }

  #scaleRate(factor: number): void {
    const { playbackRate } = real!;
    playbackRate.set.call(this.animation, playbackRate.get.call(this.animation)! * factor);
  }
}

function isFromCss(animation: Animation): boolean {
  return animation instanceof CSSAnimation || animation instanceof CSSTransition;
}
