import { currentScope } from "../scope/scopes.js";

/** Runs a search so that the test around it, if the kit knows of one, fails should it end first. */
export async function awaitedByTest(name: string, search: () => Promise<void>): Promise<void> {
  const [searches, entry] = [currentScope().find("searches"), { name }];
  searches?.add(entry);
  try {
    await search();
  } finally {
    searches?.delete(entry);
  }
}
