import type { Origin } from "@tickwise/scheduler/internal/engine";
import { lawsToCheck, searchLaws, type VerifyOptions } from "../laws.js";
import { readSearchOptions } from "../options.js";
import { AllRuns } from "./judge/all-runs.js";
import { judge, type Checks } from "./judge/judge.js";
import type { Plan } from "./log.js";
import { Plans, type TrafficSource } from "./plans.js";
import type { Setup } from "./play.js";
import { Player } from "./player.js";
import { explain } from "./report.js";
import { shrink, type Finding } from "./shrink.js";

/** A limiter, a throttle or a debounce, with all that it is held to. */
export interface Task<Law extends string> extends Setup {
  /** What a message calls it. */
  readonly noun: string;
  /** All laws of its kind, the gravest first. */
  readonly laws: readonly Law[];
  readonly checks: Checks<Law>;
  /** The law that it breaks if no request of any run gets through. */
  readonly lawIfNoCall: Law;
  readonly site: Origin;
  traffic(wallStart: number): TrafficSource;
}

/** Looks for traffic that breaks each law, and rejects with the smallest that it finds. */
export async function verify<Law extends string>(
  task: Task<Law>,
  options: VerifyOptions<Law>,
): Promise<void> {
  const { contract, site } = task;
  const applying = task.laws.filter((law) => task.checks[law]);
  const checked = lawsToCheck(task.laws, options.except, applying);
  const checks = Object.fromEntries(checked.map((law) => [law, task.checks[law]])) as Checks<Law>;
  // A run that is cut short checks little, so `answer` reports that even where it is left out.
  const laws = task.laws.filter((law) => checked.includes(law) || law === "answer");
  const { seed, scheduler } = readSearchOptions(options, { runs: 1 });
  const player = new Player(task, scheduler);
  const source = task.traffic(player.wallStart);
  const plans = new Plans(source, contract, seed);

  async function attempt(plan: Plan, open: readonly Law[]) {
    const log = await player.play(plan);
    const alone = (key: number) => player.playAlone(plan, key);
    const faults = await judge(log, { contract, checks, open, alone });
    const played = { ...plan, changes: log.disturbance.changes };
    const findings = Array.from(faults, ([law, fault]) => [law, { plan: played, log, fault }]);
    return { log, findings: new Map(findings as [Law, Finding][]) };
  }

  const allRuns = new AllRuns(contract, {
    ifNoCall: task.lawIfNoCall,
    ifNoRefusal: checked.find((law) => law === "refusal" && contract.excess === "refused"),
  });
  const unbroken = new Set(checked);
  const broken = await searchLaws<Law, Plan, Finding>(
    {
      laws,
      openings: plans.openings,
      draw: (random) => plans.draw(random),
      async judge(plan, open, run) {
        const { log, findings } = await attempt(plan, open);
        plans.learn(plan, log);
        for (const law of findings.keys()) unbroken.delete(law);
        allRuns.note(log, run);
        return findings;
      },
      shrink: (law, found, random) =>
        shrink(found, {
          contract,
          fresh: (most) => plans.traffic(random, most),
          attempt: async (plan) => (await attempt(plan, [law])).findings.get(law),
        }),
      isFinal: ({ log }) => log.spins || unbroken.size === 0,
    },
    { seed, runs: options.runs ?? source.runs },
  );

  const verdicts = broken.map(({ law, run, smallest }) => ({ law, run, ...smallest }));
  const overall = allRuns.verdict;
  const all = verdicts.length > 0 ? verdicts : overall ? [overall] : [];
  if (all.length === 0) return player.warnOfDoubts(site);
  throw site.pointedAtBy(player.withNotes(explain(all, { ...task, seed, hint: player.hint })));
}
