// For `node --import @tickwise/testing/auto`.
import { test } from "node:test";
import { tests } from "./tests.mjs";

for (const { name, perform } of tests) await test(name, () => perform());
