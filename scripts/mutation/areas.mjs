// What is mutated, and the tests that aim at it. Each area has its own run, report and threshold.
const source = (glob) => `packages/testing/src/${glob}.ts`;
const tests = (glob) => `packages/testing/test/${glob}.test.ts`;

export const AREAS = {
  engine: {
    mutate: ["packages/scheduler/src/{engine,virtual}/*.ts"],
    tests: [
      "packages/scheduler/test/{engine,virtual}/*.test.ts",
      tests(
        "{runs/*,doubles/*,host/install,outside/{everywhere,immediates.node},explore/late-timers}",
      ),
    ],
  },
  assert: {
    mutate: [source("assert/{*,rates/*}"), source("records/noise")],
    tests: [tests("{assert/**/*,records/*,report/hints,runners/matchers,host/promise-watch.node}")],
  },
  models: {
    mutate: [source("assert/rates/models/*")],
    tests: [tests("{assert/rates/*,limiters/{contracts,verify-limiter}}")],
  },
  compare: {
    mutate: [source("compare/*")],
    tests: [tests("{compare/*,assert/messages,doubles/observer*}")],
  },
  host: {
    mutate: [source("host/*")],
    tests: [
      tests("host/**/*"),
      tests("{runs/{auto-tick,leaks.node,run},explore/random*,runners/beside-fakes.node}"),
      tests("outside/{immediates,platform-timers}.node"),
    ],
  },
  outside: {
    mutate: [source("outside/**/*")],
    tests: [tests("{outside/**/*,runs/{run,real-io.node}}")],
  },
};
