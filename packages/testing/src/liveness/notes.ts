import { bulletList, formatMs, isError } from "@tickwise/scheduler/internal/helpers";
import { defineLikeBuiltIn } from "../patching/like-built-in.js";
import { isOn } from "./switches.js";

/**
 * Why the clock went on without something: a question stayed `unanswered`, or its answer `unfinished`, more might have followed
 * what was `answered`, presumed work stayed `unseen`, a loop seemed `endless`, it `jumped` between
 * two exchanges with another process, a row of such exchanges `postponed` a timer, or an element
 * `repeated` its changes too often for each to get a real frame.
 */
export type Guess =
  | "unanswered"
  | "unfinished"
  | "answered"
  | "unseen"
  | "endless"
  | "jumped"
  | "postponed"
  | "repeated";

/** A guess about one thing, and the stretch of virtual time that rests on it. */
export interface Note {
  readonly guess: Guess;
  /** The thing in words, with its place. Reading a stack is slow, so it is a function. */
  readonly subject: () => string;
  /** The real milliseconds that the clock waited before it guessed. */
  readonly waited: number;
  readonly from: number;
  to: number;
}

/** The latest notes tell the most about a failure. */
const MOST_KEPT = 5;

/** The guesses of one clock. */
export class Notes {
  #byKey: Map<string, Note> | undefined;

  get all(): Note[] {
    return [...(this.#byKey?.values() ?? [])];
  }

  has(guess: Guess): boolean {
    return this.all.some((note) => note.guess === guess);
  }

  /** Adds a note. One with the same guess about a thing of the same `name` is made longer instead. */
  add(name: string, note: Note): void {
    const notes = (this.#byKey ??= new Map());
    const key = `${note.guess} ${name}`;
    const known = notes.get(key);
    if (known) known.to = note.to;
    else if (isOn("trace"))
      console.warn(`tickwise: The clock stopped waiting for ${inWords(note)}`);
    // The map keeps them in the order of their last use.
    notes.delete(key);
    notes.set(key, known ?? note);
    if (notes.size > MOST_KEPT) notes.delete(notes.keys().next().value!);
  }

  /** The notes as a paragraph, if there are any. */
  describe(): string | undefined {
    return this.#byKey && describeNotes(this.all);
  }

  /** `message`, followed by the notes that it does not have yet. */
  after(message: string): string {
    const untold = this.all.filter((note) => !message.includes(beginningOf(note)));
    return untold.length === 0 ? message : `${message}\n\n${describeNotes(untold)}`;
  }

  /** The same error, with the notes at the end of its message. */
  addTo<E>(error: E): E {
    if (!this.#byKey || !isError(error)) return error;
    const { message, stack } = error;
    const told = this.after(String(message));
    if (told === String(message)) return error;
    // Defined, because a DOMException's message has no setter. Some runners print only the stack.
    defineLikeBuiltIn(error, "message", told);
    if (message)
      defineLikeBuiltIn(
        error,
        "stack",
        stack?.replace(message, () => told),
      );
    return error;
  }
}

/** Notes as a paragraph of a failure or a warning. */
export function describeNotes(notes: readonly Note[]): string {
  // That more might have followed an answer is the least likely cause, so it comes last.
  const weight = ({ guess }: Note): number => Number(guess === "answered");
  const ordered = [...notes].sort((a, b) => weight(a) - weight(b));
  return `The clock stopped waiting for:\n${bulletList(ordered, inWords)}`;
}

/** A note up to the end of its stretch, which may still grow. */
function beginningOf({ guess, subject, waited, from }: Note): string {
  const [real, start] = [`${formatMs(waited)} ms of real time`, `from ${formatMs(from)}`];
  const reasons: Record<Guess, string> = {
    unanswered: `which was silent for ${real}, so the clock went on ${start}`,
    unfinished: `which had not finished its answer after ${real}, so the clock went on ${start}`,
    answered: `which had answered and then was silent for ${real}, so the clock went on ${start}`,
    unseen: `which showed no sign of work for ${real}, so the clock went on ${start}`,
    endless: `in a loop that had gone on for ${real}, so the clock kept real pace ${start}`,
    jumped: `between two exchanges with it, so the clock jumped ${start}`,
    postponed: `which was overdue after ${real} spent on another process's answers, while the clock stayed at ${formatMs(from)}`,
    repeated: `which kept changing, so the clock went on ${start}`,
  };
  return `${subject()}, ${reasons[guess]}`;
}

const ENDINGS: Record<Guess, string> = {
  unanswered: " without it. If it is just slow, raise ioTimeout.",
  unfinished: " without it. If it is just slow, raise ioTimeout.",
  answered: " without it. If more was coming, raise ioLinger.",
  unseen: " without it. If it is just slow, wrap it in scheduler.hold(promise), or raise ioLinger.",
  endless: ". If the loop ends by itself, raise stallTimeout.",
  jumped:
    " while hardly any time passed there. If it keeps time of its own, as for a key's expiry, " +
    "wrap that part of the test in atRealPace.",
  postponed: ". If the time that they take matters, wrap them in atRealPace.",
  repeated: " without them. If their events matter, wrap that part of the test in atRealPace.",
};

function inWords(note: Note): string {
  const end = note.guess === "postponed" ? "" : ` to ${formatMs(note.to)}`;
  return `${beginningOf(note)}${end}${ENDINGS[note.guess]}`;
}
