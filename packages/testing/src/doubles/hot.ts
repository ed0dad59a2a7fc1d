import type { Subscriber } from "rxjs";
import type { Origin } from "@tickwise/scheduler/internal/engine";
import type { Recorded } from "../records/records.js";
import { Playback } from "./playback.js";
import { LinkedList } from "./linked-list.js";
import { notify, TestSource, type RecordArguments } from "./source.js";
import type { Registry } from "./registry.js";

interface Listener<T> {
  readonly subscriber: Subscriber<T>;
  readonly origin: Origin | undefined;
}

/** A source that plays once, at absolute times, to whoever is subscribed at each. */
export class HotSource<T> extends TestSource<T> {
  private readonly listeners = new LinkedList<Listener<T>>();
  /** A copy to loop over, so that subscribing during a record does not receive that record. */
  private receivers: Listener<T>[] | undefined = undefined;
  private readonly playback: Playback<T>;

  constructor(registry: Registry, args: RecordArguments<T>) {
    super(registry, "hot source", args);
    const { engine, variation } = registry;
    const { records, identity: source } = this;
    const upcoming = records.findIndex((record) => record.time >= engine.clock);
    const deliver = this.broadcast.bind(this);
    const script = { source, play: 1, records, offset: 0, origin: undefined, deliver };
    const from = upcoming < 0 ? records.length : upcoming;
    this.playback = new Playback(engine, script, { variation, from });
  }

  played(): readonly Recorded<T>[] {
    return this.playback.played(Infinity);
  }

  protected connect(subscriber: Subscriber<T>, origin: Origin | undefined): () => void {
    const place = this.listeners.add({ subscriber, origin });
    this.receivers = undefined;
    return () => {
      this.listeners.remove(place);
      this.receivers = undefined;
    };
  }

  private broadcast(record: Recorded<T>): void {
    this.receivers ??= this.listeners.toArray();
    for (const { subscriber, origin } of this.receivers) {
      // Whatever this record sets off, the line that subscribed answers for it.
      this.registry.engine.blame(origin);
      if (!subscriber.closed) notify(subscriber, record);
    }
  }
}
