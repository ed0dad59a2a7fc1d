import { tidy, type Burst, type Traffic } from "./traffic.js";

/** Holds the smallest traffic that is known to fail. */
export interface Smallest {
  readonly traffic: Traffic;
  /** Whether no more will be tried. */
  readonly isFinal: boolean;
  /** Tries other traffic, and keeps it if it fails too. */
  offer(traffic: Traffic): Promise<boolean>;
}

/** The ways to rearrange bursts grow with the cube of their number. */
const MOST_BURSTS_TO_REARRANGE = 4;

/**
 * Makes failing traffic smaller until no step helps: fewer requests, then sooner and shorter ones.
 *
 * @param periods The lengths of time in which the limits repeat themselves.
 */
export async function shrink(smallest: Smallest, periods: readonly number[]): Promise<void> {
  for (let before; before !== smallest.traffic;) {
    before = smallest.traffic;
    await dropBursts(smallest);
    await joinBursts(smallest);
    await lowerEach(smallest, ({ count }) => count, 1, withField("count"));
    await lowerEach(smallest, ({ duration }) => duration, 1, withField("duration"));
    for (const period of periods) await dropPeriods(smallest, period);
    await lowerEach(smallest, gapBefore, 0, withGap(Infinity));
    await lowerEach(smallest, gapBefore, 0, withGap(1));
    if (before === smallest.traffic) await dropAndMove(smallest, periods);
  }
}

type Change = (traffic: Traffic, index: number, value: number) => Traffic;

function withField(field: keyof Burst): Change {
  return (traffic, index, value) =>
    traffic.map((burst, place) => (place === index ? { ...burst, [field]: value } : burst));
}

function gapBefore({ time }: Burst, index: number, traffic: Traffic): number {
  return time - (traffic[index - 1]?.time ?? 0);
}

/** Closes the gap before a burst by moving `moved` bursts from there on. */
function withGap(moved: number): Change {
  return (traffic, index, gap) => {
    const shift = gapBefore(traffic[index]!, index, traffic) - gap;
    return traffic.map((burst, place) =>
      place >= index && place < index + moved ? { ...burst, time: burst.time - shift } : burst,
    );
  };
}

async function dropBursts(smallest: Smallest): Promise<void> {
  for (let size = smallest.traffic.length >> 1; size >= 1; size >>= 1) {
    for (let end = smallest.traffic.length; end > 0 && !smallest.isFinal; end -= size) {
      const rest = smallest.traffic.filter((_, index) => index < end - size || index >= end);
      if (rest.length > 0) await smallest.offer(tidy(rest));
    }
  }
}

async function joinBursts(smallest: Smallest): Promise<void> {
  for (let index = smallest.traffic.length - 1; index > 0 && !smallest.isFinal; index--) {
    const { traffic } = smallest;
    if (index >= traffic.length) continue;
    const [first, second] = [traffic[index - 1]!, traffic[index]!];
    const joined = (kept: Burst): Traffic =>
      tidy([
        ...traffic.slice(0, index - 1),
        { ...kept, count: first.count + second.count },
        ...traffic.slice(index + 1),
      ]);
    if (!(await smallest.offer(joined(first)))) await smallest.offer(joined(second));
  }
}

/** Takes whole periods out of each gap, which leaves every burst where it was in its window. */
async function dropPeriods(smallest: Smallest, period: number): Promise<void> {
  for (let index = 0; index < smallest.traffic.length && !smallest.isFinal; index++) {
    const { traffic } = smallest;
    const gap = gapBefore(traffic[index]!, index, traffic);
    for (const less of [gap % period, (gap % period) + period].filter((each) => each < gap)) {
      if (await smallest.offer(tidy(withGap(Infinity)(traffic, index, less)))) break;
    }
  }
}

/** Where no request can go alone, one often can if one or two others move. */
async function dropAndMove(smallest: Smallest, periods: readonly number[]): Promise<void> {
  const { traffic } = smallest;
  if (traffic.length > MOST_BURSTS_TO_REARRANGE) return;
  const edges = traffic.flatMap(({ time }) => [0, ...periods].map((period) => time + period));
  for (const dropped of traffic.keys()) {
    for (const moved of movesOf(without(traffic, dropped, 1), edges)) {
      if (await smallest.offer(tidy(moved))) return;
    }
  }
}

/** The traffic with one or two requests of a burst moved by 1 ms, or to one of the edges. */
function* movesOf(traffic: Traffic, edges: readonly number[]): Generator<Traffic> {
  for (const [index, burst] of traffic.entries()) {
    for (let count = 1; count <= Math.min(2, burst.count); count++) {
      for (const time of [burst.time + 1, Math.max(0, burst.time - 1), ...edges]) {
        yield [...without(traffic, index, count), { ...burst, time, count }];
      }
    }
  }
}

function without(traffic: Traffic, index: number, count: number): Traffic {
  return withField("count")(traffic, index, traffic[index]!.count - count);
}

/** Lowers one number of each burst as far as the traffic still fails. */
async function lowerEach(
  smallest: Smallest,
  read: (burst: Burst, index: number, traffic: Traffic) => number,
  least: number,
  change: Change,
): Promise<void> {
  for (let index = 0; index < smallest.traffic.length && !smallest.isFinal; index++) {
    const { traffic } = smallest;
    const fails = (value: number) => smallest.offer(tidy(change(traffic, index, value)));
    let [passing, failing] = [least, read(traffic[index]!, index, traffic)];
    if (failing === least || (await fails(least))) continue;
    // A number that cannot lose even 1 is taken to be at its least, which saves a search.
    if (failing - 1 === least || !(await fails(--failing))) continue;
    while (failing - passing > 1) {
      const middle = Math.floor((passing + failing) / 2);
      if (await fails(middle)) failing = middle;
      else passing = middle;
    }
  }
}
