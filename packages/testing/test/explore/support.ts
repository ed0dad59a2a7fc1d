import { explore } from "@tickwise/testing/fast-check";
import { fail } from "../support.js";

export const seeds = Array.from({ length: 20 }, (_, i) => i + 1);

/** What `explore` rejects with. */
export const failure = (body, options?) =>
  explore(body, { seed: 1, ...options }).then(
    () => fail(new Error("It passed.")),
    (error) => error,
  );

export const firstLine = ({ message }) => message.split("\n")[0];

/** What the body returns in each run. */
export async function resultsOf(body, options?) {
  const results = [];
  await explore(async (scheduler) => void results.push(await body(scheduler)), {
    seed: 1,
    ...options,
  });
  return results;
}
