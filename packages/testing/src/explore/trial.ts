import { formatMs } from "@tickwise/scheduler/internal/helpers";
import type { Playing, Variation } from "@tickwise/testing/internal/search";
import { keyOf, wordsFor, type Changes } from "./changes.js";

/** Decides, as a run goes, what the outside world does differently. */
export interface Chooser {
  /** How late the record arrives. */
  lateness(record: string): number;
  /** Which of the `a>b` overtakings happens, by index, or -1 for none. */
  overtaking(candidates: readonly string[]): number;
}

/** Makes exactly the given changes, where the run offers them. */
export function following(changes: Changes): Chooser {
  return {
    lateness: (record) => changes.get(record) ?? 0,
    overtaking: (candidates) => candidates.findIndex((key) => changes.has(key)),
  };
}

/** One run of a body: applies a chooser's changes to the test's sources, and notes each. */
export class Trial implements Variation {
  /** The changes that took effect. */
  readonly changes = new Map<string, number>();
  private readonly sentences: (() => string)[] = [];
  private readonly playing = new Set<Playing>();

  constructor(private readonly chooser: Chooser) {}

  lateness(playing: Playing): number {
    this.playing.add(playing);
    const late = this.chooser.lateness(keyOf(playing));
    if (late > 0) {
      const record = wordsFor(playing);
      this.note(keyOf(playing), late, () => `${record()} arrives ${formatMs(late)} ms late`);
    }
    return late;
  }

  goesFirst(playing: Playing): Playing {
    for (const other of this.playing) if (other.due === undefined) this.playing.delete(other);
    const rivals = [...this.playing].filter(
      (other) => other !== playing && other.due === playing.due,
    );
    if (rivals.length === 0) return playing;
    const keys = rivals.map((rival) => `${keyOf(rival)}>${keyOf(playing)}`);
    const choice = this.chooser.overtaking(keys);
    if (choice < 0) return playing;

    const [first, second] = [wordsFor(rivals[choice]!), wordsFor(playing)];
    this.note(keys[choice]!, 0, () => `${first()} goes before ${second()}`);
    return rivals[choice]!;
  }

  /** Each change in words. */
  describe(): string[] {
    return this.sentences.map((sentence) => sentence());
  }

  private note(key: string, late: number, sentence: () => string): void {
    this.changes.set(key, late);
    this.sentences.push(sentence);
  }
}
