const { useVirtualTime } = require("@tickwise/testing/jest");

require("./suites.cjs").setup(globalThis, useVirtualTime);
