module.exports = {
  testRegex: String.raw`\.fixture\.cjs$`,
  transform: {},
  setupFiles: ["@tickwise/testing/auto"],
};
