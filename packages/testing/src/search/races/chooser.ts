import { SEED, type Changes } from "../../variation/changes.js";

/** How far one event of a run could be moved. */
export interface Leeway {
  /** The change that moves it. */
  readonly key: string;
  /** When it happens without that change. */
  readonly time: number;
  readonly most: number;
  /** -1 if the change makes it earlier. */
  readonly direction: 1 | -1;
  /** The changes that put it first, and last, at its instant, as far as there are such. */
  readonly places: readonly string[];
}

/** Decides, as a run goes, what the outside world does differently. A choice is an index, or -1 for none. */
export interface Chooser {
  /** How late the record arrives. */
  lateness(record: string): number;
  /** Which of the `a>b` overtakings happens. */
  overtaking(candidates: readonly string[]): number;
  /** How far a timer, or the work or answer of a call, is moved. */
  shift(leeway: Leeway): number;
  /** Which place it takes at its instant. */
  place(candidates: readonly string[]): number;
  /** In which way a call fails. */
  failure(candidates: readonly string[]): number;
  seed(): number;
}

/** Makes exactly the given changes, where the run offers them. */
export function following(changes: Changes): Chooser {
  const amount = (key: string): number => changes.get(key) ?? 0;
  const choose = (candidates: readonly string[]): number =>
    candidates.findIndex((key) => changes.has(key));
  return {
    lateness: amount,
    overtaking: choose,
    shift: ({ key }) => amount(key),
    place: choose,
    failure: choose,
    seed: () => amount(SEED),
  };
}
