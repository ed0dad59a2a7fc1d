// Makes parts of a CommonJS bundle load when they are first used. Every edit stays within its line,
// so the source maps still hold.
//
// A part is a function that core.js calls with the modules that it has already. If a part required
// them itself, then after jest.resetModules() it would get second copies, and a second engine.
//
// Only Node's own loader can be relied on in mid-test. Jest's may refuse, mock or use a stubbed `fs`,
// so under any other loader the files are read with core.js, and only their functions are called late.
const REQUIRE = /^(?:const|let) (\w+) = require\("([^"]+)"\);$/gm;
const MAP_COMMENT = /\n*(\/\/# sourceMappingURL=.*)?\n*$/;

/** A rolldown plugin. `parts` names the chunks. */
export function loadOnFirstNeed(parts) {
  const partOf = (path) => parts.find((name) => path.replace(/^\.+\//, "") === `${name}.js`);
  return {
    name: "load-on-first-need",
    generateBundle(_, files) {
      const core = files["core.js"];
      const required = [...core.code.matchAll(REQUIRE)].filter(([, , path]) => !partOf(path));
      const shared = new Map([
        ["./core.js", "exports"],
        ...required.map(([, name, path]) => [path, name]),
      ]);

      for (const file of Object.values(files).filter(({ type }) => type === "chunk")) {
        const isPart = partOf(file.fileName);
        const [lazy, ownRequires] = [[], []];
        let code = file.code.replace(REQUIRE, (line, name, path) => {
          if (!partOf(path)) {
            if (!isPart) return line;
            if (shared.has(path)) return `const ${name} = sharedByCore["${path}"];`;
            ownRequires.push(line);
            return "";
          }
          lazy.push(name);
          const corePath = path.replace(/\w+\.js$/, "core.js");
          const from =
            file === core
              ? "exports"
              : isPart
                ? 'sharedByCore["./core.js"]'
                : `require("${corePath}")`;
          const get = `(_, key) => (${name} = core.loadPart("${partOf(path)}"))[key]`;
          return `let ${name} = ((core) => new Proxy({}, { get: ${get} }))(${from});`;
        });
        // In this form Node's ES module loader still finds the export.
        for (const name of lazy) {
          code = code.replace(
            new RegExp(String.raw`^exports\.(\w+) = (${name}\.\w+);$`, "gm"),
            'Object.defineProperty(exports, "$1", { enumerable: true, get: function () { return $2; } });',
          );
        }
        const opening = `${ownRequires.join(" ")}module.exports = function (exports, sharedByCore) { `;
        if (isPart) code = append(opening + code, "};");
        file.code = file === core ? append(code, loader(parts, shared)) : code;
      }
    },
  };
}

/** A test may have stubbed `fs`, through which Node reads modules, or have mock-fs on. */
const REAL_FILES = `var fs = globalThis.process?.getBuiltinModule?.("fs") ?? {};
var readers = { readFileSync: fs.readFileSync, realpathSync: fs.realpathSync };
function withRealFiles(load) {
  const stubs = Object.keys(readers).filter((name) => fs[name] !== readers[name]).map((name) => [name, fs[name]]);
  const cache = require.cache ?? {};
  const mockFs = cache[Object.keys(cache).find((file) => /mock-fs.lib.index\\.js$/.test(file))]?.exports;
  for (const [name] of stubs) Reflect.set(fs, name, readers[name]);
  try {
    return mockFs?.bypass ? mockFs.bypass(load) : load();
  } finally {
    for (const [name, stub] of stubs) Reflect.set(fs, name, stub);
  }
}`;

const append = (code, more) =>
  code.replace(MAP_COMMENT, (_, comment = "") => `\n${more}\n${comment}\n`);

/** Each `require` is written out, so that a user's bundler can follow it. */
function loader(parts, shared) {
  return `var loadedParts;
function loadPart(name) {
  loadedParts ??= {};
  if (loadedParts[name]) return loadedParts[name];
  const part = {};
  const make = partsRead[name] ?? withRealFiles(partFiles[name]);
  make(part, { ${[...shared].map(([path, name]) => `"${path}": ${name}`).join(", ")} });
  return (loadedParts[name] = part);
}
exports.loadPart = loadPart;
var partFiles = { ${parts.map((name) => `${name}: () => require("./${name}.js")`).join(", ")} };
var partsRead = {};
if (typeof module._compile !== "function") for (const name in partFiles) partsRead[name] = partFiles[name]();
${REAL_FILES}`;
}
