// Finds out whether responses are true by acting on them. The models only say where to look: as judges
// they would blame the headers for what is wrong with the limiter, and excuse them within a tolerance.
import { countOf, formatMs } from "@tickwise/scheduler/internal/helpers";
import { isWeighed } from "../../../limits/limit.js";
import { modelOf } from "../../../limits/model-of.js";
import { Random } from "../../random.js";
import { largest, scaleOf, type Contract } from "../contract.js";
import { fault, name, type Check } from "../judge/fault.js";
import type { Plan, Request, Untruth } from "../log.js";
import type { Sender } from "../sender.js";
import { isRefusal } from "./replies.js";
import type { Reply } from "./exchange.js";
import { claimsOf, type Claim, type Claims } from "./fields.js";

/** A time after which a response says there is room, and for how many requests at the most. */
interface Wait extends Claim {
  readonly frees: number;
}

const OVER_A_SECOND = 1001;
/** A response is waited for during so many spans of the limits. */
const PATIENCE = 4;
/** The clock is not moved further than so many spans at a response's word. */
const FURTHEST = 10;

/** After the traffic, uses up the last key's room, and then waits as long as it is told or less. */
export async function probeClaims(
  sender: Sender,
  plan: Plan,
  contract: Contract,
): Promise<Untruth | undefined> {
  const { changes = new Map() } = plan;
  // A service that is slow or fails at the kit's wish makes any field untrue.
  if (changes === "at random" || changes.size > 0) return undefined;
  return new Prober(sender, contract, Random.from(plan.seed)).probe();
}

class Prober {
  readonly #last: Request;
  readonly #span: number;
  /** How many requests like the last one can get in at once. */
  readonly #size: number;

