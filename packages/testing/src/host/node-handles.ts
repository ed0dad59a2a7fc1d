import type { HostTimer } from "./host-timer.js";

/** What Node's `Timeout` and `Immediate` have in common. */
export class Handle {
  readonly #timer: HostTimer;

  constructor(timer: HostTimer) {
    this.#timer = timer;
    timer.receiver = this;
  }

  /** The timer behind a handle, if it is a virtual one. */
  static timerOf(handle: unknown): HostTimer | undefined {
    return handle instanceof Handle ? handle.#timer : undefined;
  }

  ref(): this {
    this.#timer.referenced = true;
    return this;
  }

  unref(): this {
    this.#timer.referenced = false;
    return this;
  }

  hasRef(): boolean {
    return this.#timer.referenced;
  }

  [Symbol.dispose](): void {
    this.#timer.clear();
  }

  /** Node's real `clear` functions then leave their own lists and counters alone. */
  get _destroyed(): boolean {
    return true;
  }
}

/** Node's `Timeout`, over a virtual timer. */
export class Timeout extends Handle {
  refresh(): this {
    Handle.timerOf(this)!.arm();
    return this;
  }

  close(): this {
    Handle.timerOf(this)!.clear();
    return this;
  }

  [Symbol.toPrimitive](): number {
    return Handle.timerOf(this)!.id;
  }

  /** Node's real `clearTimeout` sets this to null, so it clears a virtual timer after uninstall. */
  get _onTimeout(): unknown {
    return Handle.timerOf(this)!.callback;
  }

  set _onTimeout(_callback: unknown) {
    this.close();
  }
}
