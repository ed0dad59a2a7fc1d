import { isTimer, SEED, toReplay, type Changes } from "../../variation/changes.js";
import { Shrinker } from "../shrinker.js";
import { aimsFor, withAim, withAmount } from "./aim.js";
import type { Finding } from "./runner.js";
import type { Trial } from "./trial.js";

type RaceShrinker = Shrinker<Changes, Finding>;

const MOST_RUNS = 2000;
/** How many candidates one step tries, where a long run would offer very many. */
const MOST_CANDIDATES = 60;
/** Changes are tried in pairs only when so few are left. */
const FEW = 6;

/**
 * Looks for the fewest and smallest changes that still fail.
 *
 * @param asWritten The run with no changes, which passed.
 */
export async function shrink(
  found: Finding,
  asWritten: Trial,
  run: (changes: Changes) => Promise<Finding | undefined>,
): Promise<Finding> {
  const shrinker: RaceShrinker = new Shrinker(found, {
    judge: async (changes) => (changes.size > 0 ? run(changes) : undefined),
    inputOf: ({ trial }) => trial.changes,
    keyOf: toReplay,
    budget: { runs: MOST_RUNS },
  });
  await shrinker.repeat(async () => {
    await shrinker.dropChunks({
      itemsOf: (changes) => [...changes],
      withItems: (entries) => new Map(entries),
    });
    await trySimpler(shrinker, singles(shrinker.input, asWritten));
    const { hasOnlyRecords } = shrinker.best.trial;
    if (hasOnlyRecords) await trySimpler(shrinker, atTheLatest(shrinker.best.trial));
    const isShort = shrinker.input.size <= FEW * 2;
    if (isShort) {
      await shrinker.repeat(() => trySimpler(shrinker, merged(shrinker.best.trial)));
      await shrinker.tryEach(handedOn(shrinker.best.trial));
    }
    if (isShort || hasOnlyRecords) await lowerAll(shrinker);
  });
  return shrinker.best;
}

/** Above 0 if `other` has fewer changes, or as many and smaller ones. */
function gain(changes: Changes, other: Changes): number {
  return changes.size - other.size || sumOf(changes) - sumOf(other);
}

function sumOf(changes: Changes): number {
  return amountsOf(changes).reduce((sum, key) => sum + changes.get(key)!, 0);
}

/** The changes that have a size. */
function amountsOf(changes: Changes): string[] {
  return [...changes].flatMap(([key, amount]) => (amount > 0 && key !== SEED ? key : []));
}

function trySimpler(shrinker: RaceShrinker, candidates: Iterable<Changes>): Promise<boolean> {
  return shrinker.tryEach([...candidates].filter((other) => gain(shrinker.input, other) > 0));
}

/** One aimed change, which may be none of those that were found. */
function singles(changes: Changes, asWritten: Trial): Changes[] {
  const seed = withAmount(new Map(), SEED, changes.get(SEED) ?? 0);
  const leeways = asWritten.leeways.slice(0, MOST_CANDIDATES);
  const aims = leeways.flatMap((leeway) =>
    aimsFor(asWritten, leeway).filter(({ place }) => !place),
  );
  const smallest = aims.sort((a, b) => a.amount - b.amount).slice(0, MOST_CANDIDATES);
  const ends = leeways.map((leeway) => ({ leeway, amount: leeway.most }));
  return [
    ...asWritten.failures.slice(0, MOST_CANDIDATES).map((key) => new Map(seed).set(key, 0)),
    ...[...smallest, ...ends].map((aim) => withAim(seed, aim)),
  ];
}

/** Fewer records, as late as they can be. One long delay often does the work of several changes. */
function* atTheLatest({ changes, limits: { lateness } }: Trial): Generator<Changes> {
  if (changes.size < 2 || lateness === 0) return;
  const keys = [...changes.keys()];
  for (const record of new Set(keys.flatMap((key) => key.split(">"))))
    yield new Map([[record, lateness]]);
  for (const dropped of keys) {
    const others = keys.filter((key) => key !== dropped);
    yield new Map(others.map((key) => [key, changes.get(key) === 0 ? 0 : lateness]));
  }
}

/** One change less, made up for by the others. */
function* merged({ changes, leeways }: Trial): Generator<Changes> {
  const mostOf = new Map(leeways.map(({ key, most }) => [key, most]));
  for (const [dropped, share] of changes) {
    const rest = withAmount(changes, dropped, 0);
    for (const key of amountsOf(rest)) {
      const [amount, most = amount] = [changes.get(key)!, mostOf.get(key)];
      const near = share > 0 ? [amount + share, amount - share] : [amount + 1, amount - 1];
      for (const other of [...near, most]) yield withAmount(rest, key, Math.min(other, most));
    }
  }
}

/** A late timer may matter only for holding up another, which is then the one to name. */
function* handedOn({ changes, heldUp }: Trial): Generator<Changes> {
  for (const key of amountsOf(changes).filter(isTimer)) {
    for (const [held, late] of [...heldUp].slice(0, FEW)) {
      const other = withAmount(withAmount(changes, key, 0), held, late);
      if (gain(changes, other) >= 0) yield other;
    }
  }
}

async function lowerAll(shrinker: RaceShrinker): Promise<void> {
  const amounts = amountsOf(shrinker.input);
  // Together first: two events that must stay close would otherwise take turns in tiny steps.
  if (amounts.length > 2) await lowerTogether(shrinker, amounts);
  for (const [index, key] of amounts.length > FEW ? [] : amounts.entries())
    for (const other of amounts.slice(index + 1)) await lowerTogether(shrinker, [key, other]);
  for (const key of amounts) {
    await trySimpler(shrinker, nearerAims(shrinker.best.trial, key));
    await lowerTogether(shrinker, [key]);
    const whole = Math.floor(shrinker.input.get(key) ?? 0);
    await trySimpler(shrinker, [withAmount(shrinker.input, key, whole)]);
  }
}

/** A failure may need one narrow span, which halving would miss. */
function nearerAims(trial: Trial, key: string): Changes[] {
  const leeway = trial.leeways.find((each) => each.key === key);
  const aims = leeway ? aimsFor(trial, leeway).sort((a, b) => a.amount - b.amount) : [];
  return aims.slice(0, MOST_CANDIDATES).map((aim) => withAim(trial.changes, aim));
}

/** Takes the same off each of these changes. */
function lowerTogether(shrinker: RaceShrinker, keys: readonly string[]): Promise<void> {
  const changes = shrinker.input;
  const value = Math.min(...keys.map((key) => changes.get(key) ?? 0));
  const less = (cut: number): Changes =>
    keys.reduce((all, key) => withAmount(all, key, all.get(key)! - cut), changes);
  return shrinker.lower({ value, least: 0, withValue: (lower) => less(value - lower) });
}
