import { test } from "vitest";
import { useVirtualTime } from "@tickwise/testing/vitest";
import { tests } from "./tests.mjs";

useVirtualTime();

for (const { name, perform } of tests) test(name, () => perform());
