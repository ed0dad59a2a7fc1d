import { nodeModule } from "@tickwise/scheduler/internal/engine";
import { LOG, ORDERS, type Entry, type Orders } from "./protocol.js";

interface Process {
  readonly pid: number;
  readonly env: Record<string, string | undefined>;
}

interface Files {
  readFileSync(this: void, path: string, encoding: "utf8"): string;
  openSync(this: void, path: string, flags: string): number;
  writeSync(this: void, descriptor: number, text: string): void;
  closeSync(this: void, descriptor: number): void;
}

/** Names the thread that runs tests. Whatever inherits it was started by a test, and is not steered. */
const OWNER = "TICKWISE_RUN_OWNER";

/** Taken now, before a test can stub them. */
const { readFileSync, openSync, writeSync, closeSync } = nodeModule<Files>("fs")!;
const { process } = globalThis as unknown as { process: Process };
const self = `${process.pid}.${nodeModule<{ threadId: number }>("worker_threads")!.threadId}`;

/** This process's line to the `tickwise` command. */
export class Line {
  readonly #log: string;

  private constructor(
    folder: string,
    readonly orders: Orders,
  ) {
    const name = nodeModule<{ randomUUID(): string }>("crypto")!.randomUUID();
    this.#log = `${folder}/${name}${LOG}`;
  }

  /** Gives `undefined` in a process that a test started, or that has outlived its run. */
  static open(): Line | undefined {
    const { TICKWISE_RUN: folder, [OWNER]: owner = self } = process.env;
    if (owner !== self) return undefined;
    try {
      return new Line(folder!, JSON.parse(readFileSync(`${folder}/${ORDERS}`, "utf8")) as Orders);
    } catch {
      return undefined;
    }
  }

  /** Keeps the processes and threads that are started from now on out of the run. */
  claim(): void {
    // Jest's sandbox has a copy of `process`, and children inherit from the real one.
    const real = nodeModule<{ runInThisContext(code: string): Process }>("vm")!;
    for (const { env } of [process, real.runInThisContext("process")]) env[OWNER] = self;
  }

  /** Writes at once, so that nothing is lost if the process dies. */
  tell(entry: Entry): void {
    const descriptor = openSync(this.#log, "a");
    writeSync(descriptor, `${JSON.stringify(entry)}\n`);
    closeSync(descriptor);
  }
}
