import { callSites } from "@tickwise/scheduler/internal/engine";
import type { HostTimer } from "../../host/timers/host-timer.js";

const TIMER = Symbol("timer");
const INSPECT = Symbol.for("nodejs.util.inspect.custom");

/** What Node's `Timeout` and `Immediate` have in common. */
export class Handle {
  /** No private field, which a proxy round the handle would lack, and a function, which Vue leaves unwrapped. */
  readonly [TIMER]: () => HostTimer;

  constructor(timer: HostTimer) {
    this[TIMER] = () => timer;
    timer.receiver = this;
  }

  /** The timer behind a handle, if it is a virtual one. */
  static timerOf(handle: unknown): HostTimer | undefined {
    return handle instanceof Handle ? handle[TIMER]() : undefined;
  }

  ref(): this {
    this[TIMER]().ref();
    return this;
  }

  unref(): this {
    this[TIMER]().referenced = false;
    return this;
  }

  [Symbol.dispose](): void {
    this[TIMER]().clear();
  }
}

/** Node's `Timeout`, over a virtual timer. */
export class Timeout extends Handle {
  hasRef(): boolean {
    return this[TIMER]().referenced;
  }

  refresh(): this {
    this[TIMER]().refresh();
    return this;
  }

  close(): this {
    this[TIMER]().clear();
    return this;
  }

  [Symbol.toPrimitive](): number {
    return this[TIMER]().id;
  }

  get _idleTimeout(): number {
    return this[TIMER]().isCleared ? -1 : this[TIMER]().delay || 1;
  }

  get _repeat(): number | null {
    return this[TIMER]().kind === "setInterval" ? this[TIMER]().delay || 1 : null;
  }

  get _destroyed(): boolean {
    return this[TIMER]().isOver;
  }

  /** Node's real `clearTimeout` sets this to null, so it clears a virtual timer after uninstall. */
  get _onTimeout(): unknown {
    return this[TIMER]().isCleared ? null : this[TIMER]().callback;
  }

  set _onTimeout(_callback: unknown) {
    this.close();
  }

  [INSPECT](
    _depth: number,
    options: object,
    inspect: (value: object, options: object) => string,
  ): string {
    const { _idleTimeout, _onTimeout, _repeat, _destroyed } = this;
    return `Timeout ${inspect({ _idleTimeout, _onTimeout, _repeat, _destroyed }, options)}`;
  }
}

/** Node's `Immediate`, over a virtual timer. */
export class Immediate extends Handle {
  hasRef(): boolean {
    return this[TIMER]().referenced && !this[TIMER]().isOver;
  }

  get _onImmediate(): unknown {
    return this[TIMER]().isOver ? null : this[TIMER]().callback;
  }

  /** Node's real `clearImmediate` asks this first. Told yes, it leaves its own list and counters alone. */
  get _destroyed(): boolean {
    const asker = callSites(undefined, 3).some(({ file }) => file === "node:timers");
    if (asker) this[TIMER]().clear();
    return this[TIMER]().isOver;
  }
}
