// Holds the tables in docs/reference/operator-laws.md against what the search finds.
import { readFileSync } from "node:fs";
import * as exported from "rxjs/operators";
import { expect, test } from "vitest";
import { verifyOperator } from "@tickwise/testing/verify";
import { libraries } from "./library-operators.mjs";
import { operators } from "./rxjs-operators.mjs";

const read = (path) => readFileSync(new URL(path, import.meta.url), "utf8");
const page = read("../../docs/reference/operator-laws.md");
const packages = { rxjs: operators, ...libraries };
const namesIn = (cell) => cell.match(/(?<=`)\w+(?=`)/g);

const rows = page
  .split("\n")
  .map((line) => line.split("|").map((cell) => cell.trim()))
  .filter(([, name]) => Object.hasOwn(packages, name));
const listed = new Map(
  rows.flatMap(([, from, names, laws]) =>
    namesIn(names).map((name) => [`${from} ${name}`, namesIn(laws)]),
  ),
);
const all = Object.entries(packages).flatMap(([from, uses]) =>
  Object.entries(uses).map(([name, args]) => [`${from} ${name}`, args]),
);

test.for(all)(
  "%s breaks the laws that the docs list, and no others",
  async ([name, [make, options]]) => {
    const error = await verifyOperator(make, { ...options, seed: 1 }).catch((failure) => failure);
    expect(error ? error.broken : [], error?.message).toEqual(listed.get(name) ?? []);
  },
);

test("every operator of RxJS is tried, and every one in the docs", () => {
  const names = Object.keys(exported).filter((name) => typeof exported[name] === "function");
  expect(Object.keys(operators).sort()).toEqual(names.sort());
  expect([...listed.keys()].filter((name) => !new Map(all).has(name))).toEqual([]);
});

test("the docs have the counts and the versions", () => {
  const text = page.replace(/\s+/g, " ");
  expect(text).toContain(`${Object.keys(operators).length} operators of RxJS`);
  expect(text).toContain(`on ${all.length - Object.keys(operators).length} from`);
  for (const name of Object.keys(packages)) {
    const { version } = JSON.parse(read(`../node_modules/${name}/package.json`));
    expect(text.toLowerCase()).toContain(`${name} ${version}`);
  }
});
