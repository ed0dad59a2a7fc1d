export const seeds = Array.from({ length: 20 }, (_, index) => index + 1);

/** For code that does no I/O. Recording lines and watching for I/O are most of what its runs cost. */
export const cheapScheduler = { maxOrigins: 0, io: false };

/** The result of a search under each seed. Side by side is cheaper, but in a browser runs share a clock. */
export async function underEach(someSeeds, search) {
  if (globalThis.process?.versions?.node) return Promise.all(someSeeds.map((seed) => search(seed)));
  const results = [];
  for (const seed of someSeeds) results.push(await search(seed));
  return results;
}
