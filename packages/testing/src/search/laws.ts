import { checkChoice, mustBe } from "@tickwise/scheduler/internal/helpers";
import { AssertionError } from "../assert/failure.js";
import type { TestSchedulerOptions } from "../test-scheduler.js";
import type { SearchSettings } from "./options.js";
import { Random } from "./random.js";
import { search, type Found, type Subject } from "./search.js";

/** The options that every `verify…` function takes. */
export interface VerifyOptions<Law extends string> {
  /** The laws not to check, for code that breaks one by design. Default: none. */
  except?: readonly Law[];
  /** How many patterns of traffic to try. Default: 100, or fewer for a limit of over 2,000. */
  runs?: number;
  /**
   * Repeats a search: the same seed gives the same runs on any machine, in one version of the kit.
   * Default: new each time.
   */
  seed?: number;
  /**
   * The options of each run's `TestScheduler`. For a limiter, `start` is in 2025 unless you set it:
   * inside a fixed window whose `origin` is a date, and on an edge of any other. Default: `{}`.
   */
  scheduler?: TestSchedulerOptions;
}

export const VERIFY_OPTIONS = ["except", "runs", "seed", "scheduler"];

/** What a `verify…` function rejects with. Its message has the smallest example of each broken law. */
export class LawError<Law extends string = string> extends AssertionError {
  /** Every law that failed, the gravest first. */
  readonly broken: readonly Law[];

  constructor(
    message: string,
    details: { broken?: readonly Law[]; actual?: unknown; expected?: unknown } & ErrorOptions,
  ) {
    super(message, details);
    this.broken = details.broken ?? [];
  }
}

/**
 * The laws that are left to check. Refuses an unknown one, and leaving out all.
 *
 * @param applying Those of `known` that the other options call for.
 */
export function lawsToCheck<Law extends string>(
  known: readonly Law[],
  except: unknown = [],
  applying = known,
): Law[] {
  if (!Array.isArray(except)) throw new TypeError(mustBe("except", "an array of laws", except));
  for (const [index, law] of except.entries()) checkChoice(`except[${index}]`, law, known);
  const laws = applying.filter((law) => !except.includes(law));
  if (laws.length > 0) return laws;
  throw new RangeError(mustBe("except", "a list that leaves a law to check", except));
}

/** A {@link Subject} that has several laws, any number of which one input may break. */
export interface LawSubject<Law, Input, Finding> extends Pick<
  Subject<Input, Finding>,
  "openings" | "draw"
> {
  /** The laws to check, the gravest first. */
  readonly laws: readonly Law[];
  /** Runs an input, and says how it breaks any of the `open` laws, which have held so far. */
  judge(input: Input, open: readonly Law[], run: number): Promise<ReadonlyMap<Law, Finding>>;
  /** The smallest failure of the same law that a `Shrinker` reaches from this one. */
  shrink(law: Law, found: Finding, random: Random): Promise<Finding>;
  /** Whether more runs would be of no use after this failure, or too slow. */
  isFinal?(finding: Finding): boolean;
}

/** A law that failed. */
export interface Broken<Law, Finding> extends Found<Finding> {
  readonly law: Law;
}

/** Searches on after a law has failed, so that it hides no other. Gives the gravest first. */
export async function searchLaws<Law, Input, Finding extends object>(
  subject: LawSubject<Law, Input, Finding>,
  settings: Pick<SearchSettings, "runs" | "seed">,
): Promise<Broken<Law, Finding>[]> {
  const { laws, openings } = subject;
  const failed = new Map<Law, { run: number; first: Finding }>();

  async function judge(input: Input, run: number): Promise<object | undefined> {
    const open = laws.filter((law) => !failed.has(law));
    const findings = [...(await subject.judge(input, open, run))].filter(([law]) =>
      open.includes(law),
    );
    for (const [law, first] of findings) failed.set(law, { run, first });
    const isFinal = findings.some(([, finding]) => subject.isFinal?.(finding));
    return isFinal || failed.size === laws.length ? failed : undefined;
  }

  const draw = (random: Random): Input => subject.draw(random);
  await search({ openings, draw, judge, shrink: async (found) => found }, settings);

  const broken: Broken<Law, Finding>[] = [];
  for (const law of laws) {
    const found = failed.get(law);
    if (!found) continue;
    // Each from the start of a sequence, so that leaving out one law changes no other's example.
    const smallest = await subject.shrink(law, found.first, Random.from(settings.seed + 1));
    broken.push({ law, ...found, smallest });
  }
  return broken;
}
