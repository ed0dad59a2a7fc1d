import { formatMs } from "@tickwise/scheduler/internal/helpers";
import { modelOf } from "../../../limits/model-of.js";
import type { Contract } from "../contract.js";
import type { Log } from "../log.js";
import { admittedOf, evidenceOf } from "./evidence.js";
import { fault, inContext, name, type Fault, type Verdict } from "./fault.js";

/** The two faults that show only in all the runs together: refusing everything, and refusing nothing. */
export class AllRuns<Law extends string> {
  #hasCalled = false;
  #hasRefused = false;
  #refusedAll: Verdict<Law> | undefined;
  #refusedNone: Verdict<Law> | undefined;

  /** @param laws The law that each fault breaks. Without `ifNoRefusal`, none is called for. */
  constructor(
    private readonly contract: Contract,
    private readonly laws: { readonly ifNoCall: Law; readonly ifNoRefusal: Law | undefined },
  ) {}

  get verdict(): Verdict<Law> | undefined {
    if (!this.#hasCalled) return this.#refusedAll;
    return this.#hasRefused ? undefined : this.#refusedNone;
  }

  note(log: Log, run: number): void {
    const { ifNoCall, ifNoRefusal } = this.laws;
    this.#hasCalled ||= log.calls.length > 0;
    this.#hasRefused ||= log.requests.some(({ call, abort }) => !call && !abort);
    if (!this.#hasCalled && !log.crash)
      this.#refusedAll ??= { law: ifNoCall, log, fault: refusedAll(log, this.contract), run };
    if (!ifNoRefusal || this.#hasRefused || this.#refusedNone) return;
    const found = refusedNone(log, this.contract);
    this.#refusedNone = found && { law: ifNoRefusal, log, fault: found, run };
  }
}

/** The fault of a limiter that made no call in any run, of which this is one. */
function refusedAll(log: Log, contract: Contract): Fault {
  const evidence = evidenceOf(log, contract)[0]!;
  const words = () =>
    `No request of any run ${contract.overHttp ? "got in" : "reached call"}, so nothing was checked.`;
  const { time, thrown } = log.requests[0]!;
  const stretch = { label: "refused", from: time, to: log.end, thrown };
  return inContext(evidence, fault(evidence, stretch, words), false);
}

/** The fault of a limiter that refuses nothing, if this run's requests could not all go as they came. */
function refusedNone(log: Log, contract: Contract): Fault | undefined {
  const evidence = evidenceOf(log, contract).find((each) => {
    const asTheyCame = each.requests.map((request) => ({
      request,
      time: request.time,
      end: request.time + request.duration,
    }));
    return contract.limits.some((limit) => modelOf(limit, admittedOf(each, asTheyCame)).breach());
  });
  const { request, time } = evidence?.calls.at(-1) ?? {};
  if (!evidence || !request) return undefined;
  const words = () =>
    contract.overHttp
      ? `Nothing refused: no request of any run got a 429. Here ${name(request)} got in at ` +
        `${formatMs(time!)}. If the server delays requests on purpose, leave out the law "refusal".`
      : `Nothing refused: every request of every run reached call. Here ${name(request)} did at ` +
        `${formatMs(time!)}. If the limiter queues on purpose, leave out { excess: "refused" }.`;
  return fault(evidence, { label: "waiting", from: request.time, to: time! }, words);
}
