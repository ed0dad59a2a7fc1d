import { hiddenField } from "./hidden-field.js";
import type { RunNotes } from "./run-notes.js";

/**
 * When a stream in a synchronous run waited for a promise that had settled: by the notes of that
 * run, and by the facts of its scheduler. It is seldom set, so a `WeakMap` costs nothing.
 */
export const missedPromises = new WeakMap<RunNotes | RunNotes["facts"], number>();

/** The facts of a test source's scheduler, kept on its list of subscriptions. */
export const sourceFacts = hiddenField<RunNotes["facts"]>();

/** Set on each hot and cold source, whose `messages` are what the test wrote. */
export const scripts = hiddenField<true>();

/** By the facts of a scheduler: names a source of another one that its code waits for in vain, if there is one. */
export const foreignSources = new WeakMap<RunNotes["facts"], () => string | undefined>();

/** By the facts of a scheduler that has a probe: draws its timeline. */
export const probedRuns = new WeakMap<RunNotes["facts"], () => string>();
