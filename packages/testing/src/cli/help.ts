import { fs } from "./node.js";

/** What `--help` prints. */
export const HELP = `Usage: tickwise flaky [options] -- <test command>
       tickwise compare -- <test command>

Runs a Mocha, node:test, vitest or Jest suite that loads "@tickwise/testing/auto".

Commands:
  flaky              Finds the tests that one small delay breaks, and names its line
  compare            Finds the tests whose verdicts differ between real and virtual time

Options of flaky:
  --margin MS        The largest delay to try (default: 25)
  --json FILE        Writes the findings to a file
  --baseline FILE    An earlier JSON report. Only a new finding or a smaller margin fails
  --seed N           Picks the points to try in a test that has many (default: 1)
  --budget SECONDS   Stops early, and says what was not searched
  --replay TEXT      Runs the suite with one finding's delay, and exits as the suite does
  --real             Makes the delay of --replay on real time

Examples:
  npx tickwise compare -- npm test
  npx tickwise flaky -- npm test
  npx tickwise flaky --margin 50 -- npx vitest run src/cache.test.ts
  npx tickwise flaky --baseline flaky.json --budget 600 -- npx jest --shard=1/4

Exits with 0 if it found nothing, 1 for findings, and 2 if it could not do its job.
`;

/** What `--version` prints. The command runs from dist/esm/cli/. */
export function versionOfKit(): string {
  const manifest = fs.readFileSync(new URL("../../../package.json", import.meta.url), "utf8");
  return `${(JSON.parse(manifest) as { version: string }).version}\n`;
}
