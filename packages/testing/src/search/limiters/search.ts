import type { SearchSettings } from "../options.js";
import { search } from "../search.js";
import { aimsOf } from "./aim.js";
import type { Contract } from "./contract.js";
import { isOverload, judge, refusedAll, refusedNone, type Fault } from "./judge.js";
import type { Log } from "./play.js";
import { shrink } from "./shrink.js";
import { drawTraffic, openings, type Traffic } from "./traffic.js";

/** A limiter under test. */
export interface Task {
  readonly contract: Contract;
  readonly wallStart: number;
  play(traffic: Traffic): Promise<Log>;
}

/** A broken contract, and which run led to it. */
export interface Verdict {
  readonly log: Log;
  readonly fault: Fault;
  readonly run: number;
}

/** Looks for traffic that breaks the contract, and gives the smallest that it finds. */
export async function searchTraffic(
  task: Task,
  settings: SearchSettings,
): Promise<Verdict | undefined> {
  const { contract, wallStart } = task;
  const target = { aims: aimsOf(contract), tolerance: contract.tolerance, wallStart };
  const first = openings(target);
  let [anyCall, anyRefusal] = [false, false];
  let overload: Verdict | undefined;

  /** Two faults show only in all the runs together: refusing everything, and refusing nothing. */
  function notePass(log: Log, run: number): void {
    anyCall ||= log.calls.length > 0;
    anyRefusal ||= log.calls.length < log.requests.length;
    if (contract.excess === "refused" && !overload && isOverload(log, contract)) {
      overload = { log, fault: refusedNone(log, contract), run };
    }
  }

  async function attempt(traffic: Traffic, onPass?: (log: Log) => void) {
    const log = await task.play(traffic);
    const fault = judge(log, contract);
    if (!fault) onPass?.(log);
    return fault && { traffic, log, fault };
  }

  const found = await search(
    {
      openings: first,
      draw: (random) => drawTraffic(target, random),
      judge: (traffic, run) => attempt(traffic, (log) => notePass(log, run)),
      shrink: (finding, random) => shrink(finding, { contract, target, random, attempt }),
    },
    settings,
  );
  if (found) return { ...found.smallest, run: found.run };
  if (anyCall) return anyRefusal ? undefined : overload;
  const log = await task.play(first[0]!());
  return { log, fault: refusedAll(log, contract), run: 1 };
}
