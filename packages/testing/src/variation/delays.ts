// What `tickwise flaky` may change in a test, and its replay text. docs/reference/command-line.md has the format.

/** The kinds of point, each with the `kind` that a report gives it. */
export const POINTS = {
  /** A stall before a timer is set. */
  timer: "stall",
  /** A stall before a timer's callback. Its site is where the timer was set. */
  callback: "stall",
  /** A stall before a clock is read. */
  reading: "stall",
  early: "early-timer",
  file: "slow-io",
  /** As `file`, while the test's file operations run one at a time and take 1 ms each. */
  queue: "slow-io",
} as const;

/** A kind of point. */
export type PointKind = keyof typeof POINTS;

/** One moment in a test. */
export interface Point {
  readonly kind: PointKind;
  /** A digest of the call's file, line and column. */
  readonly site: string;
  /** Counts from 1, within the test, the points of this kind and site. */
  readonly occurrence: number;
}

/** One change: a point and its size. */
export interface Delay extends Point {
  readonly ms: number;
}

/** How one test is to run. */
export interface Plan {
  readonly delays: readonly Delay[];
  /** The virtual ms that are added to its timeouts. With `null`, those count only real time. */
  readonly allowance: number | null;
}

/** All that repeats a finding. */
export interface Replay {
  /** A digest of the test's file and titles. */
  readonly test: string;
  readonly delay: Delay;
  /** The size of the delay on real time, where late timers move a margin by a few ms either way. */
  readonly realMs: number;
  readonly allowance: Plan["allowance"];
  /** With the test, it seeds `Math.random`. */
  readonly seed: number;
}

/** No delay is longer, since a real one blocks the process. */
export const LONGEST_MARGIN = 60_000;

const SIZE = String.raw`([1-9]\d{0,4})`;
const REPLAY = new RegExp(
  String.raw`^flaky1:([\da-f]{12}):(${Object.keys(POINTS).join("|")}):([\da-f]{8})\.([1-9]\d{0,8})` +
    String.raw`\+${SIZE}:${SIZE}:(\d{1,10}):(\d{1,15}|real)$`,
);

/** The same text for the same point. */
export function nameOf({ kind, site, occurrence }: Point): string {
  return `${kind}:${site}.${occurrence}`;
}

/** The value of `--replay`. It holds no text of the user's. */
export function formatReplay({ test, delay, realMs, allowance, seed }: Replay): string {
  return `flaky1:${test}:${nameOf(delay)}+${delay.ms}:${realMs}:${seed}:${allowance ?? "real"}`;
}

/** Reads a value of `--replay`. Gives `undefined` if it is malformed. */
export function parseReplay(text: string): Replay | undefined {
  const [, test, kind, site, ...rest] = REPLAY.exec(text.trim()) ?? [];
  if (!test) return undefined;
  const [occurrence, ms, realMs, seed, allowance] = rest.map(Number) as Five;
  const longest = kind === "early" ? 1 : LONGEST_MARGIN;
  if (Math.max(ms, realMs) > longest || seed >= 2 ** 32) return undefined;
  const delay = { kind: kind as PointKind, site: site!, occurrence, ms };
  return { test, delay, realMs, seed, allowance: Number.isNaN(allowance) ? null : allowance };
}

type Five = [number, number, number, number, number];
