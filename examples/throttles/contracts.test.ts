// Finds which contract each throttle and debounce from npm keeps, and checks the table in docs/reference/throttles.md.
import { inspect } from "node:util";
import { debounce, throttle } from "es-toolkit";
import _ from "lodash";
import pDebounce from "p-debounce";
import { auditTime, debounceTime, Subject, throttleTime } from "rxjs";
import { expect, test } from "vitest";
import { verifyDebounce, verifyThrottle } from "@tickwise/testing/verify";
import { labelOf, rowIn, verdictOf } from "../npm-limiters/tables.js";

const wait = 100;
const piped = (operator) => (call) => {
  const requests = new Subject();
  requests.pipe(operator).subscribe(call);
  return (id) => requests.next(id);
};
const bothEdges = { leading: true, trailing: true };

const throttles = [
  ["lodash", "`throttle`", (call) => _.throttle(call, wait), {}],
  [
    "lodash",
    "`throttle`, `leading: false`",
    (call) => _.throttle(call, wait, { leading: false }),
    { leading: false },
  ],
  ["es-toolkit", "`throttle`", (call) => throttle(call, wait), {}],
  ["rxjs", "`throttleTime`", piped(throttleTime(wait)), { trailing: false }],
  ["rxjs", "`throttleTime`, both edges", piped(throttleTime(wait, undefined, bothEdges)), {}],
  ["rxjs", "`auditTime`", piped(auditTime(wait)), { leading: false }],
];
const debounces = [
  [
    "lodash",
    "`debounce`, `maxWait`",
    (call) => _.debounce(call, wait, { maxWait: 250 }),
    { maxWait: 250 },
  ],
  [
    "lodash",
    "`debounce`, both edges",
    (call) => _.debounce(call, wait, bothEdges),
    { leading: true },
  ],
  ["es-toolkit", "`debounce`", (call) => debounce(call, wait), {}],
  ["p-debounce", "", (call) => pDebounce(call, wait), {}],
  ["rxjs", "`debounceTime`", piped(debounceTime(wait)), {}],
];

test.for([
  ...throttles.map((row) => [...row, verifyThrottle]),
  ...debounces.map((row) => [...row, verifyDebounce]),
])("$0 $1 is as the table says", async ([name, mode, create, more, verify]) => {
  const [label, contract] = [labelOf(name, mode), { wait, ...more }];
  const verdict = await verdictOf(verify(create, contract, { seed: 1, runs: 50 }));
  expect(rowIn("throttles.md", label)).toEqual([label, `\`${inspect(contract)}\``, verdict]);
});
