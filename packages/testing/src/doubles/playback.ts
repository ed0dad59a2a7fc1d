import {
  NOT_QUEUED,
  type Origin,
  type RunLoop,
  type Task,
  type TaskInfo,
} from "@tickwise/scheduler/internal/engine";
import type { Recorded } from "../records/records.js";
import { inWords, type Identity } from "./identity.js";

/** A playback as `explore` sees it. */
export interface Playing {
  readonly source: Identity;
  /** Counts the subscriptions of a cold source from 1. */
  readonly play: number;
  /** Which record is next, and the time stated for it. */
  readonly index: number;
  readonly statedTime: number;
  /** When that record arrives; `undefined` once there is none. */
  readonly due: number | undefined;
  deliverNext(): void;
}

/** How `explore` changes what the outside world does. Without one, records play as stated. */
export interface Variation {
  /** How late the next record arrives. */
  lateness(playing: Playing): number;
  /** Who delivers now: the one whose turn it is, or another that is due at this instant. */
  goesFirst(playing: Playing): Playing;
}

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

/**
 * Plays records from one place in the queue. It goes back in under the order it took at the start,
 * which gives each record the rank it would have if all had been queued then.
 */
export class Playback<T> implements Task, Playing {
  slot = NOT_QUEUED;
  origin: Origin | undefined;
  /** A source's records are free. Whoever starts a playback may put a price on its first. */
  cost = 0;
  index = 0;
  due: number | undefined = undefined;
  private readonly order: number;
  private readonly variation: Variation | undefined;
  /** When each record arrived, kept only if that may differ from its stated time. */
  private readonly arrivals: number[] = [];

  constructor(
    private readonly loop: RunLoop,
    private readonly script: Script<T>,
    { variation, from = 0 }: { variation: Variation | undefined; from?: number },
  ) {
    this.origin = script.origin;
    this.order = loop.nextOrder++;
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
    if (first !== this) this.loop.queueAt(this, this.due!, this.order);
    first.deliverNext();
  }

  deliverNext(): void {
    const record = this.script.records[this.index++]!;
    this.cost = 0;
    this.loop.origins.cause = this.origin;
    // Before delivering, so that a subscriber can cancel the rest and an error cannot lose it.
    this.queueNext();
    this.script.deliver(record);
  }

  cancel(): void {
    this.due = undefined;
    this.loop.queue.remove(this);
  }

  /** The first `count` records at their absolute times. */
  played(count = this.index): Recorded<T>[] {
    const { records, offset } = this.script;
    return records
      .slice(0, count)
      .map((record, index) => ({ ...record, time: this.arrivals[index] ?? offset + record.time }));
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
      due = Math.max(due + this.variation.lateness(this), this.due ?? this.loop.clock);
      this.arrivals[this.index] = due;
    }
    this.due = due;
    this.loop.queueAt(this, due, this.order);
  }
}
