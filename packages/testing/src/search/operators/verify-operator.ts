import type { Observable } from "rxjs";
import { Origin, StuckError } from "@tickwise/scheduler/internal/engine";
import { checkFunction, checkOptions } from "@tickwise/scheduler/internal/helpers";
import { useStandIns } from "../../host/install-stand-ins.js";
import { environmentOf } from "../../environment.js";
import { TestScheduler } from "../../test-scheduler.js";
import { awaitedByTest } from "../awaited.js";
import { lawsToCheck, searchLaws, VERIFY_OPTIONS, type VerifyOptions } from "../laws.js";
import { readSearchOptions } from "../options.js";
import type { MakeValue, OperatorTools } from "./doubles.js";
import { checkNotEmpty } from "./empty-pass.js";
import { drawSituation, openings } from "./inputs.js";
import { repeatability } from "./laws/comparisons.js";
import { crash } from "./laws/endings.js";
import { LAWS, OPERATOR_LAWS, type Check, type OperatorLaw } from "./laws/laws.js";
import { explain } from "./report.js";
import { shrink, type Finding } from "./shrink.js";
import type { Situation } from "./situation.js";
import { Trials } from "./trials.js";

/** Makes a new operator for one run. */
export type MakeOperator<T = number> = (
  tools: OperatorTools,
) => (source: Observable<T>) => Observable<unknown>;

/** Options of {@link verifyOperator}. */
export interface VerifyOperatorOptions<T = number> extends VerifyOptions<OperatorLaw> {
  /**
   * Makes the nth input value, from 0. The same `n` may come again. For a stream of streams, use
   * `tools.inner`. Default: `(n) => n`.
   */
  values?: MakeValue<T>;
  /**
   * Makes an operator to compare with. Both must give the same records for any input.
   * Default: none.
   */
  like?: MakeOperator<T>;
  /** How many inputs to try. Each is run once or more for each law. Default: 30. */
  runs?: number;
}

/** A finding, and the check that can shrink it. */
interface Checked extends Finding {
  readonly check: Check;
}

/**
 * Checks an operator in the situations that tests seldom cover, such as a second subscriber, a synchronous
 * source and a value that is fed back. Rejects with the smallest example of each law that it breaks.
 *
 * @example
 * await verifyOperator(({ callback, inner }) => switchMap(callback((x) => inner(50, x))));
 */
export function verifyOperator(
  make: MakeOperator,
  options?: VerifyOperatorOptions & { values?: undefined },
): Promise<void>;
/** The same, for an operator whose input comes from `values`. */
export function verifyOperator<T>(
  make: MakeOperator<T>,
  options: VerifyOperatorOptions<T> & { values: MakeValue<T> },
): Promise<void>;
export async function verifyOperator<T>(
  make: MakeOperator<T>,
  options: VerifyOperatorOptions<T> = {},
): Promise<void> {
  const site = Origin.ofCallTo(verifyOperator);
  checkFunction("make", make);
  checkOptions(options, ["values", "like", ...VERIFY_OPTIONS]);
  const { values = (n) => n, like, except = [] } = options;
  checkFunction("values", values);
  if (like !== undefined) checkFunction("like", like);
  const applying = OPERATOR_LAWS.filter((law) => law !== "like" || like);
  const laws = lawsToCheck(OPERATOR_LAWS, except, applying);
  const settings = readSearchOptions(options, { runs: 30 });

  // Only a timer that is left needs its line, and its smallest example is run again for that.
  const subject = { ...settings, values, scheduler: { maxOrigins: 0, ...settings.scheduler } };
  const trials = new Trials({ ...subject, name: "make", make });
  const others = new Trials({ ...subject, name: "like", make: like ?? make });
  const traced = new Trials({ ...trials.subject, scheduler: settings.scheduler });

  async function attempt(check: Check, situation: Situation): Promise<Checked | undefined> {
    const fault = await check(situation, trials, others);
    return fault && { situation, fault, check };
  }

  async function judge(input: Situation, open: readonly OperatorLaw[], run: number) {
    const plain = { script: input.script };
    const crashed = await attempt(crash, plain);
    if (crashed) return new Map([[open.includes("completion") ? "completion" : open[0]!, crashed]]);
    const findings = new Map<OperatorLaw, Checked>();
    const unrepeatable = run === 1 && (await attempt(repeatability, plain));
    if (unrepeatable) findings.set("resubscription", unrepeatable);
    for (const law of open) {
      for (const situation of LAWS[law].situationsOf(input)) {
        const finding = findings.get(law) ?? (await attempt(LAWS[law].check, situation));
        if (finding) findings.set(law, finding);
      }
    }
    return findings;
  }

  async function smallestOf(law: OperatorLaw, found: Checked): Promise<Checked> {
    const { check } = found;
    // State that outlives a run, or a run that spins, would make every further run the same.
    if (check === repeatability || found.fault.cause instanceof StuckError) return found;
    const { situation, fault } = await shrink(found, (smaller) => check(smaller, trials, others));
    const withLines = law === "teardown" && (await check(situation, traced, others));
    return { situation, fault: withLines || fault, check };
  }

  await awaitedByTest("verifyOperator", async () => {
    // Otherwise each run would patch and restore the host.
    const releases = [
      useStandIns(),
      environmentOf(new TestScheduler(settings.scheduler)).io?.attach(),
    ];
    try {
      const broken = await searchLaws<OperatorLaw, Situation, Checked>(
        {
          laws,
          openings: openings(trials.delays),
          draw: (random) => drawSituation(trials.delays, random),
          judge,
          shrink: smallestOf,
          isFinal: ({ check }) => check === crash,
        },
        settings,
      );
      if (broken.length > 0) throw site.pointedAtBy(explain(broken, settings, except));
    } finally {
      for (const release of releases.reverse()) release?.();
    }
    checkNotEmpty(trials, site, options.values !== undefined);
  });
}
