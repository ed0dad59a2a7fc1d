import { formatValue } from "@tickwise/scheduler/internal/helpers";
import type { Environment } from "../../environment.js";
import type { OpenTest, TestListener, TestStart, Verdict } from "../../interop/test-events.js";
import { describeNotes, type Note } from "../../liveness/notes.js";
import type { Call } from "../../variation/delayed-test.js";
import { digestOf, relativeTo } from "../../variation/sites.js";
import type { Timing } from "../../variation/timings.js";
import { openHandles, releaseHandles, releaseTimers } from "./leftovers.js";
import type { Line } from "./line.js";
import type { Place, TestName } from "./protocol.js";
import { SteeredTest } from "./steered-test.js";

const LONGEST_MESSAGE = 2000;

/** The tests of one process or sandbox: gives each its plan, and tells the command how it went. */
export class SteeredTests implements TestListener {
  /** Set on virtual time. */
  environment: Environment | undefined;
  /** Set under a search or a replay. */
  timing: Timing | undefined;
  /** The innermost test that is running. */
  current: SteeredTest | undefined;
  readonly #open: SteeredTest[] = [];
  readonly #names = new WeakMap<object, TestName>();
  readonly #namesakes = new Map<string, number>();
  /** The ids of the tests in which a delay was made. */
  readonly #delayed = new Set<string>();
  readonly #wanted: Map<string, string> | undefined;
  readonly #firstHandles = openHandles();

  constructor(private readonly line: Line) {
    const { wanted } = line.orders;
    this.#wanted = wanted && new Map(Object.entries(wanted));
  }

  claim(): void {
    this.line.claim();
  }

  refuse(reason: string): void {
    this.line.tell({ type: "refused", reason });
  }

  maySkip(files?: readonly string[]): boolean {
    if (!this.#wanted) return false;
    const own = files?.map((file) => relativeTo(this.line.orders.root, file));
    if ([...this.#wanted.values()].some((file) => own?.includes(file) ?? true)) return false;
    // One of the skipped tests may be the one that closes a server.
    releaseHandles(this.#firstHandles);
    releaseTimers(this.environment?.host.engine);
    return true;
  }

  begin(start: TestStart): OpenTest {
    const isRetry = this.#names.has(start.key);
    const name = this.#nameOf(start);
    const { plans, seed = 0 } = this.line.orders;
    const { timing } = this;
    // One delay is one accident, which a retry does not meet again.
    const plan = plans?.[name.id] && { ...plans[name.id]!, ...(isRetry && { delays: [] }) };
    const ownSeed = parseInt(digestOf(`${seed} ${name.id}`, 8), 16);
    const before = {
      notes: new Map(this.environment?.notes.all.map((note) => [note, note.to])),
      handles: plans && openHandles(),
    };
    const test = new SteeredTest(
      start.parent,
      timing && { timing, plan, seed: ownSeed },
      (verdict, error) => this.#end(test, start, { verdict, error }, before),
    );
    const others = this.#open.filter((other) => !liesIn(test, other));
    if (start.isConcurrent || others.length > 0)
      for (const each of [test, ...others]) each.note("concurrent");
    this.line.tell({ type: "began", ...name });
    this.#open.push(test);
    return (this.current = test);
  }

  #nameOf({ key, file: path, titles }: TestStart): TestName {
    const known = this.#names.get(key);
    if (known) return known;
    const file = relativeTo(this.line.orders.root, path);
    const text = JSON.stringify([file, ...titles]);
    const number = (this.#namesakes.get(text) ?? 0) + 1;
    this.#namesakes.set(text, number);
    const name = { id: digestOf(`${text}${number}`, 12), file, titles };
    this.#names.set(key, name);
    return name;
  }

  #end(
    test: SteeredTest,
    start: TestStart,
    { verdict, error }: { verdict: Verdict; error: unknown },
    before: { notes: Map<Note, number>; handles: Set<unknown> | undefined },
  ): void {
    this.#open.splice(this.#open.indexOf(test), 1);
    this.current = undefined;
    const name = this.#nameOf(start);
    const { run, timeouts } = test;
    if (run?.made) this.#delayed.add(name.id);
    const isOuterDelayed = this.#open.some((other) => other.run?.made);
    if (verdict !== "failed" || !start.mayRetry?.()) this.#wanted?.delete(name.id);
    if (run && verdict === "failed" && (this.#delayed.size > 0 || timeouts?.hasFired)) {
      run.isAbandoned = true;
      releaseHandles(before.handles!);
    }
    const notes = this.environment?.notes.all.filter((note) => before.notes.get(note) !== note.to);
    this.line.tell({
      type: "ended",
      ...name,
      verdict,
      message: verdict === "failed" ? messageOf(error) : undefined,
      points: run?.points ?? [],
      obstacles: [...test.obstacles],
      place: run?.made && placeOf(run.made, this.line.orders.root, name.file),
      isDisturbed: isOuterDelayed || this.#delayed.size > Number(this.#delayed.has(name.id)),
      allowance: timeouts?.needed ?? 0,
      timedOut: timeouts?.hasFired ?? false,
      notes: notes?.length ? describeNotes(notes) : undefined,
    });
    this.current = this.#open.at(-1);
  }
}

function liesIn({ parent }: SteeredTest, other: SteeredTest): boolean {
  return parent === other || (parent instanceof SteeredTest && liesIn(parent, other));
}

function messageOf(error: unknown): string {
  const { message = error } = Object(error) as { message?: unknown };
  return (typeof message === "string" ? message : formatValue(message)).slice(0, LONGEST_MESSAGE);
}

/** It reads the stack through the runner's source maps. */
function placeOf({ what, origin }: Call, root: string, file: string): Place {
  const lines = (origin?.places ?? []).map((place) => relativeTo(root, place.replace(/:\d+$/, "")));
  const isOwn = (line: string): boolean => !line.includes("node_modules/");
  // Node's file streams leave no frame of the code's.
  const [site = file, ...callers] = lines;
  const from = callers.find((line) => line.startsWith(`${file}:`) && line !== site);
  return { what, site, from: from ?? (isOwn(site) ? undefined : callers.find(isOwn)) };
}
