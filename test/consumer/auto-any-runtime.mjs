// A plain script for Node, Bun and Deno. It must end at once, and where it would in real time.
import "@tickwise/testing/auto";
import { deepEqual } from "node:assert/strict";

const from = Date.now();
let ticks = 0;
setInterval(() => ticks++, 1_000_000).unref();
process.on("exit", () => deepEqual([Date.now() - from, ticks], [3_600_000, 3]));
await new Promise((resolve) => setTimeout(resolve, 3_600_000));
