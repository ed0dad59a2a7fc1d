import { activeHandles, imitate, watchingApart } from "./support.js";
import { beforeEach, describe, expect, test, vi } from "vitest";
import { withGlobals } from "../../imitation/globals.js";

beforeEach(() => void activeHandles());

test.for([
  [Object.getPrototypeOf(crypto.subtle), "digest", "a WebCrypto job"],
  [WebAssembly, "compile", "a WebAssembly compilation"],
  [WebAssembly, "instantiate", "a WebAssembly compilation"],
])("%o.%s is waited for as %s", async ([holder, method, name]) => {
  imitate(holder, method, async (input) => `did ${input}`);
  using outside = watchingApart();
  const [mine, other] = [outside.run(() => holder[method]("a")), holder[method]("b")];
  expect([outside.names, outside.after(60_000)]).toEqual([[name], "busy"]);
  expect([await mine, await other, outside.names]).toEqual(["did a", "did b", []]);
});

test("a call that gives no promise is not waited for", () => {
  imitate(WebAssembly, "compile", () => "at once");
  using outside = watchingApart();
  expect([outside.run(() => WebAssembly.compile()), outside.names]).toEqual(["at once", []]);
});

test.for(["arrayBuffer", "text"])("a blob's %s is waited for outside Node only", async (method) => {
  imitate(Blob.prototype, method, async () => "read");
  const names = async () => {
    using outside = watchingApart();
    const [read, seen] = [outside.run(() => Blob.prototype[method]()), outside.names];
    return [await read, ...seen];
  };
  expect(await names()).toEqual(["read"]);
  const builtIn = process.getBuiltinModule.bind(process);
  imitate(process, "getBuiltinModule", (name) =>
    ["vm", "crypto"].includes(name) ? undefined : builtIn(name),
  );
  expect(await names()).toEqual(["read", "a blob read"]);
});

describe("vitest's calls to its main process", () => {
  test.for([
    ...["fetch", "resolve", "resolveId", "transform"].map((name) => [
      name,
      ["an import"],
      ["an import"],
    ]),
    ...["onQueued", "onCollected", "resolveSnapshotPath", "snapshotSaved"].map((name) => [
      name,
      ["vitest"],
      [],
    ]),
    ["onTaskUpdate", [], []],
  ])("%s has the caller wait for %j, and other clocks for %j", async ([name, ...expected]) => {
    const worker = { rpc: { [name]: async (input) => `did ${input}` } };
    withGlobals({ __vitest_worker__: worker });
    using mine = watchingApart();
    using other = watchingApart();
    vi.unstubAllGlobals();
    const called = mine.run(() => worker.rpc[name]("a"));
    expect([mine.names, other.names]).toEqual(expected);
    expect([await called, mine.names, other.names]).toEqual(["did a", [], []]);
  });
});
