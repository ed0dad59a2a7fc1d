/** What a shrinker needs to know of one kind of input. */
export interface ShrinkRules<Input, Finding> {
  /** Runs an input, and gives what went wrong, if anything did. */
  judge(input: Input): Promise<Finding | undefined>;
  /** The input of a failure. It may be less than was given, if only a part took effect. */
  inputOf(finding: Finding): Input;
  /** The same text for inputs that are the same. */
  keyOf(input: Input): string;
  /** Counts and never times, so that a seed shrinks to the same result on any machine. */
  readonly budget: {
    readonly runs: number;
    /** For runs that differ much in size: no run starts once their costs are over `total`. */
    readonly cost?: { readonly total: number; of(input: Input): number };
  };
  /** Whether a failure is to be left as it is. */
  isFinal?(finding: Finding): boolean;
}

/** A list within an input. */
export interface ListPart<Input, Item> {
  itemsOf(input: Input): readonly Item[];
  withItems(items: readonly Item[]): Input;
}

/** A number within the smallest input. */
export interface NumberPart<Input> {
  readonly value: number;
  readonly least: number;
  withValue(value: number): Input;
}

/**
 * Holds the smallest failure so far, and tries candidates for a smaller one. Any candidate that
 * fails takes its place, so callers offer only those that they would prefer.
 */
export class Shrinker<Input, Finding extends object> {
  private readonly tried = new Set<string>();
  private cost = 0;

  constructor(
    private smallest: Finding,
    private readonly rules: ShrinkRules<Input, Finding>,
  ) {}

  /** The smallest failure so far. */
  get best(): Finding {
    return this.smallest;
  }

  /** The input of that failure. */
  get input(): Input {
    return this.rules.inputOf(this.smallest);
  }

  /** Whether no more will be tried. */
  get isDone(): boolean {
    const { budget } = this.rules;
    const isSpent = this.tried.size >= budget.runs || this.cost > (budget.cost?.total ?? Infinity);
    return isSpent || (this.rules.isFinal?.(this.smallest) ?? false);
  }

  /** Runs a candidate, unless it has been tried. Says whether it failed, and so is now the best. */
  async try(candidate: Input): Promise<boolean> {
    if (this.isDone) return false;
    const key = this.rules.keyOf(candidate);
    if (this.tried.has(key)) return false;
    this.tried.add(key);
    this.cost += this.rules.budget.cost?.of(candidate) ?? 0;
    const finding = await this.rules.judge(candidate);
    this.smallest = finding ?? this.smallest;
    return finding !== undefined;
  }

  /** Tries candidates until one fails, and says whether one did. */
  async tryEach(candidates: Iterable<Input>): Promise<boolean> {
    for (const candidate of candidates) {
      if (this.isDone) break;
      if (await this.try(candidate)) return true;
    }
    return false;
  }

  /** Repeats a round of moves until it finds nothing smaller. */
  async repeat(round: () => Promise<unknown>): Promise<void> {
    for (let before: Finding | undefined; before !== this.smallest && !this.isDone;) {
      before = this.smallest;
      await round();
    }
  }

  /** Drops ever shorter chunks of a list, from its start to its end, but never all of it. */
  async dropChunks<Item>(list: ListPart<Input, Item>): Promise<void> {
    let items = list.itemsOf(this.input);
    for (let size = items.length; size > 1;) {
      size = Math.ceil(size / 2);
      for (let from = 0; from < items.length && !this.isDone;) {
        const rest = [...items.slice(0, from), ...items.slice(from + size)];
        if (rest.length > 0 && (await this.try(list.withItems(rest)))) {
          items = list.itemsOf(this.input);
        } else from += size;
      }
    }
  }

  /** {@link dropChunks} for events in order of time: latest first, since what comes after a fault can always go. */
  dropLateChunks<Item>(list: ListPart<Input, Item>): Promise<void> {
    return this.dropChunks({
      itemsOf: (input) => [...list.itemsOf(input)].reverse(),
      withItems: (items) => list.withItems([...items].reverse()),
    });
  }

  /** Lowers a number to its least, or else by as many whole steps as still fail. */
  async lower(number: NumberPart<Input>): Promise<void> {
    const { value, least } = number;
    const failsWithout = (cut: number) => this.try(number.withValue(value - cut));
    if (value <= least || (await this.try(number.withValue(least)))) return;
    // A number that cannot lose even 1 is taken to be at its least, which saves a search.
    if (value - 1 <= least || !(await failsWithout(1))) return;
    let [failing, passing] = [1, Math.ceil(value - least)];
    while (passing - failing > 1) {
      const middle = Math.ceil((failing + passing) / 2);
      if (await failsWithout(middle)) failing = middle;
      else passing = middle;
    }
  }
}
