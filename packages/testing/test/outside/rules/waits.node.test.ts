import { real } from "./support.js";
import { expect, test } from "vitest";
import { Exchange, Work } from "../../../src/outside/waits.js";

function demands(steps, { ioTimeout = 3000, isUnfinished } = {}) {
  const exchange = new Exchange();
  return steps.flatMap((step) => {
    if (typeof step === "string") return exchange[step]() ?? [];
    real.pass(step);
    return exchange.demand(real.now, ioTimeout, isUnfinished);
  });
}

test("work is busy unless it says otherwise", () => {
  expect(new Work("a job").demand(0, 0)).toBe("busy");
});

test.for([
  ["nothing was asked", [0], {}, ["idle"]],
  ["no answer comes", ["ask", 2999, 1, 0], {}, ["paced", "silent", "idle"]],
  ["more may follow an answer", ["ask", 500, "answer", 99, 1], {}, ["paced", "paced", "idle"]],
  ["ioTimeout is shorter than that", ["answer", 19, 1], { ioTimeout: 20 }, ["paced", "idle"]],
  [
    "an answer stays unfinished",
    ["ask", 500, "answer", 1499, 1, 0],
    { isUnfinished: true },
    ["paced", "paced", "silent", "idle"],
  ],
  [
    "an answer stays unfinished past a short ioTimeout",
    ["ask", "answer", 499, 1],
    { isUnfinished: true, ioTimeout: 500 },
    ["paced", "silent"],
  ],
  ["an unasked message is unfinished", ["answer", 100], { isUnfinished: true }, ["idle"]],
])("when %s", ([, steps, options, expected]) => {
  expect(demands(steps, options)).toEqual(expected);
});
