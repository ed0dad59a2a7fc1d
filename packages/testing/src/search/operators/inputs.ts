import type { Random } from "../random.js";
import type { Script, Situation } from "./situation.js";

/** For an operator that sets no timer, though it may read the clock. */
const USUAL_DELAYS = [10, 100, 1000, 60_000];

/** The delays that the operator has been seen to wait, which grow in number as the search goes on. */
export type Delays = ReadonlySet<number>;

/** So many values, `gap` apart, and an ending that comes `pause` after the last. */
function evenly(count: number, gap: number, pause: number, kind: "C" | "E" = "C"): Script {
  const values = Array.from({ length: count }, (_, n) => ({ time: (n + 1) * gap, n }));
  return { values, ending: { time: count * gap + pause, kind } };
}

/** The first inputs. All but the first are made once that has shown the operator's delays. */
export function openings(delays: Delays): (() => Situation)[] {
  const long = (): number => Math.ceil(1.5 * Math.max(...(delays.size > 0 ? delays : [100]))) + 1;
  const short = (): number => Math.ceil(Math.min(100, ...delays) / 4);
  const scripts = [
    () => evenly(3, 10, 10),
    () => evenly(3, long(), long()),
    () => evenly(3, short(), 4 * long()),
    () => evenly(2, short(), 1, "E"),
    () => ({ ...evenly(3, 0, 0), isSync: true }),
    () => evenly(1, short(), 1),
    () => evenly(2, long(), long(), "E"),
    () => ({ ...evenly(1, 0, 0, "E"), isSync: true }),
    () => evenly(0, 0, short()),
    () => evenly(25, short(), long()),
  ];
  return scripts.map((make, index) => () => {
    const [script, count] = [make(), 1 + (index % 2)];
    const after = (script.values[0]?.time ?? 0) + 1;
    const counts = { take: count, throwAt: count, failingInner: count, feedAt: 1 };
    return { script, ...counts, leaveAt: after, secondAt: Math.ceil(short() / 2) };
  });
}

/** A random input, with most of its times on or beside the end of one of the operator's delays. */
export function drawSituation(delays: Delays, random: Random): Situation {
  const { pick, upTo } = random;
  const delay = (): number => Math.ceil(pick(...(delays.size > 0 ? delays : USUAL_DELAYS)));
  const gap = (): number => {
    const aim = delay();
    return pick(0, 1, upTo(aim), upTo(aim), aim - 1, aim, aim + 1, aim + upTo(aim));
  };

  // Repeats are for operators that compare or group their values.
  const repeats = pick(false, false, true);
  let time = 0;
  const values = Array.from({ length: pick(1, 2, 2, 3, 3, 4, 6, 12) }, (_, index) => ({
    time: (time += gap()),
    n: repeats ? random.nextInt(0, 2) : index,
  }));
  const ending = {
    time: time + gap() + pick(0, 2 * delay()),
    kind: pick<"C" | "E">("C", "C", "E"),
  };
  const count = (): number => random.nextInt(1, pick(2, values.length + 1));
  return {
    script: { values, ending, isSync: random.nextInt(1, 6) === 1 },
    leaveAt: pick(0, ...values.map((value) => value.time), ending.time) + gap(),
    take: count(),
    throwAt: count(),
    failingInner: count(),
    secondAt: pick(gap(), gap() + pick(...values).time),
    feedAt: count(),
  };
}
