import { beforeAll, describe, expect, test } from "vitest";
import { RUNNERS, search, tickwise } from "./command.js";

const FINDINGS = [
  ["stall 8: an upper bound", "stall", 8],
  ["early-timer 1: a lower bound", "early-timer", 1],
  ["stall 1: two readings", "stall", 1],
  ["stall 10: two sleeps inside one", "stall", 10],
  ["stall 6: a server and an interval that a failure leaves", "stall", 6],
  ["stall 4: an event that is missed for good", "stall", 4],
  ["stall 3: ticks that a failure leaves", "stall", 3],
  ["slow-io 20: a write that is not awaited", "slow-io", 20],
];
const SOUND = [
  "a timer before a longer sleep",
  "the event itself",
  "an argument that Node refuses",
  "an hour's sleep, which only auto allows",
];

/** Declares, under each runner, a test for each test in cases.fixture.cjs. */
export function testCases() {
  const commandOf = (runner) => [...RUNNERS[runner], "cases.fixture.cjs"];
  const searches = {};
  // Side by side, since each keeps only one core busy.
  beforeAll(async () => {
    const searchWith = async (runner) => (searches[runner] = await search(commandOf(runner)));
    await Promise.all(Object.keys(RUNNERS).map(searchWith));
  }, 600_000);

  describe.for(Object.keys(RUNNERS))("under %s", (runner) => {
    const find = (title) =>
      searches[runner].report.findings.find(({ test }) => test.endsWith(title));

    test("every test is searched, and the findings make the command fail", () => {
      const { status, stdout, stderr, report } = searches[runner];
      expect([status, report?.version, report?.tests], stdout + stderr).toEqual([1, 1, 13]);
      expect(stdout).not.toContain("Not searched");
    });

    test.for(FINDINGS)("%s is found", ([test, kind, margin]) => {
      expect(find(test)).toMatchObject({ test, kind, margin, file: "cases.fixture.cjs" });
    });

    test.for(SOUND)("nothing is found in %s", (title) => expect(find(title)).toBeUndefined());

    test("a finding names its line and its failure, and its replay fails", async () => {
      const { site, message, replay } = find("an upper bound");
      expect([site, message]).toEqual(["cases.fixture.cjs:10", "too slow"]);
      expect(searches[runner].stdout).toContain(`npx tickwise flaky --replay ${replay} -- `);
      const { status, stderr } = await tickwise([
        "flaky",
        "--replay",
        replay,
        "--",
        ...commandOf(runner),
      ]);
      expect(status).toBe(1);
      expect(stderr).toContain(
        "an upper bound failed on virtual time, where the process stalls 8 ms",
      );
    });
  });
}
