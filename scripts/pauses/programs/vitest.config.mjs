export default {
  cacheDir: ".vite",
  test: {
    include: ["under-use-virtual-time.mjs"],
    // The tests must run in the process that the check started, since that is the one it pauses.
    pool: "threads",
    // The runner's own timeouts are real, so they do count a pause.
    testTimeout: 600_000,
    hookTimeout: 600_000,
    // As if the kit were installed, and not linked.
    server: { deps: { external: [/\/packages\/\w+\/dist\//] } },
  },
};
