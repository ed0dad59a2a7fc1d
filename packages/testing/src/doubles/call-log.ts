import type { Engine } from "@tickwise/scheduler/internal/engine";
import type { SpyCall } from "../records/records.js";
import { spyNotes, withWallStart } from "../records/run-notes.js";

/** The calls of a spy or service, with the notes that checks read beside them. */
export class CallLog<Args extends unknown[]> {
  readonly calls: SpyCall<Args>[] = [];
  private readonly notes = { returnedObservable: false, mostUnsettled: 0 };
  private unsettled = 0;

  constructor(private readonly engine: Engine) {
    spyNotes.set(this.calls, this.notes);
  }

  /** Records a call. Returns a function that records its end. */
  begin(args: Args): () => void {
    const { engine } = this;
    const call = { time: engine.clock, args, end: Infinity };
    this.calls.push(withWallStart(call, engine.facts));
    return () => void (call.end = engine.clock);
  }

  /** Counts a call that ends with a promise. Returns the function to call in place of `finish`. */
  unsettle(finish: () => void): () => void {
    this.notes.mostUnsettled = Math.max(this.notes.mostUnsettled, ++this.unsettled);
    return () => {
      this.unsettled--;
      finish();
    };
  }

  noteObservable(): void {
    this.notes.returnedObservable = true;
  }
}
