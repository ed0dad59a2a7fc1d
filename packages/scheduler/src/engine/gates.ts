import type { Gate, GateHandle } from "./engine.js";

/** The gates of one clock, in the order in which they are asked. */
export class Gates extends Set<Gate> {
  handleFor(gate: Gate, wake: GateHandle["wake"]): GateHandle {
    this.add(gate);
    const remove = (): void => {
      if (this.delete(gate)) wake(true);
    };
    return { wake, remove };
  }

  /** What the first shut gate says of a step. A drive that cannot wait heeds only the strict ones. */
  shutFor(step: number, canWait: boolean): number | undefined {
    for (const gate of this) {
      const wait = canWait || gate.strict ? gate.shutFor(step) : undefined;
      if (wait !== undefined) return wait;
    }
    return undefined;
  }
}
