// Draws the moments and lengths of the pauses.
import { uniformInt } from "pure-rand/distribution/uniformInt";
import { xorshift128plus } from "pure-rand/generator/xorshift128plus";

const SHORTEST_PAUSE = 100;
const LONGEST_PAUSE = 3000;
const MOST_PAUSES_OF_A_PROCESS = 8;

/**
 * Gives a function that plans the pauses of the next process, at most one for each test: `after` which
 * share of the test's undisturbed duration it comes, and its `length` in milliseconds.
 */
export function createPlanner(seed) {
  const seeds = xorshift128plus(seed);
  return (testNames, most) => {
    // Each process has a generator of its own, so that its plan does not depend on how others went.
    seeds.jump();
    const random = seeds.clone();
    const left = [...testNames];
    const plan = new Map();
    while (left.length > 0 && plan.size < Math.min(most, MOST_PAUSES_OF_A_PROCESS)) {
      const [name] = left.splice(uniformInt(random, 0, left.length - 1), 1);
      plan.set(name, {
        after: uniformInt(random, 0, 999) / 1000,
        length: uniformInt(random, SHORTEST_PAUSE, LONGEST_PAUSE),
      });
    }
    return plan;
  };
}
