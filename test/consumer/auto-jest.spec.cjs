require("./suites.cjs").auto(globalThis);
