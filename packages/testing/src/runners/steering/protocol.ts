// What the `tickwise` command and the processes of a suite tell each other. Each run has a folder, which
// the variable TICKWISE_RUN names. The command writes the orders there, and each process adds a log.
import type { Verdict } from "../../interop/test-events.js";
import type { PointCount } from "../../variation/delayed-test.js";
import type { Plan } from "../../variation/delays.js";

/** Raise it with any change here, since the command may be of another install than the suite's. */
export const PROTOCOL = 1;
/** The name of the file of orders. */
export const ORDERS = "orders.json";
/** How the name of a log ends. Each line is one {@link Entry}. */
export const LOG = ".jsonl";

/** How a suite is to run. */
export interface Orders {
  readonly protocol: number;
  /** The folder that paths are relative to. */
  readonly root: string;
  readonly time: "virtual" | "real";
  /** With a seed, plans are followed and `Math.random` is seeded. Without one, tests are only watched. */
  readonly seed?: number;
  /** Whether the points of every test are counted, and not only those of the tests with delays. */
  readonly countsAll?: boolean;
  /** By the id of a test. */
  readonly plans?: Readonly<Record<string, Plan>>;
  /** The files of the tests that must run, by their ids. Those after them may be skipped. Default: all. */
  readonly wanted?: Readonly<Record<string, string>>;
}

/** What names a test. */
export interface TestName {
  readonly id: string;
  readonly file: string;
  readonly titles: readonly string[];
}

/** Where a delay was made. */
export interface Place {
  /** The function that was called, in words. */
  readonly what: string;
  /** `file:line` of the call, and of the test's own line that led there. */
  readonly site: string;
  readonly from?: string | undefined;
}

/** What a search cannot vary in a test. */
export type Obstacle = "concurrent" | "fake-timers" | "own-clock" | "many-points";

/** How one attempt at a test went. */
export interface Outcome extends TestName {
  readonly verdict: Verdict;
  readonly message?: string | undefined;
  readonly points: readonly PointCount[];
  readonly obstacles: readonly Obstacle[];
  /** Set if a delay was made. */
  readonly place?: Place | undefined;
  /** Whether a delay had been made in another test of its process. */
  readonly isDisturbed: boolean;
  /** What its timeouts would need added, to let it pass on virtual time. */
  readonly allowance: number;
  /** Whether the kit failed it, for a timeout on virtual time. */
  readonly timedOut: boolean;
  readonly notes?: string | undefined;
}

/** A line of a log. */
export type Entry =
  | { readonly type: "loaded" }
  | { readonly type: "refused"; readonly reason: string }
  | ({ readonly type: "began" } & TestName)
  | ({ readonly type: "ended" } & Outcome);
