import { onTestFinished, vi } from "vitest";

/** Replaces a method for the rest of the test. */
export function imitate(target, name, imitation = () => {}) {
  const spy = vi.spyOn(target, name).mockImplementation(imitation);
  onTestFinished(() => spy.mockRestore());
  return spy;
}

/** Sets globals for the rest of the test. */
export function withGlobals(globals) {
  for (const [name, value] of Object.entries(globals)) vi.stubGlobal(name, value);
  onTestFinished(() => void vi.unstubAllGlobals());
  return globals;
}
