import { activeHandles, hide, own, resource, watching, watchingApart } from "./support.js";
import { describe, expect, test } from "vitest";

const pipe = (bytes = 0) => ({ bytesRead: bytes, bytesWritten: bytes, _handle: {} });
function childOn(handle, bytes = 0) {
  const stdio = [pipe(bytes), pipe(bytes), pipe(bytes), pipe(bytes), null];
  const child = { spawnfile: "node", killed: false, stdio, _handle: handle };
  return Object.assign(child, { channel: hide(child, "kChannelHandle", pipe(bytes)) });
}
function spawn() {
  const handle = resource("PROCESSWRAP");
  return own(handle, childOn(handle));
}
const SENDINGS = [
  ["input", (child) => child.stdio[0].bytesWritten++],
  ["a message", (child) => child.channel.bytesWritten++],
  ["a signal", (child) => (child.killed = true)],
];

describe("a child that the code starts", () => {
  test("keeps real pace until ioTimeout after it was last heard", () => {
    activeHandles();
    using outside = watching();
    const child = spawn();
    expect([outside.names, outside.told]).toEqual([["a child process"], ["restart"]]);
    expect(outside.after(2999)).toBe("paced");
    child.stdio[1].bytesRead++;
    expect(outside.over(0, 2999, 1, 0)).toEqual(["paced", "paced", "silent", "idle"]);
    expect(outside.told).toEqual([]);
  });

  test("stirs the clock as it exits, and is then over", () => {
    activeHandles();
    using outside = watching();
    const child = spawn();
    child._handle.event();
    child._handle.event();
    child.stdio[0]._handle.reading = child.stdio[3]._handle.reading = true;
    child.stdio[1] = null;
    child._handle = child.stdio[2]._handle = null;
    expect([outside.told, outside.after(0)]).toEqual([["restart", "stir"], "over"]);
  });

  test.for([1, 2])("is waited for a while longer if its output %d is still open", (fd) => {
    activeHandles();
    using outside = watching();
    const child = spawn();
    child._handle = null;
    child.stdio[fd]._handle.reading = true;
    expect(outside.over(0, 1999, 1)).toEqual(["paced", "paced", "silent"]);
  });

  test("is over if it never got an owner or pipes, or the watch has ended", () => {
    activeHandles();
    const outside = watching();
    resource("PROCESSWRAP");
    const [bare] = [spawn(), spawn()];
    delete bare.stdio;
    expect(outside.after(0)).toBe("over paced paced");
    bare._handle = null;
    expect(outside.after(0)).toBe("over over paced");
    outside[Symbol.dispose]();
    expect(outside.after(0)).toBe("over over over");
  });
});

describe("a child from before the watch", () => {
  test.for(SENDINGS)("counts once it is sent %s", ([, send]) => {
    const [child] = activeHandles(childOn({}, 40));
    using outside = watching();
    child.stdio[1].bytesRead++;
    expect([outside.after(0), outside.told]).toEqual(["idle", []]);
    send(child);
    expect([outside.after(0), outside.told]).toEqual(["paced", ["restart"]]);
    expect([outside.after(3000), outside.told]).toEqual(["silent", []]);
    child.channel.bytesRead++;
    expect(outside.after(0)).toBe("paced");
  });

  test("that was sent nothing is over at its exit, whatever its output", () => {
    const [child] = activeHandles(childOn({}));
    using outside = watching();
    child._handle = null;
    child.stdio[1]._handle.reading = true;
    expect(outside.after(0)).toBe("over");
  });

  test("is taken on only if it runs, and no other clock watches it", () => {
    const handles = activeHandles({ _handle: {} }, childOn(null));
    const parent = watchingApart();
    handles.push(parent.run(spawn));
    const adopted = () => {
      using outside = watchingApart();
      return outside.names;
    };
    expect(adopted()).toEqual([]);
    parent[Symbol.dispose]();
    expect(adopted()).toEqual(["a child process"]);
  });
});
