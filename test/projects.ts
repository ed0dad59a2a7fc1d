// Sorts the test files into vitest projects, for today's tests and for the released ones.
import { configDefaults, type TestProjectInlineConfiguration } from "vitest/config";

const FOLDERS = ["packages/*/test/**", "examples/**"];
const PROCESSES = [...FOLDERS, "test"].map((folder) => `${folder}/*.process.test.ts`);
/** Only `npm run test:browser` runs these. */
const BROWSER = "**/*.browser.test.ts";
const ISOLATED = [
  ...FOLDERS.map((folder) => `${folder}/*.node.test.ts`),
  "test/*.test.ts",
  // It shows what works where no runner entry was ever loaded.
  "packages/testing/test/compare/runner-matchers.test.ts",
];

/** A project with the settings of the config that lists it. */
export function project(
  name: string,
  { exclude = [], ...test }: NonNullable<TestProjectInlineConfiguration["test"]>,
): TestProjectInlineConfiguration {
  return {
    extends: true,
    test: { name, exclude: [...configDefaults.exclude, ...exclude], ...test },
  };
}

/** These need Node but mostly imitate it, and leave nothing behind. They can share a process among themselves. */
const IMITATING = [
  "packages/testing/test/{io/rules,host/clocks,liveness}/*.node.test.ts",
  // Not platform-callers: once a runner has set a timer there, every reading of the date takes a stack.
  "packages/testing/test/host/timers/!(timers|platform-callers).node.test.ts",
  "packages/scheduler/test/{engine,stacks,virtual}/*.node.test.ts",
];

/** The projects that hold every test file but those in `exclude`. */
export const projectsOf = ({
  exclude = [],
  imitating = IMITATING,
}: Record<string, string[]> = {}) => [
  // Starting a process and loading the kit takes longer than most test files do.
  project("shared", {
    include: FOLDERS.map((folder) => `${folder}/*.test.ts`),
    exclude: [...ISOLATED, ...PROCESSES, BROWSER, ...exclude],
    isolate: false,
  }),
  project("imitating", { include: imitating, exclude, isolate: false }),
  project("isolated", { include: ISOLATED, exclude: [...imitating, ...PROCESSES, ...exclude] }),
  project("processes", { include: PROCESSES, exclude }),
];
