import type { Contract, LimiterLaw } from "../contract.js";
import type { Log } from "../log.js";
import { overLimit, refusedWhatFitted } from "./admissions.js";
import {
  abortedInVain,
  crashed,
  cutShort,
  doubled,
  failedAfterCall,
  leftUnhandled,
  neverAnswered,
  strayCall,
} from "./answers.js";
import { evidenceOf, type Evidence } from "./evidence.js";
import { inContext, type Check, type Fault } from "./fault.js";
import { disturbedByOtherKeys } from "./isolation.js";
import { heldTooLong, lost, overtaken, queuedBeyondBound, refusedWithRoom } from "./queue.js";

/** The checks of each law that applies. `isolation` has none, since it compares two runs. */
export type Checks<Law extends string> = { readonly [Name in Law]?: readonly Check[] | undefined };

/** The checks that a contract calls for. */
export function checksOf(contract: Contract): Checks<LimiterLaw> {
  const { excess, maxQueue, inOrder, tolerance, keys = 1 } = contract;
  const queue = {
    lost: [lost],
    order: inOrder ? [overtaken] : undefined,
    refusal: maxQueue ? [refusedWithRoom, queuedBeyondBound] : undefined,
    wait: tolerance < Infinity ? [heldTooLong] : undefined,
  };
  return {
    limit: [overLimit],
    doubled: [strayCall, doubled],
    answer: [crashed, leftUnhandled, failedAfterCall, neverAnswered, abortedInVain],
    isolation: keys > 1 ? [] : undefined,
    ...(excess === "queued" ? queue : { refusal: [refusedWhatFitted] }),
  };
}

/** What one run is held to. */
export interface Judging<Law extends string> {
  readonly contract: Contract;
  /** Those of the laws that the test did not leave out. */
  readonly checks: Checks<Law>;
  /** The laws to report on. */
  readonly open: readonly Law[];
  /** Plays the run again with one key's traffic. */
  readonly alone: (key: number) => Promise<Log>;
}

/** A part of a run is enough to break these. */
const SHOWN_AT_ONCE = ["limit", "doubled"];
/** Where windows lie matters to these. */
const OF_LIMITS = ["limit", "refusal", "wait"];

/** How the log breaks each of the open laws that it does. */
export async function judge<Law extends string>(
  log: Log,
  { contract, checks, open, alone }: Judging<Law>,
): Promise<Map<Law, Fault>> {
  const keys = evidenceOf(log, contract);
  const faults = new Map<Law, Fault>();
  // Without ids, every request would also seem lost.
  const isPartial = log.crash || ("doubled" in checks && keys.some(strayCall));
  const isWrong = (evidence: Evidence): boolean =>
    Object.values<readonly Check[] | undefined>(checks).some((list) =>
      list?.some((check) => check(evidence)),
    );
  const fixing = contract.excess === "queued" ? ["lost", "order", "wait"] : ["refusal"];
  const isDetermined =
    contract.tolerance < Infinity && ["limit", ...fixing].every((law) => law in checks);
  const comparison = { alone, isWrong, isDetermined };
  for (const law of open) {
    let found: Fault | undefined;
    if (law === "answer" && log.crash) found = firstFault(keys, [cutShort], false);
    else if (isPartial && !SHOWN_AT_ONCE.includes(law)) continue;
    else if (law === "isolation") found = await disturbedByOtherKeys(keys, comparison);
    else found = firstFault(keys, checks[law] ?? [], OF_LIMITS.includes(law));
    if (found) faults.set(law, found);
  }
  return faults;
}

function firstFault(keys: readonly Evidence[], checks: readonly Check[], isOfLimit: boolean) {
  for (const check of checks) {
    for (const evidence of keys) {
      const found = check(evidence);
      if (found) return inContext(evidence, found, isOfLimit);
    }
  }
  return undefined;
}
