import { type RunLoop } from "@tickwise/scheduler/internal/engine";
import { hiddenField } from "./hidden-field.js";

/** What is known about the run that an observer recorded, for explaining a failure. */
export interface RunNotes {
  readonly loop: RunLoop;
  readonly snapshot: boolean;
  /** Set when `startScheduler` disposed of a stream that still had work due. */
  cutOff?: { readonly disposed: number; readonly due: number };
  /** Set when a synchronous run ended with promise callbacks that it could not run. */
  promisesLeftWaiting?: boolean;
}

/** Kept on the list of messages, so that passing `observer.messages` loses no hint. */
export const runNotes = hiddenField<RunNotes>();
