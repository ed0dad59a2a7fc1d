// RxJS 7's marble syntax, as its `TestScheduler.run` reads it.
import {
  checkNumber,
  checkOptions,
  escapeInvisible,
  formatValue,
  mustBe,
  numbers,
} from "@tickwise/scheduler/internal/helpers";
import {
  onCompleted,
  onError,
  onNext,
  subscribe,
  type Recorded,
  type SubscriptionLog,
} from "./records.js";

/** Options of {@link fromMarbles}. */
export interface MarbleOptions {
  /** The error that `#` stands for. Default: the text `"error"`, as in RxJS. */
  error?: unknown;
  /**
   * The milliseconds that one character takes. Pass 10 for diagrams from jasmine-marbles.
   * Default: 1.
   */
  frame?: number;
}

/** A character that is neither a dash, a space, a bracket nor part of a duration. */
interface Marble {
  readonly character: string;
  /** When it happens, which in a group is when that begins. */
  readonly time: number;
  /** How far the diagram has come where it stands. */
  readonly position: number;
  refuse(this: void, reason: string): never;
}

/** The values of a diagram whose characters stand for themselves. One with no such character fits any stream. */
type ValueOf<Text extends string> = Text extends ""
  ? never
  : Text extends `${"-" | "|" | "#" | "^" | "(" | ")" | " "}${infer Rest}`
    ? ValueOf<Rest>
    : Text extends `${number}ms ${infer Rest}`
      ? ValueOf<Rest>
      : Text extends `${number}${"s" | "m"} ${infer Rest}`
        ? ValueOf<Rest>
        : string;

const DURATION = /^(\d+(?:\.\d+)?)(ms|s|m) /;
const UNITS: Record<string, number> = { ms: 1, s: 1000, m: 60_000 };

/**
 * Reads a marble diagram into records. `^` is time 0, and what comes before it is dropped.
 *
 * @param values What each character stands for. Without it, a character stands for itself.
 * @example
 * fromMarbles("-a 98ms (b|)", { a: 1, b: 2 }); // onNext(1, 1), onNext(100, 2), onCompleted(100)
 */
export function fromMarbles<Text extends string>(
  text: Text,
  values?: undefined,
  options?: MarbleOptions,
): Recorded<ValueOf<Text>>[];
export function fromMarbles<T>(
  text: string,
  values: Readonly<Record<string, T>> | readonly T[] | undefined,
  options?: MarbleOptions,
): Recorded<T>[];
export function fromMarbles<T>(
  text: string,
  values?: Readonly<Record<string, T>> | readonly T[],
  options: MarbleOptions = {},
): Recorded<T>[] {
  checkOptions(options, ["error", "frame"]);
  if (values !== undefined && typeof values !== "object")
    throw new TypeError(mustBe("values", "an object with a field for each character", values));
  const { error = "error" } = options;
  const marbles = readMarbles(text, options);
  marbles
    .find(({ character }) => character === "!")
    ?.refuse("Only a subscription has a !. Read that with subscriptionFromMarbles.");
  const zero = onlyOne(marbles, "^")?.position ?? 0;

  return marbles.flatMap(({ character, time, refuse }): Recorded<T> | [] => {
    if (character === "^" || time < zero) return [];
    if (character === "|") return onCompleted(time - zero);
    if (character === "#") return onError(time - zero, error);
    if (!values) return onNext(time - zero, character as T);
    if (character in values) return onNext(time - zero, Reflect.get(values, character) as T);
    const advice = /\d/.test(character) ? " A duration needs a space on each side." : "";
    return refuse(`values has no field ${formatValue(character)}.${advice}`);
  });
}

/**
 * Reads the marble diagram of a subscription. With no `^`, it begins at 0.
 *
 * @example
 * subscriptionFromMarbles("--^ 97ms !"); // subscribe(2, 100)
 */
export function subscriptionFromMarbles(
  text: string,
  options: Pick<MarbleOptions, "frame"> = {},
): SubscriptionLog {
  checkOptions(options, ["frame"]);
  const marbles = readMarbles(text, options);
  marbles
    .find(({ character }) => !"^!".includes(character))
    ?.refuse("A subscription has only ^ and !, and durations with a space on each side.");
  const [start, end] = [onlyOne(marbles, "^"), onlyOne(marbles, "!")];
  if (!start && !end) {
    const refusal = mustBe("text", "a diagram with a ^ or a !", text);
    throw new SyntaxError(
      `${refusal} For a source that is never subscribed, expect an empty list.`,
    );
  }
  if (start && end && end.time < start.time) end.refuse("The ! comes before the ^.");
  return subscribe(start?.time ?? 0, end?.time);
}

function onlyOne(marbles: readonly Marble[], marker: string): Marble | undefined {
  const [first, second] = marbles.filter(({ character }) => character === marker);
  second?.refuse(`There can be only one ${marker}.`);
  return first;
}

function readMarbles(text: string, { frame = 1 }: MarbleOptions): Marble[] {
  if (typeof text !== "string") throw new TypeError(mustBe("text", "a marble diagram", text));
  checkNumber("frame", frame, numbers.positive);
  const marbles: Marble[] = [];
  let group: Marble | undefined;
  // Counted apart, so that a frame with a fraction adds up no rounding error.
  let [frames, ms] = [0, 0];

  for (let index = 0; index < text.length;) {
    const at = index;
    const duration = (at === 0 || text[at - 1] === " ") && DURATION.exec(text.slice(at));
    const character = duration ? duration[0] : String.fromCodePoint(text.codePointAt(at)!);
    index += character.length;
    if (duration) ms += Number(duration[1]) * UNITS[duration[2]!]!;
    if (duration || character === " ") continue;

    const position = frames * frame + ms;
    const refuse = (reason: string): never => refuseAt(text, at, reason);
    const marble = { character, time: group?.time ?? position, position, refuse };
    if (character !== "!") frames++;
    if (character === "(") group = group ? refuse("Groups do not nest.") : marble;
    else if (character === ")") group = group ? undefined : refuse("No group is open.");
    else if (/\s/.test(character)) refuse("RxJS would read this as a value. Align with spaces.");
    else if (character !== "-") marbles.push(marble);
  }
  group?.refuse("This group is never closed.");
  return marbles;
}

function refuseAt(text: string, index: number, reason: string): never {
  const before = text.slice(0, index);
  const pointer = `${" ".repeat(Array.from(escapeInvisible(before)).length)}^`;
  throw new SyntaxError(
    `The marbles cannot be read at character ${Array.from(before).length + 1}. ${reason}\n\n` +
      `  ${escapeInvisible(text)}\n  ${pointer}`,
  );
}
