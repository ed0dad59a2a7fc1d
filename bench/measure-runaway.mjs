// Prints how many milliseconds one runaway takes to fail, in a cold process.
import { rejects } from "node:assert";
import { runaways } from "./runaways.mjs";

const started = performance.now();
await rejects(async () => runaways[process.argv[2]](), /ran more than 1,000,000 actions/);
console.log(JSON.stringify(performance.now() - started));
