// For the runners that have a global `it`.
require("./suite.cjs")(it);
