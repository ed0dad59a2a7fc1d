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
  /** Set when `startScheduler` disposed of a stream that still had work due. */
  cutOff?: { readonly disposed: number; readonly due: number };
  /** Set when a synchronous run ended with promise callbacks that it could not run. */
  promisesLeftWaiting?: boolean;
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
