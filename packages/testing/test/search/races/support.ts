import { explore } from "@tickwise/testing/verify";
import { fail } from "../../support.js";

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
