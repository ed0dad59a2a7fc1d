import { TestScheduler } from "@tickwise/testing";
import { tests } from "./tests.mjs";

for (const { perform } of tests) await perform((body) => new TestScheduler().run(body));
