import { Shrinker } from "../shrinker.js";
import { TWISTS, type Script, type Situation } from "./situation.js";
import type { Fault } from "./trials.js";

/** A situation that breaks a law. */
export interface Finding {
  readonly situation: Situation;
  readonly fault: Fault;
}

type SituationShrinker = Shrinker<Situation, Finding>;

const MOST_RUNS = 200;

/** Makes a situation smaller until no step helps: fewer values, then sooner ones, then lower counts. */
export async function shrink(
  found: Finding,
  check: (situation: Situation) => Promise<Fault | undefined>,
): Promise<Finding> {
  const shrinker: SituationShrinker = new Shrinker(found, {
    async judge(situation) {
      const fault = await check(situation);
      return fault && { situation, fault };
    },
    inputOf: ({ situation }) => situation,
    keyOf: (situation) => JSON.stringify(situation),
    budget: { runs: MOST_RUNS },
  });
  const withScript = (change: Partial<Script>): Situation => ({
    ...shrinker.input,
    script: { ...shrinker.input.script, ...change },
  });
  const values = (): Script["values"] => shrinker.input.script.values;

  await shrinker.repeat(async () => {
    if (values().length > 0) await shrinker.try(withScript({ values: [] }));
    await shrinker.dropLateChunks({
      itemsOf: ({ script }) => script.values,
      withItems: (items) => withScript({ values: items }),
    });
    await shrinker.tryEach(withOneLess(shrinker.input));
    if (values().some(({ n }, index) => n !== index))
      await shrinker.try(withScript({ values: values().map(({ time }, n) => ({ time, n })) }));
    if (!shrinker.input.script.isSync) await closeGaps(shrinker);
    await lowerTwists(shrinker);
  });
  return shrinker.best;
}

/** Without its first value, a situation needs each count to be one less. */
function* withOneLess(situation: Situation): Generator<Situation> {
  const { script } = situation;
  for (const twist of ["take", "throwAt", "failingInner", "feedAt"] as const) {
    const count = situation[twist] ?? 1;
    if (count > 1 && script.values.length > 0)
      yield {
        ...situation,
        [twist]: count - 1,
        script: { ...script, values: script.values.slice(1) },
      };
  }
}

/** Moves each event closer to the one before it, and all later ones with it. */
async function closeGaps(shrinker: SituationShrinker): Promise<void> {
  for (let index = 0; index <= shrinker.input.script.values.length; index++) {
    const situation = shrinker.input;
    const { values, ending } = situation.script;
    const event = values[index] ?? ending;
    if (!event) return;
    const gap = event.time - (values[index - 1]?.time ?? 0);
    const withValue = (less: number): Situation => {
      const move = (time: number): number => time - (gap - less);
      const { leaveAt } = situation;
      return {
        ...situation,
        leaveAt: leaveAt !== undefined && leaveAt >= event.time ? move(leaveAt) : leaveAt,
        script: {
          values: values.map((value, at) =>
            at < index ? value : { ...value, time: move(value.time) },
          ),
          ending: ending && { ...ending, time: move(ending.time) },
        },
      };
    };
    // Events at one instant are harder to follow than events that are 1 ms apart.
    await shrinker.lower({ value: gap, least: 1, withValue });
  }
}

async function lowerTwists(shrinker: SituationShrinker): Promise<void> {
  for (const twist of TWISTS) {
    const situation = shrinker.input;
    const value = situation[twist];
    if (value === undefined) continue;
    await shrinker.lower({
      value,
      least: 1,
      withValue: (less) => ({ ...situation, [twist]: less }),
    });
  }
}
