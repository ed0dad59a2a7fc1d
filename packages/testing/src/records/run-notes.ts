import { hiddenField } from "./hidden-field.js";

/** What is known about the run that an observer recorded, for explaining a failure. */
export interface RunNotes {
  readonly facts: Readonly<{
    everDriven: boolean;
    zeroDelay: number;
    zeroDelayCount: number;
    unstarted: string | undefined;
    wallStart: number;
  }>;
  /** What the clock stopped waiting for. */
  readonly guesses: {
    readonly all: readonly { readonly guess: string; subject(): string; readonly waited: number }[];
    after(message: string): string;
  };
  readonly snapshot: boolean;
  /** Whether its own `startScheduler` is driving now, and whether anything was recorded at another time. */
  isInSyncRun: boolean;
  heardOutsideRun: boolean;
  /** Set when a run ended while its stream still had work due. */
  cutOff?: CutOff;
  /** Of `startScheduler`: its subscription. */
  start?: Start;
  /** Of a `record` with no stated time, on a clock that had moved: its subscription. */
  late?: Start;
  /** Of a probe: whether it has yet to be put in a pipe. */
  isUnused?: boolean;
  /** Set when a stream that stayed open had queued nothing, and subscribed to no test source. */
  leftClockUnused?: boolean;
  /** Of `record`: set if its caller went on to set a real timer, as by pushing a value into a subject. */
  callerSetRealTimer?: boolean;
  /** Of an observer that is driven by hand: whether a real timer has been set since it was made. */
  hasRealTimer?(): boolean;
  /** Set when a synchronous run ended with promise callbacks that it could not run. */
  promisesLeftWaiting?: boolean;
}

/** When a stream was subscribed to, and the hot sources that had given records by then. */
export interface Start {
  readonly subscribed: number;
  earlySources(): EarlySource[];
}

/** A hot source that began before it was subscribed to. */
export interface EarlySource {
  readonly name: string;
  /** Whether all its values came before. */
  readonly isSpent: boolean;
}

/** The end of a run: at a time that was `stated` or is the `default`, or with only `background` work left. */
export interface CutOff {
  readonly disposed: number;
  readonly due: number;
  readonly reason: "stated" | "default" | "background";
}

/** Kept on the list of messages, so that passing `observer.messages` loses no hint. */
export const runNotes = hiddenField<RunNotes>();

/** What a spy saw that the times of its calls do not show. */
export interface SpyNotes {
  /** Whether a call returned an observable, whose duration no spy can see. */
  returnedObservable: boolean;
  /** The most promises of its calls that were unsettled at once, however briefly. */
  mostUnsettled: number;
}

/** Kept on the list of calls. */
export const spyNotes = hiddenField<SpyNotes>();

/** The wall clock at time 0, on each call and value, so that a filtered list still knows it. */
export const wallStarts = hiddenField<number>();

/** Returns the call or record, with its wall start noted unless that is 0. */
export function withWallStart<const T extends object>(event: T, run: { wallStart: number }): T {
  if (run.wallStart !== 0) wallStarts.set(event, run.wallStart);
  return event;
}
