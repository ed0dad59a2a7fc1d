// What goes into which file of each package's CommonJS bundle. `parts` are loaded on first need, and
// all other source that entries share is in core.js. test/loading.test.ts checks what loads when.
export const PACKAGES = [
  {
    folder: "packages/scheduler",
    entries: ["index", "internal/engine", "internal/helpers"],
    own: /^$/,
    parts: { zones: /^time\/(zones|zone-names|daily-plan)\./ },
  },
  {
    folder: "packages/testing",
    entries: [
      "index",
      "internal/runners",
      "internal/search",
      "setup",
      "auto",
      "jest",
      "fast-check",
    ],
    /** What only one entry needs, and stays in that entry's file. */
    own: /^(explore|limiters)\/|^runners\/(circus|process-clock)\.|^host\/(file-times|loop-load)\./,
    parts: {
      reports: /^report\/(?!as-call|timeline\/timeline)/,
      limits: /^assert\/rates\/(?!assertions)/,
      zones: /^host\/(time-zone|date-parsing|date-printing|local-fields)\./,
      outside: /^outside\/(?!current|hold|silences|node\/details)|^runs\/deadlock\./,
      runners: /^runners\/|^report\/as-call\./,
      services: /^doubles\/service|^runs\/(varied-run|late-timers|cast)\./,
      reads: /^runs\/(read|reading|read-gates)\./,
      values:
        /^compare\/(classes|fingerprint|pair-off|runner-matchers)\.|^doubles\/observer-snapshot\./,
    },
  },
];
