// Every real duration that can affect a result. Three are options, and the rest follow from those.
import { checkNumber, numbers } from "@tickwise/scheduler/internal/helpers";

/** The real durations of a `TestScheduler`, in milliseconds. Time in which the process did not run does not count. */
export interface DurationOptions {
  /**
   * For how many real milliseconds a child process, a worker or an outside server may take to
   * answer. Until then timers take their real time, and after that the clock goes on without the
   * answer. Default: 2000, or 60,000 with `autoTick`, which `useVirtualTime` and `auto` turn on.
   */
  ioTimeout?: number;
  /**
   * For how many real milliseconds after such an answer timers still take their real time, in case
   * more is coming. Default: 100, or `ioTimeout` if that is less.
   */
  ioLinger?: number;
  /**
   * For how many real milliseconds a test may wait with nothing happening. It then fails, and names
   * what is open. Default: 2000 (750 for a reader with no work queued), or a longer `ioTimeout` or
   * `ioLinger` that you set.
   */
  stallTimeout?: number;
}

/** Whatever waits looks again this often, since not every change sends an event. It decides nothing. */
export const POLLING_INTERVAL = 25;

const DEFAULTS = {
  ioTimeout: 2000,
  ioTimeoutUnderAutoTick: 60_000,
  ioLinger: 100,
  stallTimeout: 2000,
  /** So that a reader's report comes before a runner's own timeout, which may be two seconds. */
  stallTimeoutOfAReader: 750,
};

/** The real durations of one clock. */
export class Durations {
  readonly ioLinger: number;
  readonly stallTimeout: number;
  readonly #stated: DurationOptions;

  constructor(
    { ioTimeout, ioLinger, stallTimeout }: DurationOptions,
    private readonly clock: { readonly movesByItself: boolean },
  ) {
    if (ioTimeout !== undefined) checkNumber("ioTimeout", ioTimeout, numbers.timeOrNever);
    if (ioLinger !== undefined) checkNumber("ioLinger", ioLinger, numbers.timeOrNever);
    if (stallTimeout !== undefined)
      checkNumber("stallTimeout", stallTimeout, numbers.positiveOrNever);
    this.#stated = { ioTimeout, ioLinger, stallTimeout };
    this.ioLinger = ioLinger ?? Math.min(DEFAULTS.ioLinger, ioTimeout ?? Infinity);
    this.stallTimeout =
      stallTimeout ?? Math.max(DEFAULTS.stallTimeout, ioTimeout ?? 0, this.ioLinger);
  }

  get ioTimeout(): number {
    const usual = this.clock.movesByItself ? DEFAULTS.ioTimeoutUnderAutoTick : DEFAULTS.ioTimeout;
    return this.#stated.ioTimeout ?? usual;
  }

  /** `ioTimeout` for an answer that only seems unfinished, as that of an idle pool of workers does. */
  get ioTimeoutOfAGuess(): number {
    return this.#stated.ioTimeout ?? DEFAULTS.ioTimeout;
  }

  /** Whether the user has chosen this duration, and so knows that the clock goes on after it. */
  isStated(option: keyof DurationOptions): boolean {
    return this.#stated[option] !== undefined;
  }

  /** `stallTimeout` for a reader that waits with nothing queued. */
  get readerIdle(): number {
    return this.#stated.stallTimeout ?? DEFAULTS.stallTimeoutOfAReader;
  }

  /** For how long a reader lets other work keep the clock at real pace while it gets nothing. */
  get readerPaced(): number {
    return Math.max(5 * DEFAULTS.stallTimeout, this.stallTimeout, this.ioTimeout);
  }

  /** `stallTimeout` for a search, which must come to an end even if that is `Infinity`. */
  get searchStall(): number {
    return this.stallTimeout < Infinity ? this.stallTimeout : DEFAULTS.stallTimeout;
  }

  /** For how long a loop of real work must have gone on to count as endless. */
  get endlessLoop(): number {
    const { stallTimeout = 0 } = this.#stated;
    return Math.max(DEFAULTS.stallTimeout, stallTimeout < Infinity ? stallTimeout : 0);
  }

  /** The same for a loop that is plainly one. Under `autoTick` it is shorter, since a runner's timeout is counting. */
  get quickLoop(): number {
    return this.endlessLoop / (this.clock.movesByItself ? 4 : 1);
  }

  /** For how long a row of questions to other processes may keep the timers waiting. */
  get rowOfQuestions(): number {
    return this.endlessLoop / (this.clock.movesByItself ? 8 : 1);
  }

  /** For how long the clock believes, with no sign of it, that something is about to happen. */
  get grace(): number {
    return 10 * Math.max(DEFAULTS.ioLinger, this.ioLinger);
  }

  /** For how long a worker that has spoken, but was never sent a message, may have more to say. */
  get newWorker(): number {
    return 2 * this.grace;
  }

  /** For how long a watcher whose events come late, such as `fs.watchFile`, gets real time for them. */
  get newPoller(): number {
    return 5 * this.grace;
  }

  /** A process that computes for longer than this may be busy with something else than a presumed job. */
  get longestPresumedJob(): number {
    return 60 * this.grace;
  }

  /** A longer real timer is more likely a runner's timeout than something that the code awaits. */
  get longestAwaitedTimer(): number {
    return 2 * this.grace;
  }
}
