// Sorts the tests of a suite into those that can be searched and those that cannot.
import type { Obstacle, TestName } from "../../runners/steering/protocol.js";
import type { PointCount } from "../../variation/delayed-test.js";
import type { Plan } from "../../variation/delays.js";
import type { Run } from "../suite.js";

/** Why a test was not searched, or not all of it. */
export type Gap = Obstacle | "fails" | "varies" | "budget" | "exits" | "unreached" | "retries";

/** Ends the search of one test. */
export class Unsearchable extends Error {
  constructor(readonly gap: Gap) {
    super(gap);
  }
}

/** A test that passes without any change. */
export interface Subject extends TestName {
  /** Tests with the same number run in one process. */
  readonly process: number;
  readonly points: readonly PointCount[];
  readonly allowance: Plan["allowance"];
}

/** What two runs without any change have shown. */
export interface Survey {
  readonly tests: readonly TestName[];
  /** For each process, in the order of running. */
  readonly subjects: readonly Subject[];
  /** By the id of a test. */
  readonly gaps: Map<string, Gap>;
}

/** Plans with no delay, under which the timeouts of these tests count virtual time. */
export function plainPlans(
  tests: Iterable<Pick<Subject, "id" | "allowance">>,
): Record<string, Plan> {
  return Object.fromEntries([...tests].map(({ id, allowance }) => [id, { delays: [], allowance }]));
}

/** @param second A run under the {@link plainPlans} of the first. */
export function survey(first: Run, second: Run): Survey {
  const { results, unfinished } = first;
  const tests = new Map<string, TestName>([...results, ...unfinished]);
  const subjects: Subject[] = [];
  const gaps = new Map<string, Gap>();
  for (const id of tests.keys()) {
    const [one, two] = [results.get(id), second.results.get(id)];
    const passes = [one?.verdict === "passed", two?.verdict === "passed" || two?.timedOut === true];
    if (!two && second.wasCut) gaps.set(id, "budget");
    else if (!one || !two || passes.includes(false))
      gaps.set(id, passes.includes(true) ? "varies" : "fails");
    else if (one.obstacles.includes("concurrent")) gaps.set(id, "concurrent");
    else {
      if (one.obstacles[0]) gaps.set(id, one.obstacles[0]);
      // It waits for something that the clock cannot see, so the clock jumped to its timeout.
      if (two.timedOut) subjects.push({ ...one, allowance: null });
      // The first run may also have filled a compiler's cache, with points of its own.
      else subjects.push({ ...one, points: two.points });
    }
  }
  return { tests: [...tests.values()], subjects, gaps };
}
