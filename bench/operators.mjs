// Times verifyOperator on every operator of RxJS, shrinking included. After a build: node bench/operators.mjs
import { cpus } from "node:os";
import { verifyOperator } from "@tickwise/testing/verify";
import { operators } from "../examples/operator-laws/rxjs-operators.mjs";
import { ms, row, table } from "./tables.mjs";

const searches = [];
for (const [make, options] of Object.values(operators)) {
  const started = performance.now();
  const error = await verifyOperator(make, { ...options, seed: 1 }).catch((failure) => failure);
  searches.push({ time: performance.now() - started, fails: error !== undefined });
}

console.log(`Node ${process.version} on ${cpus()[0].model}`);
table("verifyOperator", "Operators", "Median ms", "Slowest ms");
for (const [title, group] of [
  ["The first of a process", searches.slice(0, 1)],
  ["Passes", searches.slice(1).filter(({ fails }) => !fails)],
  ["Fails, and shrinks", searches.slice(1).filter(({ fails }) => fails)],
]) {
  const times = group.map(({ time }) => time).sort((a, b) => a - b);
  row(title, times.length, ms(times[times.length >> 1]), ms(times.at(-1)));
}