  constructor(
    private readonly sender: Sender,
    private readonly contract: Contract,
    private readonly random: Random,
  ) {
    const scales = contract.limits.map(scaleOf);
    this.#last = sender.requests.at(-1)!;
    this.#span = largest(scales, "span");
    this.#size = Math.min(
      ...contract.limits.map((limit) =>
        Math.floor(scaleOf(limit).size / (isWeighed(limit) ? this.#last.weight : 1)),
      ),
    );
  }

  async probe(): Promise<Untruth | undefined> {
    if (!(await this.sender.answered(PATIENCE * this.#span))) return undefined;
    // A refusal beside the last request may have changed what that was told.
    const { key, time } = this.#last;
    const isSpoilt = (each: Request) => each.key === key && !each.call && each.answeredAt! >= time;
    if (!this.sender.requests.some(isSpoilt) && this.#doubtedWait(this.#last))
      return this.#checkWait(this.#last);

    const stopsAtZero = this.random.upTo(4) === 1;
    const row: Request[] = [];
    for (let isOver = false; !isOver;) {
      const [request] = await this.#ask(1);
      if (!request?.value) return undefined;
      row.push(request);
      const stops = stopsAtZero ? this.#waits(request).length > 0 : this.#doubtedWait(request);
      isOver = !request.call || row.length > this.#size || !!stops;
    }
    return this.#checkRemaining(row) ?? this.#checkWait(row.at(-1)!);
  }

  /** The times after which a response says that a request like its own gets in. */
  #waits(request: Request): Wait[] {
    const { retryAfter, reset, remaining } = this.#claims(request);
    const isSpent = isRefusal(request) || remaining.some(({ value }) => value === 0);
    // A reset promises some room under one limit, which may not do for a heavy request or another limit.
    const resetApplies = isSpent && this.contract.limits.length === 1 && request.weight === 1;
    return [
      ...(isRefusal(request) ? retryAfter : []).map((claim) => ({ ...claim, frees: 1 })),
      // It may also be the time at which the whole quota is back.
      ...(resetApplies ? reset : []).map((claim) => ({ ...claim, frees: this.#size })),
    ];
  }

  /** A wait that is too short by the contract, and so is the one worth trying. */
  #doubtedWait(request: Request): Wait | undefined {
    const waits = this.#waits(request);
    if (waits.length === 0) return undefined;
    const { calls, scheduler } = this.sender;
    const own = calls.filter((call) => call.request!.key === request.key);
    const admitted = {
      times: Float64Array.from(own, ({ time }) => time),
      weights: Float64Array.from(own, (call) => call.request!.weight),
      wallStart: scheduler.now() - scheduler.clock,
    };
    const free = this.contract.limits.map((limit) =>
      modelOf(limit, admitted).freeAt(own.length, request.weight),
    );
    return waits.find(({ value }) => request.answeredAt! + value < Math.max(...free));
  }

  #claims({ value, answeredAt }: Request): Claims {
    const { scheduler } = this.sender;
    return claimsOf(value as Reply, scheduler.now() - scheduler.clock + answeredAt!);
  }

  /** Makes requests like the last of the traffic, and gives them once all are answered. */
  async #ask(count: number): Promise<Request[]> {
    const { key, weight } = this.#last;
    this.sender.send({ count, duration: 1, key, weight }, true);
    const isAnswered = await this.sender.answered(PATIENCE * this.#span);
    return isAnswered ? this.sender.requests.slice(-count) : [];
  }

  /** @param row Requests that were made one after another, of which all but the last got in. */
  #checkRemaining(row: readonly Request[]): Untruth | undefined {
    const last = row.at(-1)!;
    const admitted = last.call ? row.length : row.length - 1;
    const isAtOnce = last.answeredAt === row[0]!.time;
    const isWhole = isRefusal(last) && this.contract.limits.length === 1;
    for (const [index, request] of row.entries()) {
      const further = Math.max(0, admitted - index - 1);
      const promised = ({ value }: Claim): number => Math.floor(value / last.weight);
      const { remaining } = this.#claims(request);
      // Room may come while slow responses do, and a field may speak of only one of several limits.
      const tooLow = isAtOnce && remaining.find((each) => promised(each) < further);
      const tooHigh = isWhole && remaining.find((each) => promised(each) > further);
      const claim = tooLow || tooHigh;
      if (!claim) continue;
      const outcome =
        request === last
          ? "it was refused"
          : `${tooLow ? "" : "only "}${countOf(further, "more request")} got in at once`;
      return { request, field: claim.field, outcome, until: last.time };
    }
    return undefined;
  }

  async #checkWait(request: Request): Promise<Untruth | undefined> {
    const [waits, doubted] = [this.#waits(request), this.#doubtedWait(request)];
    if (waits.length === 0) return undefined;
    const claim = doubted ?? this.random.pick(...waits);
    const { scheduler } = this.sender;
    const untrue = (outcome: string): Untruth => ({
      request,
      field: claim.field,
      outcome,
      until: scheduler.clock,
    });

    const [made, answered] = [request.time, request.answeredAt!];
    const reach = FURTHEST * this.#span + 2 * OVER_A_SECOND;
    const isBeyondReach = claim.value > reach;
    const latest = made + Math.min(claim.value, reach) - OVER_A_SECOND;
    const sooner = Math.floor(latest - (answered - made));
    const comesSooner = isBeyondReach || (!doubted && this.random.upTo(2) === 1);
    if (comesSooner && sooner >= scheduler.clock) {
      await scheduler.advanceToAsync(sooner);
      const count = claim.frees;
      const early = await this.#ask(count);
      if (early.length === 0 || !early.every(({ call }) => call && call.time <= latest)) return;
      const [who, by] = [
        count === 1 ? "a request" : `all ${count} requests`,
        made + claim.value - sooner,
      ];
      return untrue(`${who} that came ${formatMs(by)} ms sooner, at ${formatMs(sooner)}, got in`);
    }
    if (isBeyondReach) return undefined;
    await scheduler.advanceToAsync(Math.max(scheduler.clock, Math.ceil(answered + claim.value)));
    const [late] = await this.#ask(1);
    if (!late || !isRefusal(late)) return undefined;
    return untrue(`a request that waited that long, until ${formatMs(late.time)}, was refused`);
  }
}

export const untrueField: Check = (evidence) => {
  const { untruth } = evidence.log;
  if (untruth?.request.key !== evidence.key) return undefined;
  const { request, field, outcome, until } = untruth;
  const words = () =>
    `Untrue header: the response to ${name(request)} had \`${field}\`, but ${outcome}.`;
  return fault(evidence, { label: "promised", from: request.time, to: until }, words);
};
