// These use the build.
import { expect, test } from "vitest";
import { outputOf } from "../program.js";
import { freshPrograms } from "./fresh-programs.mjs";

for (const { name, setUp, work, logs } of freshPrograms) {
  test(`${name}`, () => expect(outputOf(`${setUp}\n${work}`)).toEqual(logs));
}
