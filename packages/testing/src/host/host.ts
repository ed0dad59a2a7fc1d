import type { VirtualTimeScheduler } from "@tickwise/scheduler";
import { engineOf, type Engine } from "@tickwise/scheduler/internal/engine";
import { enter } from "../scope/enter.js";
import { currentHost } from "../scope/scopes.js";
import { BusyWaits } from "./clocks/busy-waits.js";
import { noteReached, type StartReadings } from "./clocks/start-readings.js";
import { useStandIns } from "./stand-ins.js";
import { KeptPackages } from "./timers/kept-packages.js";
import { PlatformCallers } from "./timers/platform-callers.js";
import { SelfRunning } from "./timers/self-running.js";

/** A scheduler in its role as the host's time. Making one installs nothing. */
export class Host {
  readonly engine: Engine;
  readonly busyWaits: BusyWaits = new BusyWaits(this);
  readonly selfRunning: SelfRunning = new SelfRunning(this);
  readonly kept = new KeptPackages();
  readonly platformCallers: PlatformCallers = new PlatformCallers(this);
  #installs = 0;
  #autoTicks = 0;

  /** @param timeZone The zone of `Date` and `Intl`, or `undefined` to leave them in the real one. */
  constructor(
    readonly scheduler: VirtualTimeScheduler,
    readonly timeZone: string | undefined,
    readonly startReadings: StartReadings,
  ) {
    this.engine = engineOf(scheduler);
    noteReached(this);
  }

  get isInstalled(): boolean {
    return this.#installs > 0;
  }

  /** Whether an install has its clock moving by itself. */
  get movesByItself(): boolean {
    return this.#autoTicks > 0;
  }

  /** For `enter`: has the stand-ins in place until the returned function is called. */
  attach(): () => void {
    const release = useStandIns(this);
    this.#installs++;
    return () => {
      this.#installs--;
      noteReached(this);
      release();
    };
  }

  /** For `enter`: moves the clock by itself until the returned function is called. */
  startAutoTick(): () => void {
    const stop = this.engine.autoTick();
    this.#autoTicks++;
    return () => {
      this.#autoTicks--;
      stop();
    };
  }

  /** Calls `callback` with this host installed, whichever is installed now. */
  within(callback: () => void): void {
    const leave = currentHost() === this ? undefined : enter({ time: this });
    try {
      callback();
    } finally {
      leave?.();
    }
  }
}
