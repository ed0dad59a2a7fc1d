// What is mutated, and the tests that aim at it. Each area has its own run and report. It fails below its
// `least` score, or else 90%.
const source = (glob) => `packages/testing/src/${glob}.ts`;
const tests = (glob) => `packages/testing/test/${glob}.test.ts`;

/** The files in `interop/` that hold what the kit knows of the runners, besides `jest/`. */
const OF_RUNNERS = "{vitest,jasmine,mocha,node-test}{,-hooks,-events},runner,runners,test-events";
/** Only a browser can reach these, and no area runs one. */
const OF_BROWSERS = "vitest-browser,playwright";
/** The files in `search/limiters/` that choose which requests to try, and judge nothing. */
const OF_TRAFFIC = "aim,mix,plans,shrink,start,traffic,throttles/traffic";

export const AREAS = {
  engine: {
    least: 80,
    mutate: ["packages/scheduler/src/{engine,virtual,stacks,real-time}/*.ts"],
    tests: [
      "packages/scheduler/test/{engine,virtual,stacks,real-time}/*.test.ts",
      tests("{run,scenario/*,reader/*,doubles/*,host/{auto-tick,install}}"),
      tests("{io/{everywhere,immediates.node,real-io.node},search/races/late-timers}"),
    ],
  },
  assert: {
    mutate: [source("assert/**/*"), source("records/rounding")],
    tests: [
      tests("{assert/**/*,limits/*,records/*,report/hints,runners/matchers}"),
      tests("{scenario/promise-watch,liveness/doubts,report/real-timers}.node"),
    ],
  },
  limits: {
    mutate: [source("limits/*")],
    tests: [tests("{limits/*,assert/rates/*,search/limiters/{contracts,judge,verify-limiter}}")],
  },
  compare: {
    least: 85,
    mutate: [source("compare/*")],
    tests: [tests("{compare/*,assert/messages,doubles/observer*}")],
  },
  host: {
    least: 70,
    mutate: [
      source("{host,scope,patching,interop/node,interop/rxjs}/**/*"),
      source("{interop/*,scenario/promise-watch}"),
      `!${source(`interop/{${OF_RUNNERS},${OF_BROWSERS}}`)}`,
    ],
    tests: [
      tests("{host,scope,patching,interop}/**/*"),
      tests("{run,scenario/{leaks,promise-watch}.node,runners/beside-fakes.node}"),
      tests("{io/{immediates,platform-timers}.node,search/races/random*}"),
    ],
  },
  io: {
    least: 65,
    // The tests of io/browser/ need Chromium.
    mutate: [source("io/{*,node/*}")],
    tests: [tests("{io/**/*,liveness/*,run}")],
  },
  watchdog: {
    mutate: [source("liveness/*")],
    tests: [tests("{liveness/*,io/rules/*,io/real-io.node,run,reader/*,runners/*}")],
  },
  runners: {
    least: 75,
    mutate: [
      source("{runners/*,vitest,jest,jasmine,mocha,node-test}"),
      source(`interop/{${OF_RUNNERS},jest/*}`),
    ],
    tests: [tests("{runners/*,io/rules/closing-io.node}")],
    // These start real runners, on a build of the instrumented source.
    processTests: [
      ...["auto", "missing-details", "node-flags"].map((name) => tests(`runners/${name}.process`)),
      tests("interop/test-events.process"),
      ...["runners", "auto-runners", "jest-cleanup"].map((name) => `test/${name}.process.test.ts`),
      "test/versions/use-virtual-time.test.ts",
    ],
  },
  races: {
    least: 60,
    mutate: [source("{search/*,search/races/*,variation/*}")],
    tests: [tests("{search/*,search/races/*,variation/*,search/operators/verify-operator}")],
  },
  operators: {
    least: 70,
    mutate: [source("search/operators/**/*")],
    tests: [tests("search/operators/*")],
  },
  limiters: {
    least: 70,
    mutate: [source("search/limiters/**/*"), `!${source(`search/limiters/{${OF_TRAFFIC}}`)}`],
    tests: [tests("search/limiters/*")],
  },
  traffic: {
    least: 60,
    mutate: [source(`search/limiters/{${OF_TRAFFIC}}`)],
    tests: [tests("search/limiters/*")],
  },
};
