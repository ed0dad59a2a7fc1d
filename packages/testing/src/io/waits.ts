import { describePlace, Origin } from "@tickwise/scheduler/internal/engine";
import type { Durations } from "../liveness/durations.js";
import type { Guess } from "../liveness/notes.js";
import type { IoGate } from "./io-gate.js";

/**
 * What something open asks of the clock.
 *
 * - `computing` and `busy`: to wait. The first is sure to end, so waiting for it is never a stall.
 * - `paced`: to go no faster than real time.
 * - `idle`: nothing for now, and `over`: nothing for good.
 * - A {@link Lapse}: nothing, though it could still answer.
 */
export type Demand = "computing" | "busy" | "paced" | "idle" | "over" | Lapse;

/** The clock has waited for `waited` real milliseconds, and now guesses that nothing more comes. */
export interface Lapse {
  readonly guess: Guess;
  readonly waited: number;
  /** Whether it only stops standing still, and goes on at real pace. */
  readonly isPaced?: boolean;
}

/** Something real that the code on a clock has open. */
export interface Wait {
  /** What it is, in words. */
  readonly what: string;
  readonly origin: Origin | undefined;
  /** What tells its peer from others, if more than this one wait may lead there. */
  readonly address?: string;
  /** The clock of its peer, if that is in this process. */
  readonly servedBy?: IoGate | undefined;
  /** Whether it ends by itself even if it keeps real pace, so that waiting for it is never a stall. */
  readonly isSureToEnd?: boolean;
  /** @param now A reading of `runningTime`. */
  demand(now: number, durations: Durations): Demand;
}

/** A wait in words, with the line that started it. */
export function describeWait({ what, origin }: Pick<Wait, "what" | "origin">): string {
  return origin?.place === undefined ? what : `${what} ${describePlace("started", origin.place)}`;
}

/** Work that is open until it is finished, or until its `demand` says so. */
export class Work implements Wait {
  constructor(
    readonly what: string,
    readonly demand: Wait["demand"] = () => "busy",
    readonly origin = Origin.capture(),
  ) {}
}

/** Work that is sure to end, however long it takes. */
export function computing(what: string): Work {
  return new Work(what, () => "computing");
}
