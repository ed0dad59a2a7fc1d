import { runInThisContext } from "node:vm";
import { expect, onTestFinished, test } from "vitest";
import { callSites } from "@tickwise/scheduler/internal/engine";

const first = runInThisContext("(function first(read) { return read(read, 2); })", "a.js");
const second = runInThisContext("(function second(next, read) { return next(read); })", "b.js");

function withFormatter(descriptor) {
  const original = Object.getOwnPropertyDescriptor(Error, "prepareStackTrace");
  const put = (to) =>
    to ? Object.defineProperty(Error, "prepareStackTrace", to) : delete Error.prepareStackTrace;
  onTestFinished(() => void put(original));
  put(descriptor);
}
const formatter = { value: () => "mine", configurable: true, enumerable: true };

test.for([
  [undefined, 2],
  [{ ...formatter, writable: true }, 2],
  [{ ...formatter, writable: false }, 0],
])("reading the callers leaves Error as it was, with the formatter %o", ([descriptor, count]) => {
  withFormatter(descriptor);
  const before = Object.getOwnPropertyDescriptors(Error);
  const sites = second(first, callSites);
  expect(sites).toEqual(
    [
      { file: "a.js", name: "first" },
      { file: "b.js", name: "second" },
    ].slice(0, count),
  );
  expect(Object.getOwnPropertyDescriptors(Error)).toEqual(before);
});

test("a file or name that a frame lacks is empty text", () => {
  const [[anonymous, builtIn]] = [0].map(() => callSites(callSites, 2));
  expect([anonymous.name, builtIn.file]).toEqual(["", ""]);
});
