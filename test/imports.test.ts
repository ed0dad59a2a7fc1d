import { readFileSync } from "node:fs";
import { posix } from "node:path";
import { expect, test } from "vitest";
import { filesIn, root } from "./support.js";

/**
 * A room may import from its own row and from those before it. A file is in the room with the longest
 * name that begins its path. See docs/architecture.md.
 */
const LAYERS = [
  ["scheduler/text"],
  ["scheduler/input", "scheduler/stacks", "scheduler/real-time"],
  ["scheduler/engine"],
  ["scheduler/virtual"],
  ["scheduler/scheduling"],
  ["scheduler/time"],
  ["scheduler/index", "scheduler/internal"],
  ["testing/records", "testing/liveness/warnings", "testing/liveness/switches"],
  ["testing/compare"],
  ["testing/report"],
  ["testing/scope", "testing/interop"],
  ["testing/patching", "testing/liveness"],
  ["testing/assert", "testing/limits"],
  ["testing/host", "testing/interop/rxjs", "testing/clocks"],
  ["testing/io"],
  ["testing/doubles", "testing/variation"],
  ["testing/environment"],
  ["testing/scenario"],
  ["testing/reader"],
  ["testing/test-scheduler"],
  ["testing/runners", "testing/search", "testing/at-real-pace"],
  ["testing/search/races", "testing/search/limiters", "testing/search/operators"],
  ["testing/index", "testing/internal", "testing/setup", "testing/auto", "testing/verify"],
  ["testing/vitest", "testing/jest", "testing/fast-check", "testing/cli"],
  ["testing/jasmine", "testing/mocha", "testing/node-test"],
];

/** These hold or wrap objects of later rooms. They may name their types, and import no code of theirs. */
const NAMES_LATER_TYPES = /src\/(scope\/scopes|interop\/node\/timer-handles)\.ts/;

/** Which files may import each outside module. */
const OUTSIDE = {
  rxjs: /^(?!.*engine\/)/,
  "rxjs/internal/scheduler/immediateProvider": /interop\/rxjs\//,
  "fast-copy": /doubles\/observer/,
  "pure-rand/distribution/uniformInt": /search\/random/,
  "pure-rand/generator/xorshift128plus": /search\/random/,
  "fast-check": /src\/(fast-check|search\/timelines)/,
  vitest: /src\/vitest/,
  "@jest/globals": /src\/jest/,
};

const files = ["scheduler", "testing"].flatMap((name) => filesIn(`packages/${name}/src`, ".ts"));
const sourceOf = (file) => readFileSync(root + file, "utf8").replace(/\/\*[^]*?\*\/|\/\/.*/g, "");
const ROOMS = LAYERS.flat().sort((a, b) => b.length - a.length);
const roomOf = (file) => {
  const path = file.replace(/^packages\/(\w+)\/src\/(.*)\.ts$/, "$1/$2/");
  return ROOMS.find((room) => path.startsWith(`${room}/`));
};
const layerOf = (file) => LAYERS.findIndex((parts) => parts.includes(roomOf(file)));

function resolve(file, specifier) {
  if (specifier.startsWith("."))
    return posix.join(posix.dirname(file), specifier).replace(/js$/, "ts");
  const [, name, entry = "index"] = /^@tickwise\/(\w+)(?:\/(.+))?/.exec(specifier) ?? [];
  return name ? `packages/${name}/src/${entry}.ts` : specifier;
}

const importsOf = (text) => (file) => [
  file,
  [...text(file).matchAll(/(?:from|^import) "([^"]+)";/gm)].map(([, name]) => resolve(file, name)),
];
const withoutTypes = (file) => sourceOf(file).replace(/^import type [^;]*;/gm, "");
const imports = new Map(files.map(importsOf(sourceOf)));
const codeImports = new Map(files.map(importsOf(withoutTypes)));
const edges = [...imports].flatMap(([file, targets]) => targets.map((target) => [file, target]));

