import fs from "node:fs";
import { join } from "node:path";
import { PassThrough } from "node:stream";
import zlib from "node:zlib";
import { destroyedRow, duplexRows, ignore, next, readableRows, row } from "./rows.js";
import { scratchFolder, writableRow } from "./rows.js";

function newFile() {
  const path = join(scratchFolder(), "file");
  fs.writeFileSync(path, "a");
  return path;
}
const reading = () => fs.createReadStream(newFile());
const writing = () => fs.createWriteStream(newFile());

const openedRow = (kind, make) =>
  row(`${kind} opens`, { [kind]: "open ready" }, (t) => {
    const stream = t.watch(kind, make());
    t.after(() => stream.destroy());
  });

/** A transform is its own other end. */
const transformRows = (kind, create) =>
  duplexRows(kind, (t, act) => {
    const stream = create();
    t.peer(() => act(stream));
    return stream;
  });

export const FILE_ROWS = [
  ...readableRows("fs.ReadStream", reading),
  destroyedRow("fs.ReadStream", reading),
  openedRow("fs.ReadStream", reading),
  writableRow("fs.WriteStream", writing),
  destroyedRow("fs.WriteStream", writing),
  openedRow("fs.WriteStream", writing),
  ...transformRows("zlib.Gzip", zlib.createGzip),
  ...transformRows("zlib.BrotliCompress", zlib.createBrotliCompress),
  ...transformRows("stream.PassThrough", () => new PassThrough()),
  row("fs.FSWatcher sees a write", { "fs.FSWatcher": "change close" }, async (t) => {
    const path = newFile();
    const watcher = t.watch("fs.FSWatcher", fs.watch(path));
    t.peer(() => fs.writeFile(path, "b", ignore));
    await next(watcher, "change");
    t.peer(() => watcher.close());
  }),
  // Node reports a missing file at the first poll, so no write has to fall between two.
  row("fs.StatWatcher misses its file", { "fs.StatWatcher": "change" }, (t) => {
    const path = join(scratchFolder(), "missing");
    t.watch("fs.StatWatcher", fs.watchFile(path, ignore));
    t.after(() => fs.unwatchFile(path));
  }),
];
