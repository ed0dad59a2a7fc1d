// Runs one program, follows its journal, and stops and continues its process as planned.
import { once } from "node:events";
import { createInterface } from "node:readline";
import { setImmediate as nextTurn, setTimeout as sleep } from "node:timers/promises";
import { spawnGuarded } from "../spawn-guarded.mjs";

/** A process that says nothing for so long has hung. */
const PATIENCE = 120_000;
/** Time enough to read what a process wrote before it stopped. */
const JOURNAL_LAG = 20;

/**
 * Gives how the process ended, what it printed, and for each test its `outcome`, its real `duration`
 * and the `pause` that landed inside it, if one did.
 *
 * @param plan For some tests, how many milliseconds `after` their beginning a pause comes, and its `length`.
 */
export async function runPaused({ args }, folder, plan = new Map()) {
  const child = spawnGuarded(process.execPath, args, {
    cwd: folder,
    // The system hangs up on a whole process group that loses its shell while a member is stopped.
    detached: true,
    stdio: ["ignore", "pipe", "pipe", "pipe"],
  });
  const hung = setTimeout(() => child.kill("SIGKILL"), PATIENCE);
  const tests = new Map();
  let current;
  let pausing = Promise.resolve();
  let output = "";

  async function pauseInside(test, { after, length }) {
    const wait = test.began + after - performance.now();
    if (wait >= 1) await sleep(wait);
    if (current !== test) return;
    child.kill("SIGSTOP");
    try {
      await sleep(JOURNAL_LAG).then(nextTurn);
      if (current !== test) return;
      await sleep(length - JOURNAL_LAG).then(nextTurn);
      // The test had begun before the stop and has still not ended, so all of the pause lay inside it.
      if (current === test) test.pause = length;
    } finally {
      child.kill("SIGCONT");
    }
  }

  function noteEntry({ began, outcome }) {
    hung.refresh();
    if (began === undefined) {
      Object.assign(current, { outcome, duration: performance.now() - current.began });
      current = undefined;
      return;
    }
    const test = (current = { began: performance.now() });
    tests.set(began, test);
    if (plan.has(began)) pausing = pausing.then(() => pauseInside(test, plan.get(began)));
  }

  createInterface(child.stdio[3]).on("line", (line) => noteEntry(JSON.parse(line)));
  for (const stream of [child.stdout, child.stderr]) stream.on("data", (text) => (output += text));
  const [status, signal] = await once(child, "close");
  clearTimeout(hung);
  current = undefined;
  await pausing;
  return { ending: signal ?? status, output, tests };
}