test("every file has a layer, and imports run one way", () => {
  expect(files.filter((file) => layerOf(file) < 0)).toEqual([]);
  expect(edges.length).toBeGreaterThan(files.length);
  const backward = edges.filter(([file, to]) => imports.has(to) && layerOf(to) > layerOf(file));
  expect(
    backward.filter(
      ([file, to]) => !NAMES_LATER_TYPES.test(file) || codeImports.get(file).includes(to),
    ),
  ).toEqual([]);
});

const importersOf = (target) => edges.filter(([, to]) => target.test(to)).map(([file]) => file);
const roomsOf = (list) => [...new Set(list.map(roomOf))].sort((a, b) => a.localeCompare(b));

test("the rooms of plain data and checks do not use the door to the engine", () => {
  const plain = /src\/(records|compare|report|assert|limits)\//;
  expect(importersOf(/internal\/engine/).length).toBeGreaterThan(0);
  expect(importersOf(/internal\/engine/).filter((file) => plain.test(file))).toEqual([]);
});

/** What only its owner may do, and the files that own it. */
test.for([
  ["asks whose async context the code is in", /AsyncLocalStorage\b(?! the)/, /scope\/scopes/],
  ["adds to a scope", /scope\.add\(/, /scope\/enter/],
  ["makes a set of patches", /new Patches\(/, /patching\/|host\/stand-ins/],
  ["captures a stack", /captureStackTrace|prepareStackTrace|stackTraceLimit/, /stacks\//],
  ["finds real timers and clocks", /\bfind(Timers|Clocks)\(/, /real-time\//],
  ["hears of waits", /\.onWait\(/, /liveness\/watchdog/],
  [
    "reads Node's private fields",
    /_getActive|\b_handle\b|_onTimeout/,
    /io\/node\/|interop\/node\//,
  ],
  ["reads a runner's private state", /__vitest|JEST_STATE|\$\$jest/, /interop\//],
])("only its owner %s", ([, deed, owner]) => {
  const doers = files.filter((file) => deed.test(sourceOf(file)));
  expect(doers.length).toBeGreaterThan(0);
  expect(doers.filter((file) => !owner.test(file))).toEqual([]);
});

test("nothing branches on the name of a drive, or on the text of a message", () => {
  const branch =
    /\.driving\b!?\)? *[!=]==|\.test\([\w.]*\bmessage\)|\bmessage\.(startsWith|match)\(/;
  expect(files.filter((file) => branch.test(sourceOf(file)))).toEqual([]);
});

test("only the room virtual holds the run loop, and the helpers' door leads to no engine", () => {
  expect(importersOf(/engine\/run-loop/)).toEqual([
    "packages/scheduler/src/virtual/engines.ts",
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
  const separate = files.filter((file) => /src\/vitest/.test(file));
  expect(separate.filter((file) => /from "\./.test(withoutTypes(file)))).toEqual([]);
});

test("no code imports itself in a cycle", () => {
  const left = new Set(files);
  for (let before; left.size !== before;) {
    before = left.size;
    for (const file of left)
      if (!codeImports.get(file).some((target) => left.has(target))) left.delete(file);
  }
  expect([...left]).toEqual([]);
});

test("outside modules are imported only where they belong, and Node's nowhere", () => {
  expect(
    edges.filter(([file, target]) => !imports.has(target) && !OUTSIDE[target]?.test(file)),
  ).toEqual([]);
});

test("only the rooms that face the host read a global through globalThis", () => {
  const facing = /\/(real-time|patching|host|interop|io|liveness|runners)\//;
  expect(
    files.filter((file) => !facing.test(file) && sourceOf(file).includes("globalThis")),
  ).toEqual([]);
});

test("the root repeats the packages' dependencies, which a git install does not read", () => {
  const dependenciesOf = (folder) =>
    JSON.parse(readFileSync(`${root}${folder}/package.json`, "utf8")).dependencies;
  expect(dependenciesOf(".")).toMatchObject({
    ...dependenciesOf("packages/scheduler"),
    ...dependenciesOf("packages/testing"),
  });
});
