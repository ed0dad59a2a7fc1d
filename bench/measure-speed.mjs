// Times one contender on one workload, in a process of its own, and prints the median as JSON.
import { strictEqual } from "node:assert";
import { workloads } from "./workloads.mjs";

const [contender, name, factor = 1] = process.argv.slice(2);
const { default: abilities, scale = {} } = await import(`./contenders/${contender}.mjs`);
const now = performance.now.bind(performance);

async function measure() {
  const workload = workloads[name];
  const share = scale[name] ?? 1;
  const input = workload.input(workload.size * share * factor);
  const expected = workload.expected(input);
  const times = [];
  // Two rounds warm up. Then come nine, or as few as three when they take over two seconds.
  for (let round = 0, spent = 0; round < 11 && (round < 5 || spent < 2000); round++) {
    const started = now();
    const result = await abilities[name](input);
    const took = now() - started;
    strictEqual(result, expected, `${contender} got ${result} for ${name}, not ${expected}`);
    if (round >= 2) spent += times[times.push(took) - 1];
  }
  return { ms: times.sort((a, b) => a - b)[times.length >> 1] / share, scaled: share !== 1 };
}

// A peer that gets the wrong result is out of that row. If tickwise does, the benchmark fails.
function disqualify(error) {
  if (contender === "tickwise") throw error;
  return { failed: error.message };
}

console.log(JSON.stringify(name in abilities ? await measure().catch(disqualify) : null));
