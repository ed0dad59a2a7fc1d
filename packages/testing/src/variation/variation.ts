import type { Identity } from "../doubles/identity.js";

/** A playback as `explore` sees it. */
export interface Playing {
  readonly source: Identity;
  /** Counts the subscriptions of a cold source from 1. */
  readonly play: number;
  /** Which record is next, and the time stated for it. */
  readonly index: number;
  readonly statedTime: number;
  /** When that record arrives; `undefined` once there is none. */
  readonly due: number | undefined;
  deliverNext(): void;
}

/** A call of a service that is being made. */
export interface Calling {
  readonly service: Identity;
  /** Counts the calls of the service from 1. */
  readonly number: number;
  readonly time: number;
  readonly least: number;
  readonly most: number;
  readonly mayFail: boolean;
  /** When all that is queued is due. It is slow. */
  queuedTimes(): number[];
}

/** When something happens. At that instant it keeps its turn, unless it has a `place`. */
export interface Moment {
  readonly due: number;
  readonly place?: "first" | "last" | undefined;
}

/** How a call of a service goes. */
export interface CallPlan {
  readonly answer: Moment;
  /** When the function runs, if that is before the answer. */
  readonly work?: Moment | undefined;
  /** Whether the call fails, before or after the function ran. */
  readonly fails?: "before" | "after" | undefined;
}

/** A timer of the code under test that is being set. */
export interface Setting {
  /** What it is, in words. */
  readonly what: string;
  readonly origin: { readonly place: string | undefined } | undefined;
  readonly time: number;
  readonly delay: number;
  readonly due: number;
  /** When the last of the timers runs that it must stay behind, or else the present. */
  readonly behind: number;
}

/** How `explore` changes what the outside world does. Without one, all goes as stated. */
export interface Variation {
  /** How late the next record arrives, which is stated for `due`. */
  lateness(playing: Playing, due: number): number;
  /** Who delivers now: the one whose turn it is, or another that is due at this instant. */
  goesFirst(playing: Playing): Playing;
  planCall(call: Calling): CallPlan;
  /** Whether timers are planned. If not, they are only noted. */
  readonly movesTimers: boolean;
  /** Never before `due` or `behind`, first only after `behind`, and never last. */
  planTimer(timer: Setting): Moment;
  noteTime(due: number): void;
  /** The seed of `Math.random`, asked at the first draw. */
  seed(): number;
}

/** Subtracted from a rank to put a task first at its instant, but not ahead of microtasks. */
export const AHEAD = 2 ** 40;
