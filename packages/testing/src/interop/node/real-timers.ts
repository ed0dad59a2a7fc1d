import { nodeModule } from "@tickwise/scheduler/internal/engine";

const process = nodeModule<{ getActiveResourcesInfo?(): string[] }>("process");

/** Returns a function that says whether a real timer has been set since. Only Node can tell. */
export function watchForRealTimers(): () => boolean {
  const before = countTimers();
  return () => countTimers() > before;
}

function countTimers(): number {
  try {
    return process?.getActiveResourcesInfo?.().filter((type) => type === "Timeout").length ?? 0;
  } catch {
    // Other runtimes have the function, and it throws.
    return 0;
  }
}
