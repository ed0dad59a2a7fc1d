import type { VirtualTimeScheduler } from "@tickwise/scheduler";
import { markAsKit, type Engine } from "@tickwise/scheduler/internal/engine";
import { hasZones, takeTurnsAsZoneTasks } from "../interop/zone-js.js";
import { enter } from "../scope/enter.js";
import { currentHost } from "../scope/scopes.js";
import { BusyWaits } from "./clocks/busy-waits.js";
import { noteReached, type StartReadings } from "./clocks/start-readings.js";
import { KeptPackages } from "./timers/kept-packages.js";
import { PlatformCallers } from "./timers/platform-callers.js";
import { SelfRunning } from "./timers/self-running.js";

// So that no report names a line of this package as the user's.
markAsKit(new Error());

/** What a host is made of. */
export interface HostParts {
  readonly scheduler: Pick<VirtualTimeScheduler, "now" | "stall">;
  readonly engine: Engine;
  /** The zone of `Date` and `Intl`, or `undefined` to leave them in the real one. */
  readonly timeZone?: string | undefined;
  readonly startReadings: StartReadings;
  /** Has the stand-ins in place until the returned function is called. The clock of `auto` has them for good. */
  readonly useStandIns?: (host: Host) => () => void;
}

/** A scheduler in its role as the host's time. Making one installs nothing. */
export class Host {
  readonly scheduler: HostParts["scheduler"];
  readonly engine: Engine;
  readonly timeZone: string | undefined;
  readonly startReadings: StartReadings;
  readonly busyWaits: BusyWaits = new BusyWaits(this);
  readonly selfRunning: SelfRunning = new SelfRunning(this);
  readonly kept = new KeptPackages();
  readonly platformCallers: PlatformCallers = new PlatformCallers(this);
  readonly #useStandIns: HostParts["useStandIns"];
  #installs = 0;
  #autoTicks = 0;

  constructor(parts: HostParts) {
    this.scheduler = parts.scheduler;
    this.engine = parts.engine;
    this.timeZone = parts.timeZone;
    this.startReadings = parts.startReadings;
    this.#useStandIns = parts.useStandIns;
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
    if (hasZones()) takeTurnsAsZoneTasks();
    const release = this.#useStandIns?.(this);
    this.#installs++;
    return () => {
      this.#installs--;
      noteReached(this);
      release?.();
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
