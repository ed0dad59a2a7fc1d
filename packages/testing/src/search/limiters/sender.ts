import { isThenable } from "@tickwise/scheduler/internal/helpers";
import type { TestScheduler } from "../../test-scheduler.js";
import type { Contract } from "./contract.js";
import { keyName, type Call, type Request } from "./log.js";
import type { Burst } from "./traffic.js";

/** The second argument of a limited function, under `keys`, `weights` or `aborts`. */
export interface LimiterRequest {
  /** `key-1`, `key-2` and so on. */
  readonly key: string;
  /** 1, unless there are `weights`. */
  readonly weight: number;
  /** It aborts only under `aborts`, and never while the request's call is in progress. */
  readonly signal: AbortSignal;
}

/** The function that a limiter puts in front of `call`. */
export type Limited = (id: number, request: LimiterRequest) => unknown;

/** What `call` rejects with, when the kit has it fail. */
export class CallFailure extends Error {
  override readonly name = "CallFailure";
}

/** Makes the requests of one run, and notes what becomes of them. */
export class Sender {
  readonly requests: Request[] = [];
  readonly calls: Call[] = [];
  #instances: readonly Limited[] = [];
  #busyUntil = 0;
  #answers = 0;
  #isClosed = false;
  #onAnswer: (() => void) | undefined;
  /** How many requests of each key there have been. */
  readonly #turns: number[] = [];
  /** Calls that end together share a timer, since each timer costs a turn of the real event loop. */
  readonly #endings = new Map<number, Promise<void>>();

  constructor(
    readonly scheduler: TestScheduler,
    private readonly contract: Contract,
  ) {}

  /** When the last call so far ends. */
  get busyUntil(): number {
    return this.#busyUntil;
  }

  /** How many calls and answers there have been. */
  get progress(): number {
    return this.calls.length + this.#answers;
  }

  /** Whether the limited function declares a second parameter, which only another contract would fill. */
  get lacksDetails(): boolean {
    if (this.contract.excess === "dropped") return false;
    return !this.#hasDetails && this.#instances.some(({ length }) => length > 1);
  }

  get #hasDetails(): boolean {
    const { keys, weights, aborts, overHttp } = this.contract;
    return Boolean(keys || weights || aborts || overHttp);
  }

  /** What the limiter is to put its function in front of. */
  readonly call = (id: number): Promise<void> => {
    if (this.#isClosed) return Promise.resolve();
    const { requests, scheduler } = this;
    const request = typeof id === "number" ? requests[id - 1] : undefined;
    const [time, end] = [scheduler.clock, scheduler.clock + (request?.duration ?? 1)];
    const call = { id, request, time, end, requestsMade: requests.length };
    this.calls.push(call);
    if (request) request.call ??= call;
    this.#busyUntil = Math.max(this.#busyUntil, end);
    let ending = this.#endings.get(end);
    if (!ending) {
      ending = new Promise((resolve) => scheduler.scheduleAbsolute(end, () => resolve()));
      this.#endings.set(end, ending);
    }
    // A promise of its own, because a limiter may keep its running calls in a Set.
    if (!request?.fails) return ending.then();
    const failure = ending.then(() => {
      throw new CallFailure(`The call of request ${id} failed, as { failures: true } allows.`);
    });
    failure.catch(() => {});
    return failure;
  };

  /** Names the functions that requests go to. */
  open(instances: readonly Limited[]): void {
    this.#instances = instances;
  }

  /** What the limiter does from here on, as it is disposed, is not noted. */
  close(): void {
    this.#isClosed = true;
  }

  /** Makes the requests of a burst now. */
  send(burst: Omit<Burst, "time">, isProbe = false): void {
    const { count, duration, key = 0, weight = this.contract.weights?.[0] ?? 1 } = burst;
    const aborting: [Request, AbortController][] = [];
    for (let made = 0; made < count; made++) {
      const turn = (this.#turns[key] = (this.#turns[key] ?? -1) + 1);
      const request: Request = {
        id: this.requests.length + 1,
        time: this.scheduler.clock,
        duration,
        key,
        weight,
        instance: (burst.instance ?? turn) % this.#instances.length,
        fails: burst.fails ?? false,
        isProbe,
        call: undefined,
        isPending: false,
        answeredAt: undefined,
        value: undefined,
        thrown: undefined,
        abort: undefined,
      };
      const controller = burst.abortAfter === undefined ? undefined : new AbortController();
      if (controller) aborting.push([request, controller]);
      this.requests.push(request);
      this.#make(request, controller);
    }
    if (burst.abortAfter === undefined) return;
    // Each in a task of its own, so that the limiter has dealt with one before the next comes.
    const time = this.scheduler.clock + burst.abortAfter;
    for (const each of aborting) this.scheduler.scheduleAbsolute(time, () => this.#abort(...each));
  }

  /** Waits until no request is pending, and says whether that was within `patience` ms. */
  async answered(patience: number): Promise<boolean> {
    const { requests, scheduler } = this;
    if (this.#answers === requests.length) return true;
    const timeout = scheduler.scheduleAbsolute(scheduler.clock + patience, () => end());
    let end!: () => void;
    await new Promise<void>((resolve) => {
      end = resolve;
      this.#onAnswer = () => this.#answers === requests.length && resolve();
    });
    timeout.unsubscribe();
    return this.#answers === requests.length;
  }

  #make(request: Request, controller: AbortController | undefined): void {
    const limited: (id: number, ...rest: LimiterRequest[]) => unknown =
      this.#instances[request.instance]!;
    try {
      const result = this.#hasDetails
        ? limited(request.id, detailsOf(request, controller))
        : limited(request.id);
      if (!isThenable(result)) return;
      request.isPending = true;
      result.then(
        (value) => this.#answer(request, { value }),
        (error: unknown) => this.#answer(request, { error }),
      );
    } catch (error) {
      this.#answer(request, { error });
    }
  }

  #answer(request: Request, outcome: { value: unknown } | { error: unknown }): void {
    if (this.#isClosed) return;
    request.isPending = false;
    request.answeredAt = this.scheduler.clock;
    if ("error" in outcome) request.thrown = outcome;
    else request.value = outcome.value;
    this.#answers++;
    this.#onAnswer?.();
  }

  #abort(request: Request, controller: AbortController): void {
    if (request.thrown || this.#isClosed) return;
    if (request.call) return this.#abortAfterCall(request, controller);
    const [time, requestsMade] = [this.scheduler.clock, this.requests.length];
    request.abort = { time, requestsMade, wasPending: request.isPending };
    controller.abort();
  }

  /** What an abort during a call should do is the limiter's own choice. One that comes afterwards must do nothing. */
  #abortAfterCall(request: Request, controller: AbortController): void {
    const time = Math.max(this.scheduler.clock, request.call!.end + 1);
    this.scheduler.scheduleAbsolute(time, () => {
      if (request.isPending || this.#isClosed) return;
      request.abortedAfterCall = time;
      controller.abort();
    });
  }
}

function detailsOf({ key, weight }: Request, controller?: AbortController): LimiterRequest {
  return {
    key: keyName(key),
    weight,
    // A signal costs more than the rest of a request, and most limiters never ask for it.
    get signal() {
      return (controller ??= new AbortController()).signal;
    },
  };
}
