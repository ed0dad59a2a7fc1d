import type { Subscriber } from "rxjs";
import type { Origin } from "@tickwise/scheduler/internal/engine";
import { inTimeOrder } from "../records/read.js";
import type { Recorded } from "../records/records.js";
import { Playback, shifted } from "./playback.js";
import { notify, TestSource, type RecordArguments } from "./source.js";
import type { Registry } from "./registry.js";

/** About as many records as play in a second. */
const REPLAYED_RECORDS_LIMIT = 10_000_000;

/** A source that plays from the start for each subscription, at times that count from it. */
export class ColdSource<T> extends TestSource<T> {
  /** For each subscription, its playback or, once that is over, only how many records it played. */
  private readonly plays: (Playback<T> | number)[] = [];

  constructor(registry: Registry, args: RecordArguments<T>) {
    super(registry, "cold source", args);
  }

  played(): readonly Recorded<T>[] {
    if (this.plays.length === 0) return this.records;
    const played = this.plays.flatMap((play, index) =>
      typeof play === "number"
        ? shifted(this.records.slice(0, play), this.subscriptions[index]!.subscribed)
        : play.played(),
    );
    return inTimeOrder(played);
  }

  protected connect(subscriber: Subscriber<T>, origin: Origin | undefined): () => void {
    const { engine, variation } = this.registry;
    const { records, identity: source } = this;
    const play = this.plays.length + 1;
    const deliver = (record: Recorded<T>): void => notify(subscriber, record);
    const script = { source, play, records, offset: engine.clock, origin, deliver };
    const playback = new Playback(engine, script, { variation });
    this.plays.push(playback);
    // Records are free, but subscribing again is not: an endless repeat() has to meet the limit,
    // and about as soon for a long source as for a short one.
    const share = records.length / REPLAYED_RECORDS_LIMIT;
    playback.cost = play === 1 ? 0 : 1 + share * Math.min(engine.facts.maxActions, 1_000_000);
    return () => {
      playback.cancel();
      // Late records have times of their own, which only the playback knows.
      if (!variation) this.plays[play - 1] = playback.index;
    };
  }
}
