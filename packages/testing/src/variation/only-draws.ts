import type { Variation } from "./variation.js";

/** Leaves all timing as it is written, and only seeds `Math.random`. */
export function onlyDraws(seed: number): Variation {
  return {
    lateness: () => 0,
    goesFirst: (playing) => playing,
    planCall: ({ time, least }) => ({ answer: { due: time + least } }),
    movesTimers: false,
    planTimer: ({ due }) => ({ due }),
    noteTime() {},
    seed: () => seed,
  };
}
