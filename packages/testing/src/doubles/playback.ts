import {
  NOT_QUEUED,
  type Origin,
  type Engine,
  type Task,
  type TaskInfo,
} from "@tickwise/scheduler/internal/engine";
import type { Recorded } from "../records/records.js";
import { inWords, type Identity } from "./identity.js";
import type { Playing, Variation } from "../variation/variation.js";

/** What to play, and to whom. */
export interface Script<T> {
  readonly source: Identity;
  readonly play: number;
  /** In order of time. */
  readonly records: readonly Recorded<T>[];
  /** Added to each record's time. */
  readonly offset: number;
  readonly origin: Origin | undefined;
  readonly deliver: (record: Recorded<T>) => void;
}

/** Records at absolute times: `offset` later than stated, or when they arrived if that is known. */
export function shifted<T>(records: Recorded<T>[], offset: number, arrivals: number[] = []) {
  return records.map((record, i) => ({ ...record, time: arrivals[i] ?? offset + record.time }));
}

/**
 * Plays records from one place in the queue. It goes back in under the rank it took at the start,
 * which gives each record the place it would have if all had been queued then.
 */
export class Playback<T> implements Task, Playing {
  slot = NOT_QUEUED;
  origin: Origin | undefined;
  /** A source's records are free. Whoever starts a playback may put a price on its first. */
  cost = 0;
  index = 0;
  due: number | undefined = undefined;
  private rank: number | undefined = undefined;
  private readonly variation: Variation | undefined;
  /** When each record arrived, kept only if that may differ from its stated time. */
  private readonly arrivals: number[] = [];

  constructor(
    private readonly engine: Engine,
    private readonly script: Script<T>,
    { variation, from = 0 }: { variation: Variation | undefined; from?: number },
  ) {
    this.origin = script.origin;
    this.variation = variation;
    this.index = from;
    this.queueNext();
  }

  get source(): Identity {
    return this.script.source;
  }

  get play(): number {
    return this.script.play;
  }

  get statedTime(): number {
    return this.script.records[this.index]!.time;
  }

  run(): void {
    const first = this.variation?.goesFirst(this) ?? this;
    if (first !== this) this.engine.queueAt(this, this.due!, this.rank);
    first.deliverNext();
  }

  deliverNext(): void {
    const record = this.script.records[this.index++]!;
    this.cost = 0;
    this.engine.blame(this.origin);
    // Before delivering, so that a subscriber can cancel the rest and an error cannot lose it.
    this.queueNext();
    this.script.deliver(record);
  }

  cancel(): void {
    this.due = undefined;
    this.engine.cancel(this);
  }

  /** The first `count` records at their absolute times. */
  played(count = this.index): Recorded<T>[] {
    return shifted(this.script.records.slice(0, count), this.script.offset, this.arrivals);
  }

  describe(): TaskInfo {
    const { source, records } = this.script;
    if (source.role === "promise") return { kind: "promise", what: inWords(source), owner: "test" };
    const info = {
      kind: "records",
      what: `a record of ${inWords(source)}`,
      owner: "test",
    } as const;
    if (source.role !== "hot source") return info;
    return { ...info, statedUntil: Math.max(this.due ?? 0, records.at(-1)!.time) };
  }

  private queueNext(): void {
    const { records, offset } = this.script;
    if (this.index === records.length) return this.cancel();
    let due = offset + records[this.index]!.time;
    if (this.variation) {
      // A late record holds up those behind it: a source keeps its own order.
      due = Math.max(due + this.variation.lateness(this, due), this.due ?? this.engine.clock);
      this.arrivals[this.index] = due;
    }
    this.due = due;
    this.rank = this.engine.queueAt(this, due, this.rank);
  }
}
