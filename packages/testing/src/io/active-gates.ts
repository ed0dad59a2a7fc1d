import type { IoGate } from "./io-gate.js";
import type { Wait } from "./waits.js";

const gates = new Set<IoGate>();

/** The gates of all clocks that are watching real I/O now. */
export const activeGates: ReadonlySet<IoGate> = gates;

/** Counts a gate among them. Returns a function that ends that. */
export function activate(gate: IoGate): () => void {
  gates.add(gate);
  return () => void gates.delete(gate);
}

/** Has every clock wait for work whose result they may share, as with a module. Returns its end. */
export function addToAll(work: Wait): () => void {
  const all = [...gates];
  for (const io of all) io.add(work, false);
  return () => all.forEach((io) => io.finish(work));
}
