// What `npm start` shows. Every assertion here really runs, and one that misbehaves ends the demo.
import {
  assertMessages,
  AssertionError,
  assertNoLeaks,
  assertNoNeedlessWait,
  assertRate,
  formatTimeline,
  onNext,
} from "@tickwise/testing";
import { typeAndSearch } from "./debounced-search/scenario.js";
import { publish, publishEachBatch } from "./rate-limited-publisher/publisher.js";
import { simulateDay } from "./rate-limited-publisher/simulation.js";

const indent = (text: string): string => text.replace(/^(?=.)/gm, "    ");

function passes(claim: string, assertion: () => void): void {
  assertion();
  console.log(`  ✓ ${claim}`);
}

function fails(why: string, assertion: () => void): void {
  try {
    assertion();
  } catch (error) {
    if (!(error instanceof AssertionError)) throw error;
    return console.log(`\n  ${why}\n\n${indent(error.message)}`);
  }
  throw new Error(`This should have failed: ${why}`);
}

console.log("\n1. A debounced search with switchMap (examples/debounced-search)\n");
const { keys, api, result } = typeAndSearch();
console.log(`${indent(formatTimeline({ keys, api, result }))}\n`);
passes("only the requests that nothing overtook give results", () =>
  assertMessages(result, [onNext(650, ["rxj docs"]), onNext(950, ["rxjs docs"])]),
);
fails("Had the test expected the first result at 640, it would say:", () =>
  assertMessages(result, [onNext(640, ["rxj docs"]), onNext(950, ["rxjs docs"])]),
);

console.log("\n2. A publisher that may post twice a second (examples/rate-limited-publisher)\n");
const started = performance.now();
const { scheduler, requested, post } = await simulateDay(publish);
const took = Math.round(performance.now() - started);
console.log(
  `  A simulated day of ${post.calls.length.toLocaleString("en-US")} async posts took ${took} ms.\n`,
);
passes("no second holds more than two posts", () => assertRate(post, { limit: 2, per: 1000 }));
passes("no id is lost or held back needlessly", () =>
  assertNoNeedlessWait(requested, post, { limit: 1, per: 500 }),
);
passes("no timer is left behind", () => assertNoLeaks(scheduler));

const wrong = await simulateDay(publishEachBatch);
fails("The version that zips each batch with its own interval is caught:", () =>
  assertRate(wrong.post, { limit: 2, per: 1000 }),
);
console.log("\nNext: README.md, and `npm test`.\n");
