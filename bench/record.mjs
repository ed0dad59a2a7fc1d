// A small test through `record`, beside the same test through `startSchedulerAsync`.
// After a build: node bench/record.mjs
import { debounceTime } from "rxjs";
import { assertMessages, onNext, TestScheduler } from "@tickwise/testing";
import { ms, row, table } from "./tables.mjs";

const [TESTS, ROUNDS] = [2000, 15];

/** The processor milliseconds of so many tests through a method. */
async function timeOf(method) {
  const used = process.cpuUsage();
  for (let count = 0; count < TESTS; count++) {
    const scheduler = new TestScheduler();
    const source = scheduler.createHotObservable(onNext(210, 1), onNext(250, 2), onNext(500, 3));
    const result = await scheduler[method](() => source.pipe(debounceTime(100)));
    assertMessages(result, [onNext(350, 2), onNext(600, 3)]);
  }
  const { user, system } = process.cpuUsage(used);
  return (user + system) / 1000;
}

export async function printRecord() {
  const rounds = [];
  while (rounds.length < ROUNDS)
    rounds.push([await timeOf("record"), await timeOf("startSchedulerAsync")]);
  const median = (read) => rounds.map(read).sort((a, b) => a - b)[ROUNDS >> 1];
  table("Workload", "`record`", "`startSchedulerAsync`", "Ratio");
  row(
    "2,000 whole small tests",
    ms(median(([ours]) => ours)),
    ms(median(([, other]) => other)),
    median(([ours, other]) => ours / other).toFixed(2),
  );
}

if (process.argv[1] === import.meta.filename) await printRecord();
