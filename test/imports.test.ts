import { readFileSync } from "node:fs";
import { posix } from "node:path";
import { expect, test } from "vitest";
import { filesIn, root } from "./support.js";

/** A part may import from its own layer and from those before it. See docs/architecture.md. */
const LAYERS = [
  ["scheduler/text"],
  ["scheduler/input"],
  ["scheduler/engine"],
  ["scheduler/virtual"],
  ["scheduler/scheduling"],
  ["scheduler/time"],
  ["scheduler/index", "scheduler/internal"],
  ["testing/records"],
  ["testing/compare"],
  ["testing/report"],
  ["testing/assert"],
  ["testing/doubles", "testing/host", "testing/clocks"],
  ["testing/outside"],
  ["testing/runs"],
  ["testing/test-scheduler"],
  ["testing/runners"],
  ["testing/index", "testing/internal", "testing/setup", "testing/auto"],
  ["testing/explore", "testing/limiters"],
  ["testing/vitest", "testing/jest", "testing/fast-check"],
];

/** Which files may import each outside module. */
const OUTSIDE = {
  rxjs: /^(?!.*engine\/)/,
  "rxjs/internal/scheduler/immediateProvider": /testing\/src\/host\//,
  "fast-copy": /doubles\/observer/,
  "fast-check": /src\/(explore|limiters)\//,
  vitest: /src\/vitest/,
  "@jest/globals": /src\/jest/,
};

const files = ["scheduler", "testing"].flatMap((name) => filesIn(`packages/${name}/src`, ".ts"));
const sourceOf = (file) => readFileSync(root + file, "utf8").replace(/\/\*[^]*?\*\/|\/\/.*/g, "");
const roomOf = (file) => file.replace(/^packages\/(\w+)\/src\/([\w-]+).*/, "$1/$2");
const layerOf = (file) => LAYERS.findIndex((parts) => parts.includes(roomOf(file)));

function resolve(file, specifier) {
  if (specifier.startsWith("."))
    return posix.join(posix.dirname(file), specifier).replace(/js$/, "ts");
  const [, name, entry = "index"] = /^@tickwise\/(\w+)(?:\/(.+))?/.exec(specifier) ?? [];
  return name ? `packages/${name}/src/${entry}.ts` : specifier;
}

const imports = new Map(
  files.map((file) => [
    file,
    [...sourceOf(file).matchAll(/(?:from|^import) "([^"]+)";/gm)].map(([, specifier]) =>
      resolve(file, specifier),
    ),
  ]),
);
const edges = [...imports].flatMap(([file, targets]) => targets.map((target) => [file, target]));

test("every file has a layer, and imports run one way", () => {
  expect(files.filter((file) => layerOf(file) < 0)).toEqual([]);
  expect(edges.length).toBeGreaterThan(files.length);
  expect(
    edges.filter(([file, target]) => imports.has(target) && layerOf(target) > layerOf(file)),
  ).toEqual([]);
});

const importersOf = (target) => edges.filter(([, to]) => target.test(to)).map(([file]) => file);
const roomsOf = (list) => [...new Set(list.map(roomOf))].sort((a, b) => a.localeCompare(b));

test("only the rooms that move time use the door to the engine", () => {
  expect(roomsOf(importersOf(/internal\/engine/))).toEqual([
    "testing/clocks",
    "testing/doubles",
    "testing/host",
    "testing/internal",
    "testing/outside",
    "testing/runners",
    "testing/runs",
    "testing/test-scheduler",
  ]);
});

test("only VirtualTimeScheduler holds the run loop, and the helpers' door leads to no engine", () => {
  expect(importersOf(/engine\/run-loop/)).toEqual([
    "packages/scheduler/src/virtual/virtual-time-scheduler.ts",
  ]);
  const helpers = imports.get("packages/scheduler/src/internal/helpers.ts");
  expect(helpers.filter((target) => /\/(engine|virtual)\//.test(target))).toEqual([]);
});

test("one package reaches the other only through its entries", () => {
  const packageOf = (file) => file.split("/")[1];
  const across = edges.filter(([file, to]) => imports.has(to) && packageOf(file) !== packageOf(to));
  expect(roomsOf(across.map(([, to]) => to))).toEqual(["scheduler/index", "scheduler/internal"]);
});

test("the entries that load as ES modules reach the rest of the kit only by its name", () => {
  const separate = files.filter((file) =>
    /src\/(explore\/|limiters\/|vitest|fast-check)/.test(file),
  );
  const outward = /from "(\.\.|\.\/(?!explore|limiters)\w+)\//;
  expect(separate.filter((file) => outward.test(sourceOf(file)))).toEqual([]);
});

test("there are no cycles", () => {
  const left = new Set(files);
  for (let before; left.size !== before;) {
    before = left.size;
    for (const file of left)
      if (!imports.get(file).some((target) => left.has(target))) left.delete(file);
  }
  expect([...left]).toEqual([]);
});

test("outside modules are imported only where they belong, and Node's nowhere", () => {
  expect(
    edges.filter(([file, target]) => !imports.has(target) && !OUTSIDE[target]?.test(file)),
  ).toEqual([]);
});

test("outside host/, outside/ and runners/, only two files even read a global through globalThis", () => {
  expect(
    files.filter(
      (file) => !/\/(host|outside|runners)\//.test(file) && sourceOf(file).includes("globalThis"),
    ),
  ).toEqual([
    "packages/scheduler/src/engine/node-module.ts",
    "packages/scheduler/src/engine/real-tasks.ts",
  ]);
});

test("the root repeats the packages' dependencies, which a git install does not read", () => {
  const dependenciesOf = (folder) =>
    JSON.parse(readFileSync(`${root}${folder}/package.json`, "utf8")).dependencies;
  expect(dependenciesOf(".")).toMatchObject({
    ...dependenciesOf("packages/scheduler"),
    ...dependenciesOf("packages/testing"),
  });
});
