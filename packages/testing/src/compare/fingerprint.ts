import { tagOf } from "@tickwise/scheduler/internal/helpers";
import {
  elementsOf,
  isBinary,
  isObject,
  keysOf,
  looksLikeMatcher,
  PRIMITIVE_INSIDE,
} from "./built-ins.js";
import { readingsOf } from "./classes.js";
import { immutableContents } from "./immutable.js";

/** A getter may make new objects without end, so what it gives is followed only this far. */
const READING_DEPTH = 2;
/** The key under which all members of a set or map count. */
const MEMBER = Symbol("member");

type Part = readonly [key: unknown, value: unknown];

/** What to leave out of a value, for a matcher to have the fingerprint of what it accepts. */
interface Mask {
  /** Keys that hold a matcher somewhere. They are left out at every depth. */
  readonly without: ReadonlySet<unknown>;
  /** The only keys that count at the top, where members are like `expect.objectContaining`. */
  readonly only: ReadonlySet<unknown> | undefined;
}

/** Numbers that equal values share and others seldom do, whatever their order or cycles. */
export class Fingerprints {
  private readonly ids = new Map<unknown, number>();
  /** By depth. With it, a large object that every member refers to is read once. */
  private readonly known: Map<object, number>[] = [];
  private readonly matcherKeys = new Set<unknown>();

  constructor(private readonly mask?: Mask) {}

  /** The fingerprint of what lies within `depth` steps of the value. */
  of(value: unknown, depth: number): number {
    try {
      const only = this.mask?.only;
      if (!only) return this.print(value, depth);
      const fields = Object(sampleOf(value) ?? value) as Record<PropertyKey, unknown>;
      const parts = [...only].map((key): Part => [key, fields[key as PropertyKey]]);
      return this.sum(parts, depth - 1);
    } catch {
      // What throws when it is read is left to the comparison.
      return 0;
    }
  }

  /** Fingerprints that pass over the matchers in `wanted`, once these have met them. */
  around(wanted: readonly unknown[]): Fingerprints | undefined {
    let only: Set<unknown> | undefined;
    for (const sample of wanted.map(sampleOf)) {
      if (!sample) continue;
      const keys = keysOf(sample).filter((key) => !only || only.has(key));
      only = new Set(keys.filter((key) => !looksLikeMatcher(Reflect.get(sample, key))));
    }
    if (!only && this.matcherKeys.size === 0) return undefined;
    return new Fingerprints({ without: this.matcherKeys, only });
  }

  private print(value: unknown, depth: number): number {
    if (!isObject(value)) return this.idOf(value);
    if (depth <= 0) return 0;
    const known = (this.known[depth] ??= new Map());
    if (!known.has(value)) known.set(value, this.printObject(value, depth - 1));
    return known.get(value)!;
  }

  private printObject(value: object, depth: number): number {
    if (looksLikeMatcher(value)) return this.print(sampleOf(value), depth + 1);
    const contents = immutableContents(value);
    if (contents) return this.printObject(contents, depth);
    const tag = tagOf(value);
    if (isBinary(value)) return this.idOf(elementsOf(value).join());
    if (PRIMITIVE_INSIDE.includes(tag)) return this.idOf(value.valueOf());
    if (tag === "RegExp") return this.idOf((value as RegExp).source);
    if (tag === "Set" || tag === "Map") {
      const members = Array.from(value as Set<unknown>, (member): Part => [MEMBER, member]);
      return this.sum(members, depth);
    }
    const readings = Array.isArray(value) ? [] : readingsOf(value);
    if (!readings) return this.idOf(value);
    const fields = keysOf(value).map((key): Part => [key, Reflect.get(value, key)]);
    const hidden = readings.map(({ access, read }): Part => [access, read(value)]);
    return (this.sum(fields, depth) + this.sum(hidden, Math.min(depth, READING_DEPTH))) | 0;
  }

  private sum(parts: readonly Part[], depth: number): number {
    let sum = 0;
    for (const [key, value] of parts) {
      // To a runner's matcher, a field set to `undefined` is a missing field.
      if (value === undefined || this.mask?.without.has(key)) continue;
      if (looksLikeMatcher(value)) this.matcherKeys.add(key);
      sum = (sum + scramble(scramble(this.idOf(key)) + this.print(value, depth))) | 0;
    }
    return sum;
  }

  private idOf(value: unknown): number {
    if (!this.ids.has(value)) this.ids.set(value, this.ids.size + 1);
    return this.ids.get(value)!;
  }
}

/** The fields that a matcher such as `expect.objectContaining` was made from. */
function sampleOf(value: unknown): object | undefined {
  const sample: unknown = looksLikeMatcher(value) && value.sample;
  return tagOf(sample) === "Object" ? (sample as object) : undefined;
}

function scramble(number: number): number {
  const once = Math.imul(number ^ (number >>> 15), 0x2c1b3c6d);
  const twice = Math.imul(once ^ (once >>> 12), 0x297a2d39);
  return twice ^ (twice >>> 15);
}
