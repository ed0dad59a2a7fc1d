import { countOf, formatCount, formatMs } from "@tickwise/scheduler/internal/helpers";
import { AssertionError } from "../../assert/failure.js";
import type { Request } from "./play.js";
import type { Verdict } from "./search.js";

const MAX_LISTED = 12;

/** What `verifyLimiter` rejects with. Its `cause` is what the limiter threw, if it did. */
export class LimiterError extends AssertionError {
  /** When each request of the smallest failing traffic was made, in milliseconds. */
  readonly arrivals: number[];
  /** How many milliseconds the call of each request took, or would have taken. */
  readonly durations: number[];

  constructor(
    message: string,
    details: {
      arrivals: number[];
      durations: number[];
      actual?: unknown;
      expected?: unknown;
    } & ErrorOptions,
  ) {
    super(message, details);
    this.arrivals = details.arrivals;
    this.durations = details.durations;
  }
}

export function explain(
  { log: { requests }, fault, run }: Verdict,
  seed: number,
  hint?: string,
): LimiterError {
  const failure = fault();
  const message = [
    `The limiter breaks its contract with ${describe(requests)}.`,
    failure.message,
    `To repeat it, pass { seed: ${seed} }. It was found in run ${formatCount(run)}.`,
    ...(hint ? [hint] : []),
  ];
  return new LimiterError(message.join("\n\n"), {
    ...failure,
    arrivals: requests.map(({ time }) => time),
    durations: requests.map(({ duration }) => duration),
  });
}

/** `3 requests: 1 at 0, 2 at 999`, with how long their calls take where that is more than 1 ms. */
function describe(requests: readonly Request[]): string {
  if (requests.length === 0) return "no requests";
  const groups: { count: number; words: string }[] = [];
  for (const { time, duration } of requests) {
    const words = `at ${formatMs(time)}${duration > 1 ? ` taking ${formatMs(duration)} ms` : ""}`;
    if (groups.at(-1)?.words !== words) groups.push({ count: 0, words });
    groups.at(-1)!.count++;
  }
  const total = countOf(requests.length, "request");
  if (groups.length === 1) return `${total} ${groups[0]!.words}`;
  const listed = groups
    .slice(0, MAX_LISTED)
    .map(({ count, words }) => `${formatCount(count)} ${words}`);
  const rest = groups.length > MAX_LISTED ? ", and the rest in error.arrivals" : "";
  return `${total}: ${listed.join(", ")}${rest}`;
}
