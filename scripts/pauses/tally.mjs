// Compares runs with the right outcomes, and counts them.
import { isDeepStrictEqual } from "node:util";

export class Tally {
  #rows = new Map();
  #pausedFor = 0;

  #sum(column) {
    return [...this.#rows.values()].reduce((sum, row) => sum + row[column], 0);
  }

  /** How many pauses landed inside a test. */
  get pauses() {
    return this.#sum("pauses");
  }

  get hasFailures() {
    return this.#sum("differed") + this.#sum("crashed") > 0;
  }

  /** Counts one process, and prints what went wrong in it. */
  add({ name, expected }, { ending, output, tests }) {
    const row = this.#rows.get(name) ?? {
      processes: 0,
      tests: 0,
      pauses: 0,
      differed: 0,
      crashed: 0,
    };
    this.#rows.set(name, row);
    row.processes++;
    for (const [test, right] of expected) {
      const { outcome, pause } = tests.get(test) ?? {};
      row.tests++;
      if (pause) row.pauses++;
      this.#pausedFor += pause ?? 0;
      if (isDeepStrictEqual(outcome, right)) continue;
      row.differed++;
      console.log(`${name} > ${test}, ${pause ? `paused for ${pause} ms` : "not paused"}`);
      console.log(`  expected ${JSON.stringify(right)}`);
      console.log(`  got      ${JSON.stringify(outcome) ?? "no outcome"}`);
    }
    if (ending === 0) return;
    row.crashed++;
    console.log(`${name} ended with ${ending}:\n${output}`);
  }

  print() {
    console.table(
      Object.fromEntries([...this.#rows].map(([name, row]) => [name.slice(0, 44), row])),
    );
    console.log(
      `${this.pauses} pauses landed inside tests, and lasted ${Math.round(this.#pausedFor / 1000)} s in all. ` +
        `Of ${this.#sum("tests")} outcomes, ${this.#sum("differed")} differed. ` +
        `Of ${this.#sum("processes")} processes, ${this.#sum("crashed")} crashed.`,
    );
  }
}
