import { hiddenField } from "./hidden-field.js";

/** What is known about the run that an observer recorded, for explaining a failure. */
export interface RunNotes {
  readonly facts: Readonly<{ everDriven: boolean; zeroDelay: number; zeroDelayCount: number }>;
  readonly snapshot: boolean;
  /** Set when `startScheduler` disposed of a stream that still had work due. */
  cutOff?: { readonly disposed: number; readonly due: number };
  /** Set when a synchronous run ended with promise callbacks that it could not run. */
  promisesLeftWaiting?: boolean;
}

/** Kept on the list of messages, so that passing `observer.messages` loses no hint. */
export const runNotes = hiddenField<RunNotes>();

/** Lists of calls in which one returned an observable, whose duration no spy can see. */
export const returnedObservables = new WeakSet<readonly unknown[]>();
