const projects = [
  { include: ["with-vitest.spec.mjs"] },
  { include: ["setup-vitest.spec.mjs"], setupFiles: ["@tickwise/testing/setup"] },
  { include: ["auto-vitest.spec.mjs"], setupFiles: ["@tickwise/testing/auto"] },
];

// --environment does not reach a project, so the environment comes as the mode.
export default ({ mode }) => ({
  test: { projects: projects.map((test) => ({ test: { ...test, environment: mode } })) },
});
