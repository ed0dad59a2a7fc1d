import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";

/** The path of the Chromium or Chrome that is on the PATH. */
export function findChromium() {
  const found = (process.env.PATH ?? "")
    .split(delimiter)
    .flatMap((folder) =>
      ["chromium", "chromium-browser", "google-chrome"].map((name) => join(folder, name)),
    )
    .find(existsSync);
  if (!found) throw new Error("The browser tests need chromium or google-chrome on PATH.");
  return found;
}
