// Takes the place of the released test/failing/vitest.config.ts, and is loaded from there.
import { defineConfig } from "vitest/config";
import { server } from "../../vitest.config.js";

export default defineConfig({ test: { include: ["test/failing/vitest.fixture.js"], server } });
