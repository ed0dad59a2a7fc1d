import { formatMs, formatValue } from "@tickwise/scheduler/internal/helpers";
import { expectedLateness } from "../contract.js";
import { keyName, type Log, type Request } from "../log.js";
import { evidenceOf, type Evidence } from "./evidence.js";
import { fault, name, type Fault } from "./fault.js";

/** What the law `isolation` needs beside a run's evidence. */
export interface Comparison {
  /** Plays the run again with one key's traffic. */
  readonly alone: (key: number) => Promise<Log>;
  /** Whether the other laws that are checked leave a limiter no choice worth comparing. */
  readonly isDetermined: boolean;
  /** Whether a key's requests were handled against any other law. */
  readonly isWrong: (evidence: Evidence) => boolean;
}

/** Compares what became of one key's requests with what does when it is the only key. */
export async function disturbedByOtherKeys(
  keys: readonly Evidence[],
  { alone, isWrong, isDetermined }: Comparison,
): Promise<Fault | undefined> {
  const { log, contract } = keys[0]!;
  // The changes of a run fall on other calls and timers once some are missing.
  if (keys.length < 2 || log.disturbance.changes.size > 0) return undefined;
  const lastKey = log.requests.at(-1)!.key;
  const together = keys.find(isWrong) ?? (!isDetermined && keys.find(({ key }) => key === lastKey));
  if (!together) return undefined;
  const soloLog = await alone(together.key);
  if (soloLog.crash) return undefined;
  const solo = evidenceOf(soloLog, contract)[0]!;
  const [mixed, single] = [outcomesOf(together), outcomesOf(solo)];
  const index = mixed.findIndex(({ call }, place) => call?.time !== single[place]?.call?.time);
  if (index < 0) return undefined;

  // Jitter, or one timer for all keys, gives other results that are as good within a tolerance.
  const leeway = contract.slack + expectedLateness(contract);
  const mayDiffer = leeway > 0 || log.disturbance.hasDrawn;
  if (mayDiffer && isWrong(together) === isWrong(solo)) return undefined;

  const [request, twin] = [mixed[index]!, single[index]!];
  const fate = ({ call }: Request): string =>
    call ? `got through at ${formatMs(call.time)}` : "did not get through";
  const words = () =>
    `Keys not isolated: ${name(request)} has the key ${formatValue(keyName(together.key))} and ` +
    `${fate(request)}. Without the requests of the other keys it ${fate(twin)}.`;
  const to = Math.max(request.time, request.call?.time ?? 0, twin.call?.time ?? 0);
  return fault(together, { label: "differs", from: request.time, to }, words);
}

/** Like requests of one instant can stand in for each other, so those that got through come first. */
function outcomesOf({ requests }: Evidence): Request[] {
  const calledAt = ({ call }: Request): number => call?.time ?? Number.MAX_VALUE;
  return requests
    .filter(({ isProbe }) => !isProbe)
    .sort((a, b) => a.time - b.time || a.weight - b.weight || calledAt(a) - calledAt(b));
}
