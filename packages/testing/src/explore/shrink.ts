import { aimsFor, withAim, withAmount } from "./aim.js";
import { isTimer, SEED, toReplay, type Changes } from "./changes.js";
import type { Finding } from "./explore-error.js";
import type { Trial } from "./trial.js";

/** A count and not a time, so that a seed shrinks to the same replay on any machine. */
const MOST_RUNS = 2000;
/** How many candidates one step tries, where a long run would offer very many. */
const MOST_CANDIDATES = 60;
/** Changes are tried in pairs only when so few are left. */
const FEW = 6;

/** Looks for the fewest and smallest changes that still fail. */
export class Shrinker {
  private readonly tried = new Set<string>([toReplay(new Map())]);

  constructor(
    private best: Finding,
    private readonly asWritten: Trial,
    private readonly run: (changes: Changes) => Promise<Finding | undefined>,
  ) {}

  async shrink(): Promise<Finding> {
    for (let before: Finding | undefined; before !== this.best;) {
      before = this.best;
      await this.drop();
      await this.tryEach(this.singles());
      if (this.changes.size > FEW * 2) continue;
      while (await this.tryEach(this.merged()));
      await this.tryEach(this.handedOn(), true);
      await this.lowerAll();
    }
    return this.best;
  }

  private get changes(): Changes {
    return this.best.trial.changes;
  }

  /** The changes that have a size. */
  private get amounts(): string[] {
    return [...this.changes].flatMap(([key, amount]) => (amount > 0 && key !== SEED ? key : []));
  }

  private async drop(): Promise<void> {
    for (let size = this.changes.size; size > 1;) {
      size = Math.ceil(size / 2);
      const keys = [...this.changes.keys()];
      for (let from = 0; from < keys.length && !this.isSpent; from += size) {
        const dropped = new Set(keys.slice(from, from + size));
        await this.try(new Map([...this.changes].filter(([key]) => !dropped.has(key))));
      }
    }
  }

  /** One aimed change, which may be none of those that were found. */
  private singles(): Changes[] {
    const { asWritten } = this;
    const seed = withAmount(new Map(), SEED, this.changes.get(SEED) ?? 0);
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

  /** One change less, made up for by the others. */
  private *merged(): Generator<Changes> {
    const { changes, amounts } = this;
    const mostOf = new Map(this.best.trial.leeways.map(({ key, most }) => [key, most]));
    for (const [dropped, share] of changes) {
      const rest = withAmount(changes, dropped, 0);
      for (const key of amounts.filter((other) => other !== dropped)) {
        const [amount, most = amount] = [changes.get(key)!, mostOf.get(key)];
        const near = share > 0 ? [amount + share, amount - share] : [amount + 1, amount - 1];
        for (const other of [...near, most]) yield withAmount(rest, key, Math.min(other, most));
      }
    }
  }

  /** A late timer may matter only for holding up another, which is then the one to name. */
  private *handedOn(): Generator<Changes> {
    const { changes, amounts } = this;
    for (const key of amounts.filter(isTimer)) {
      for (const [held, late] of [...this.best.trial.heldUp].slice(0, FEW))
        yield withAmount(withAmount(changes, key, 0), held, late);
    }
  }

  private async lowerAll(): Promise<void> {
    const { amounts } = this;
    // Together first: two events that must stay close would otherwise take turns in tiny steps.
    if (amounts.length > 2) await this.lower(amounts);
    for (const [index, key] of amounts.length > FEW ? [] : amounts.entries())
      for (const other of amounts.slice(index + 1)) await this.lower([key, other]);
    for (const key of amounts) {
      await this.tryEach(this.nearerAims(key));
      await this.lower([key]);
      await this.try(withAmount(this.changes, key, Math.floor(this.changes.get(key) ?? 0)));
    }
  }

  /** A failure may need one narrow span, which halving would miss. */
  private nearerAims(key: string): Changes[] {
    const { trial } = this.best;
    const leeway = trial.leeways.find((each) => each.key === key);
    const aims = leeway ? aimsFor(trial, leeway).sort((a, b) => a.amount - b.amount) : [];
    return aims.slice(0, MOST_CANDIDATES).map((aim) => withAim(trial.changes, aim));
  }

  /** Takes the same off each of these changes, in ever smaller cuts. */
  private async lower(keys: readonly string[]): Promise<void> {
    const least = (): number => Math.min(...keys.map((key) => this.changes.get(key) ?? 0));
    const less = (cut: number): Changes =>
      keys.reduce((all, key) => withAmount(all, key, all.get(key)! - cut), this.changes);
    if (least() <= 1 || !(await this.try(less(1)))) return;
    let cut = 1;
    while (cut * 2 <= least()) cut *= 2;
    for (; cut >= 1; cut /= 2) if (cut <= least()) await this.try(less(cut));
  }

  private async tryEach(candidates: Iterable<Changes>, mayEqual = false): Promise<boolean> {
    for (const changes of candidates) if (await this.try(changes, mayEqual)) return true;
    return false;
  }

  private get isSpent(): boolean {
    return this.tried.size > MOST_RUNS;
  }

  /** Runs these changes if they are simpler and new. Says whether they failed. */
  private async try(changes: Changes, mayEqual = false): Promise<boolean> {
    const gain = this.changes.size - changes.size || sumOf(this.changes) - sumOf(changes);
    if (gain < 0 || (gain === 0 && !mayEqual) || this.isSpent) return false;
    if (this.tried.size === this.tried.add(toReplay(changes)).size) return false;
    const finding = await this.run(changes);
    this.best = finding ?? this.best;
    return finding !== undefined;
  }
}

function sumOf(changes: Changes): number {
  return [...changes].reduce((sum, [key, amount]) => sum + (key === SEED ? 0 : amount), 0);
}
