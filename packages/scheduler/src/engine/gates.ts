/**
 * Gates are asked in this order, and the first that is not open decides. So a gate that is asked knows
 * that all before it are open: `stamps` that real work has ended, and `instant` that nothing more
 * will happen at the present time.
 */
const ORDER = ["io", "hold", "stamps", "runner", "instant"] as const;

/** A gate that is `shut` waits for something that may not come. One that is `timed` opens by itself. */
export type GateState = "open" | "shut" | "timed";

/** Something that can keep the clock from moving. Work that is due now still runs. */
export interface Gate {
  /** Synchronous drives heed only a `hold`. They cannot wait, so they fail if it is shut. */
  readonly kind: (typeof ORDER)[number];
  /** What a stall report tells the user to try. */
  readonly advice?: string;
  /** Asked before the clock moves by `step`: `Infinity` if nothing is queued, 0 before a drive ends. */
  stateFor(step: number): GateState;
  /** A drive has stalled: what it waits for now must not keep later drives waiting. */
  giveUp?(): void;
  /** What it is waiting for, a line each. */
  describe?(): string[];
  /** What is open but lets the clock move, a line each. A body that stalls may be waiting for it. */
  describeIdle?(): string[];
}

/** What a gate can tell the engine. */
export interface GateHandle {
  /** Has a waiting drive ask again. With `progress`, the stall timeout starts over. */
  wake(progress: boolean): void;
  remove(this: void): void;
}

/** The gates of one clock. */
export class Gates {
  /** In the order of asking. It is replaced and never changed, since a gate may remove itself when asked. */
  all: readonly Gate[] = [];

  get holds(): Gate[] {
    return this.all.filter(({ kind }) => kind === "hold");
  }

  add(gate: Gate, wake: GateHandle["wake"]): GateHandle {
    const place = ORDER.indexOf(gate.kind);
    const later = this.all.findIndex(({ kind }) => ORDER.indexOf(kind) > place);
    const index = later < 0 ? this.all.length : later;
    this.all = [...this.all.slice(0, index), gate, ...this.all.slice(index)];
    const remove = (): void => {
      if (!this.all.includes(gate)) return;
      this.all = this.all.filter((other) => other !== gate);
      wake(true);
    };
    return { wake, remove };
  }

  /** What the first gate that is not open says of a step. */
  stateFor(step: number, canWait: boolean): GateState {
    for (const gate of this.all) {
      const state = canWait || gate.kind === "hold" ? gate.stateFor(step) : "open";
      if (state !== "open") return state;
    }
    return "open";
  }

  /** Whether the clock may move while real work is open. Only the gates that guard its reading are asked. */
  allowDrift(step: number): boolean {
    const guards = this.all.filter(({ kind }) => kind === "hold" || kind === "stamps");
    return guards.every((gate) => gate.stateFor(step) === "open");
  }
}
