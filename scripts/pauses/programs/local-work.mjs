// Work without sockets. Each kind does real work, sleeps for `delay`, does more, and says if all came out right.
import { pbkdf2, randomBytes, scrypt, webcrypto } from "node:crypto";
import { createReadStream, createWriteStream } from "node:fs";
import { mkdtemp, readFile, rm, writeFile } from "node:fs/promises";
import { join } from "node:path";
import { buffer } from "node:stream/consumers";
import { pipeline } from "node:stream/promises";
import { promisify } from "node:util";
import { createGunzip, gzip } from "node:zlib";
import { sleep } from "./sleep.mjs";

const DATA = randomBytes(512 * 1024);

async function files(delay) {
  const folder = await mkdtemp("files-");
  const [original, copy] = [join(folder, "original"), join(folder, "copy")];
  await writeFile(original, DATA);
  await sleep(delay);
  await pipeline(createReadStream(original), createWriteStream(copy));
  const copied = await readFile(copy);
  await rm(folder, { recursive: true });
  return copied.equals(DATA);
}

async function crypto(delay) {
  const key = await promisify(pbkdf2)("password", "salt", 50_000, 32, "sha256");
  await sleep(delay);
  const hash = await promisify(scrypt)(key, "salt", 32, { N: 4096 });
  const digest = await webcrypto.subtle.digest("SHA-256", Buffer.concat([hash, DATA]));
  return digest.byteLength === 32;
}

async function zlib(delay) {
  const packed = await promisify(gzip)(DATA);
  await sleep(delay);
  return (await buffer(createGunzip().end(packed))).equals(DATA);
}

/** A module is read once for each address. */
let imported = 0;
const importAnew = () => import(`${new URL("imported.mjs", import.meta.url).href}?${imported++}`);

async function imports(delay) {
  const modules = [await importAnew(), ...(await Promise.all([importAnew(), importAnew()]))];
  await sleep(delay);
  const { default: Queue } = await import("p-queue");
  modules.push(await new Queue().add(importAnew));
  return modules.every(({ text }) => text === "imported");
}

export const localWork = { files, crypto, zlib, imports };
