// Which call in the code under test a point belongs to.
import { callSites, nodeModule } from "@tickwise/scheduler/internal/engine";
import { isFileStream } from "../io/node/file-operations.js";
import { runnerOf } from "../interop/runners.js";
import { isPlatform, passesCallOn } from "../interop/timer-callers.js";

interface Hash {
  update(text: string): Hash;
  digest(encoding: "hex"): string;
}

const { createHash } = nodeModule<{ createHash(this: void, name: string): Hash }>("crypto")!;
const paths = nodeModule<{ relative(from: string, to: string): string }>("path")!;
const urls = nodeModule<{ fileURLToPath(url: string): string }>("url")!;
/** Enough for the kit's own frames and a few that pass a call on. */
const DEPTH = 16;
/** The folder that holds the code of this package. */
const KIT = /^.*[\\/](?:src|dist)[\\/]/.exec(callSites(callSites, 1)[0]!.file)![0];

/** So many hexadecimal digits that stand for a text. Stored replays hold them, so they must never change. */
export function digestOf(text: string, digits: number): string {
  return createHash("sha256").update(text).digest("hex").slice(0, digits);
}

/** A path or a `file:` URL as seen from `root`, with forward slashes. */
export function relativeTo(root: string, file: string): string {
  if (file.startsWith("node:")) return file;
  const path = file.startsWith("file:") ? urls.fileURLToPath(file) : file;
  return paths.relative(root, path).replaceAll("\\", "/");
}

/** Names call sites alike in every process, and in every checkout of the same code. */
export class Sites {
  readonly #digests = new Map<string, string>();

  constructor(private readonly root: string) {}

  /** The site of the code that has called the kit. Calls by the platform or a runner have none. */
  ofCaller(): string | undefined {
    const caller = callSites(callSites, DEPTH, { positions: true }).find(
      (each) => each.file && !each.file.startsWith(KIT) && !passesCallOn(each),
    );
    if (!caller || runnerOf(caller.file)) return undefined;
    if (isPlatform(caller) && !isFileStream(caller)) return undefined;
    const { file, position } = caller;
    const key = `${file}:${position}`;
    if (!this.#digests.has(key))
      this.#digests.set(key, digestOf(`${relativeTo(this.root, file)}:${position}`, 8));
    return this.#digests.get(key);
  }
}
