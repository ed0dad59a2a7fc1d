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

/** What `load` imports, from a new copy of the kit that finds none of Node's modules, as in a browser. */
export async function loadWithoutNode(load) {
  const builtIns = imitate(process, "getBuiltinModule");
  vi.resetModules();
  return load().finally(() => builtIns.mockRestore());
}
