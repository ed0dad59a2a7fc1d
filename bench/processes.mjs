// What a user waits for: a process under `auto`, and a whole run of vitest.
// After a build: node bench/processes.mjs
import { execFileSync } from "node:child_process";
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { ms, row, table } from "./tables.mjs";

const here = import.meta.dirname;
const [FILES, TESTS] = [20, 20];
/** Reading extra certificates can double the time that Node takes to start, which would flatter the ratios. */
const env = { ...process.env, NODE_EXTRA_CA_CERTS: undefined };

const PROGRAMS = [
  'require("@tickwise/testing/auto");',
  'require("@sinonjs/fake-timers").install({ toNotFake: ["nextTick", "queueMicrotask"] });',
  "",
];

/** The imports of a test file, and the body of each of its tests. */
const STYLES = {
  tickwise: [
    'import { assertMessages, onNext, TestScheduler } from "@tickwise/testing";',
    `const scheduler = new TestScheduler();
    const source = scheduler.createHotObservable(onNext(210, 1), onNext(250, 2), onNext(500, 3));
    const result = scheduler.startScheduler(() => source.pipe(debounceTime(100)));
    assertMessages(result, [onNext(350, 2), onNext(600, 3)]);`,
  ],
  fakeTimers: [
    "",
    `vi.useFakeTimers({ now: 0 });
    const [source, messages] = [new Subject(), []];
    [210, 250, 500].forEach((time, i) => setTimeout(() => source.next(i + 1), time));
    source.pipe(debounceTime(100)).subscribe((value) => messages.push([Date.now(), value]));
    vi.advanceTimersByTime(1000);
    vi.useRealTimers();
    expect(messages).toEqual([[350, 2], [600, 3]]);`,
  ],
  marbles: [
    'import { TestScheduler } from "rxjs/testing";',
    `new TestScheduler((got, wanted) => expect(got).toEqual(wanted)).run(({ hot, expectObservable }) => {
      expectObservable(hot("210ms a 39ms b 249ms c").pipe(debounceTime(100))).toBe("350ms b 249ms c");
    });`,
  ],
};

/** The wall time of a Node process in each round, for each list of arguments. They take turns, to share any noise. */
function timeRounds(count, variants) {
  return Array.from({ length: count }, () =>
    variants.map((args) => {
      const started = performance.now();
      execFileSync(process.execPath, args, { cwd: here, env, stdio: "pipe" });
      return performance.now() - started;
    }),
  );
}

const median = (rounds, read) => rounds.map(read).sort((a, b) => a - b)[rounds.length >> 1];
const timesOf = (rounds) => rounds[0].map((_, index) => ms(median(rounds, (each) => each[index])));
const ratioTo = (rounds, index) => median(rounds, (each) => each[0] / each[index]).toFixed(2);

/** Writes a suite, and gives the arguments that run it. */
function suiteOf(folder, [imports, body]) {
  const text = `import { debounceTime, Subject } from "rxjs";
    import { expect, test, vi } from "vitest";
    ${imports}
    for (let count = 0; count < ${TESTS}; count++) test("test " + count, () => { ${body} });`;
  mkdirSync(folder);
  for (let file = 0; file < FILES; file++) writeFileSync(join(folder, `${file}.test.mjs`), text);
  // Here the kit is a link to a folder. In a user's project it is a dependency, which vitest leaves to Node.
  const config = "export default { test: { server: { deps: { external: [/dist.cjs/] } } } };";
  writeFileSync(join(folder, "vitest.config.mjs"), config);
  return [join(here, "../node_modules/vitest/vitest.mjs"), "run", "--root", folder];
}

export function printProcesses() {
  const starts = timeRounds(
    41,
    PROGRAMS.map((code) => ["-e", code]),
  );
  table("Workload", "`auto`", "fake-timers", "Node alone", "Ratio to fake-timers");
  row("a process that installs the clock, and ends", ...timesOf(starts), ratioTo(starts, 1));

  const folder = mkdtempSync(join(here, ".suites-"));
  try {
    const suites = Object.entries(STYLES).map(([name, style]) =>
      suiteOf(join(folder, name), style),
    );
    const runs = timeRounds(15, suites);
    table("Workload", "tickwise", "`vi.useFakeTimers`", "RxJS's marbles", "Ratios to those");
    const ratios = `${ratioTo(runs, 1)} and ${ratioTo(runs, 2)}`;
    row(`\`vitest run\`: ${FILES} files of ${TESTS} small stream tests`, ...timesOf(runs), ratios);
  } finally {
    rmSync(folder, { recursive: true });
  }
}

if (process.argv[1] === import.meta.filename) printProcesses();
