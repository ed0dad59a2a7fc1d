// `tickwise flaky` on tests with known flaws, under each runner. test/versions/flaky.test.ts has more.
import { testCases } from "./flaky/cases.js";

testCases();
