import type { Entry, Outcome, TestName } from "../runners/steering/protocol.js";

/** How a test went, over all its attempts. */
export interface Result extends Outcome {
  /** Tests with the same number ran in one process or sandbox. */
  readonly process: number;
  readonly wasRetried: boolean;
}

/** What the processes of one run have told. */
export interface Logs {
  /** Whether any of them loaded `auto`. */
  readonly isLoaded: boolean;
  readonly refusal: string | undefined;
  /** By id, and for each process in the order of ending. Skipped tests are left out. */
  readonly results: ReadonlyMap<string, Result>;
  /** The tests that began, and whose process ended before they did. */
  readonly unfinished: ReadonlyMap<string, TestName>;
}

/** Reads the log of each process. */
export function readLogs(texts: readonly string[]): Logs {
  const results = new Map<string, Result>();
  const unfinished = new Map<string, TestName>();
  let refusal: string | undefined;
  texts.forEach((text, process) => {
    const own = new Map<string, Result>();
    // A process that was killed may have left half a line.
    for (const line of text.split("\n").slice(0, -1)) {
      const entry = JSON.parse(line) as Entry;
      if (entry.type === "refused") refusal = entry.reason;
      if (entry.type === "began") unfinished.set(entry.id, entry);
      if (entry.type !== "ended") continue;
      unfinished.delete(entry.id);
      if (entry.verdict === "skipped") continue;
      // A retry has the last word.
      const before = own.get(entry.id);
      const wasRetried = before?.verdict === "failed";
      own.set(entry.id, { ...entry, process, wasRetried, place: entry.place ?? before?.place });
    }
    // A file may run once in each of several projects, and must pass in all.
    for (const [id, result] of own)
      if (results.get(id)?.verdict !== "failed") results.set(id, result);
  });
  return { isLoaded: texts.length > 0, refusal, results, unfinished };
}
