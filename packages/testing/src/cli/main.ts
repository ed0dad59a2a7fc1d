#!/usr/bin/env node
// The `tickwise` command.
import { readArguments } from "./arguments.js";
import { compare } from "./compare.js";
import { findFlaky } from "./flaky/flaky.js";
import { replay } from "./flaky/replay.js";
import { HELP, versionOfKit } from "./help.js";
import { os, process } from "./node.js";
import { printProblem } from "./output.js";
import { Refusal } from "./refusal.js";
import { Suite } from "./suite.js";

const interrupt = new AbortController();
// The suite has a process group of its own, which a terminal's signals do not reach.
for (const signal of ["SIGINT", "SIGTERM", "SIGHUP"])
  process.on(signal, () => interrupt.abort(signal));
// Whoever reads the output may have left, as `head` does.
for (const output of [process.stdout, process.stderr]) output.on("error", () => {});

process.exitCode = await main().catch((error: unknown) => {
  if (interrupt.signal.aborted) {
    printProblem("Stopped before the end.");
    return 128 + os.constants.signals[interrupt.signal.reason as string]!;
  }
  printProblem(error instanceof Refusal ? error.message : String((error as Error).stack));
  return 2;
});

async function main(): Promise<number> {
  const request = readArguments(process.argv.slice(2));
  if (request.job === "help" || request.job === "version") {
    process.stdout.write(request.job === "help" ? HELP : versionOfKit());
    return 0;
  }
  const suite = new Suite(request.command, interrupt.signal);
  if (request.job === "compare") return compare(suite);
  if (request.job === "replay") return replay(suite, request.replay, request.isReal);
  return findFlaky(suite, request.options);
}
