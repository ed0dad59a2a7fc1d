require("./suite.cjs")(require("node:test").it);
