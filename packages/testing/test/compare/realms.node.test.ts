import { runInNewContext } from "node:vm";
import { expect, test } from "vitest";
import { assertMessages } from "@tickwise/testing";
import { holds, N } from "../support.js";

test("built-in values from another realm, as under Jest, compare by content", () => {
  const foreign = [
    N(0, runInNewContext("({ list: [new Map([[1, new Date(2)]])], error: new TypeError('x') })")),
  ];
  const local = (time) => [
    N(0, { list: [new Map([[1, new Date(time)]])], error: new TypeError("x") }),
  ];
  expect([2, 3].map((time) => holds(() => assertMessages(foreign, local(time))))).toEqual([
    true,
    false,
  ]);
});
