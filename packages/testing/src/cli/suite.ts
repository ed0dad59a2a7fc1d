import { realNow, startRealTimer } from "@tickwise/scheduler/internal/engine";
import { LOG, ORDERS, PROTOCOL, type Orders } from "../runners/steering/protocol.js";
import { launch } from "./launch.js";
import { readLogs, type Logs } from "./logs.js";
import { fs, os, path, process } from "./node.js";
import { printProblem } from "./output.js";
import { Refusal } from "./refusal.js";
import { headingOf } from "./text.js";

/** What differs from one run to the next. */
export type RunOrders = Omit<Orders, "protocol" | "root">;

/** One run of the test command. */
export interface Run extends Logs {
  readonly exitCode: number;
  /** In real milliseconds. */
  readonly duration: number;
  /** Whether it was ended at its limit. */
  readonly wasCut: boolean;
  /** What it printed, unless that was shown. */
  readonly printed: string;
}

/** How to run it. */
export interface RunOptions {
  /** The real milliseconds after which it is ended. */
  readonly limit?: number;
  readonly showsOutput?: boolean;
}

/** The user's test command. */
export class Suite {
  /** @param interrupt Ends a run, which then throws the signal's reason. */
  constructor(
    readonly command: readonly string[],
    private readonly interrupt: AbortSignal,
  ) {}

  /** Runs it once, in new processes. */
  async run(orders: RunOrders, { limit = Infinity, showsOutput }: RunOptions = {}): Promise<Run> {
    this.interrupt.throwIfAborted();
    const folder = fs.mkdtempSync(path.join(os.tmpdir(), "tickwise-run-"));
    const read = (name: string): string => fs.readFileSync(path.join(folder, name), "utf8");
    const output = fs.openSync(path.join(folder, "output"), "w");
    const cut = new AbortController();
    const cancelCut = startRealTimer(() => cut.abort(), Math.max(1, limit));
    try {
      const all: Orders = { ...orders, protocol: PROTOCOL, root: process.cwd() };
      fs.writeFileSync(path.join(folder, ORDERS), JSON.stringify(all));
      const started = realNow();
      const exitCode = await launch(this.command, {
        env: environmentFor(folder, orders),
        output: showsOutput ? "inherit" : output,
        signal: AbortSignal.any([this.interrupt, cut.signal]),
      });
      const duration = realNow() - started;
      const names = fs.readdirSync(folder).filter((name) => name.endsWith(LOG));
      const logs = readLogs(names.map(read));
      // No limit of the command's own ends a test that hangs, so the user must learn which one it is.
      if (this.interrupt.aborted || cut.signal.aborted)
        for (const test of logs.unfinished.values())
          printProblem(`The run was ended during ${headingOf(test)}.`);
      this.interrupt.throwIfAborted();
      if (logs.refusal) throw new Refusal(logs.refusal);
      return { ...logs, exitCode, duration, wasCut: cut.signal.aborted, printed: read("output") };
    } finally {
      cancelCut();
      fs.closeSync(output);
      fs.rmSync(folder, { recursive: true, force: true, maxRetries: 3 });
    }
  }
}

function environmentFor(folder: string, { time }: RunOrders): Record<string, string | undefined> {
  const { env } = process;
  return {
    ...env,
    TICKWISE_RUN: folder,
    // The command may itself be run by a test.
    TICKWISE_RUN_OWNER: undefined,
    NODE_TEST_CONTEXT: undefined,
    // Also for the children of tests, which are not steered.
    TICKWISE: time === "real" ? `${env.TICKWISE ?? ""} off` : env.TICKWISE,
    // vitest would add each of these runs, with its failures, to the summary of the job.
    GITHUB_STEP_SUMMARY: undefined,
  };
}
