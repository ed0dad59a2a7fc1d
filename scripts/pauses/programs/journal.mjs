// Tells the check when a test begins and ends. A synchronous write is nothing that a clock waits for,
// and the check has it even if the process is stopped in the next instant.
import { writeSync } from "node:fs";

const write = (entry) => writeSync(3, `${JSON.stringify(entry)}\n`);

export function begin(name) {
  write({ began: name });
}

export function end(name, outcome) {
  write({ ended: name, outcome });
}
