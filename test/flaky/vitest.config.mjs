export default {
  test: { globals: true, include: ["*.fixture.cjs"], setupFiles: ["@tickwise/testing/auto"] },
};
