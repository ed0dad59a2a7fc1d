// Loads the kit's source and a test file afresh in a few milliseconds: each file is compiled once, and
// libraries are loaded once.
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { compileFunction } from "node:vm";

const compiled = new Map();

/** Loads a TypeScript file that has its CommonJS beside it. `given` has what cannot be required. */
export function loadAfresh(entry, given) {
  const modules = new Map();
  given.vitest.vi.resetModules = () => modules.clear();
  function load(file) {
    if (modules.has(file)) return modules.get(file).exports;
    const module = { exports: {} };
    modules.set(file, module);
    if (!compiled.has(file)) compiled.set(file, compile(file));
    const { run, require, meta, paths } = compiled.get(file);
    const importOne = (name) => {
      const path = (paths[name] ??= sourceOf(name, file));
      return path ? load(path) : (given[name] ?? require(name));
    };
    run(module, importOne, meta);
    return module.exports;
  }
  return load(entry);
}

function compile(filename) {
  const text = `"use strict";${readFileSync(filename.replace(/ts$/, "cjs"), "utf8")}`;
  const run = compileFunction(text, ["module", "require", "importMeta"], { filename });
  const meta = { url: pathToFileURL(filename).href, dirname: dirname(filename) };
  return { run, require: createRequire(filename), meta, paths: {} };
}

function sourceOf(name, from) {
  const [, kit, entry = "index"] = /^@tickwise\/(\w+)(?:\/(.*))?$/.exec(name) ?? [];
  if (kit) return resolve(`packages/${kit}/src/${entry}.ts`);
  return /^\..*\.[jt]s$/.test(name) && resolve(dirname(from), name.replace(/js$/, "ts"));
}
