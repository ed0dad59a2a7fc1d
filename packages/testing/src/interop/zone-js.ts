import { runRealTasksWith } from "@tickwise/scheduler/internal/engine";

type Callback = (...args: unknown[]) => void;

interface MacroTask {
  readonly state: string;
  readonly invoke: Callback;
}

interface Zone {
  get?(key: string): unknown;
  run<T>(callback: () => T): T;
  scheduleMacroTask(
    source: string,
    callback: Callback,
    data: object,
    schedule: () => void,
    cancel: () => void,
  ): MacroTask;
  scheduleEventTask(
    source: string,
    callback: Callback,
    data: object,
    schedule: () => void,
  ): Pick<MacroTask, "invoke">;
  cancelTask(task: MacroTask): void;
}

interface Timer {
  readonly kind: string;
  readonly delay?: number;
  readonly callback: Callback;
  clear(): void;
}

const globals = globalThis as unknown as Record<string, unknown> & {
  Zone?: { current: Zone; root?: Zone };
};

/** A global as it was before zone.js wrapped it, if it did. */
export function behindZone(name: string): unknown {
  return globals[`__zone_symbol__${name}`] ?? globals[name];
}

/** Calls `callback` in no zone, so that neither Angular nor `fakeAsync` counts its timers and listeners. */
export function outsideZones<T>(callback: () => T): T {
  const root = globals.Zone?.root;
  return root ? root.run(callback) : callback();
}

/**
 * zone.js runs its promise callbacks as soon as its outermost task ends. If that were a virtual timer, the
 * test would go on inside the clock's turn, where it cannot drive. So each turn is made a task of the root zone.
 */
export function takeTurnsAsZoneTasks(): void {
  const call: Callback = (turn) => (turn as () => void)();
  const task = globals.Zone?.root?.scheduleEventTask("tickwise", call, {}, () => {});
  if (task) runRealTasksWith((turn) => task.invoke(turn));
}

/** Whether zone.js is loaded. */
export function hasZones(): boolean {
  return globals.Zone?.current !== undefined;
}

/**
 * Whether a timer must be made a task of the current zone. It need not if zone.js has wrapped the stand-in
 * itself, as it does after `setup`. It must not in `fakeAsync`, which would run the task on its own clock.
 */
export function needsZone(name: string, standIn: unknown): boolean {
  return (
    hasZones() &&
    globals[`__zone_symbol__${name}`] !== standIn &&
    !globals.Zone!.current.get?.("FakeAsyncTestZoneSpec")
  );
}

/** A timer as a macrotask of the zone that set it, which is how Angular knows that it is pending. */
export class ZoneTask {
  readonly #zone = globals.Zone!.current;
  #task: MacroTask | undefined;

  constructor(private readonly timer: Timer) {
    this.schedule();
  }

  /** Calls the timer's callback in the zone. */
  get invoke(): Callback {
    return this.#task!.invoke;
  }

  /** A timeout that is refreshed while or after it runs is a new task. */
  schedule(): void {
    const { kind, delay, callback } = this.timer;
    const isPeriodic = kind === "setInterval";
    if (this.#task && (isPeriodic || this.#task.state === "scheduled")) return;
    const clear = (): void => this.timer.clear();
    this.#task = this.#zone.scheduleMacroTask(
      kind,
      callback,
      { isPeriodic, delay },
      () => {},
      clear,
    );
  }

  cancel(): void {
    const isLive =
      this.#task!.state === "scheduled" ||
      (this.#task!.state === "running" && this.timer.kind === "setInterval");
    if (isLive) this.#zone.cancelTask(this.#task!);
  }
}
