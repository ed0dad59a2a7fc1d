import { onAsyncDrive, type AsyncDrive, type Engine } from "@tickwise/scheduler/internal/engine";
import type { Patches } from "../patching/patches.js";
import { currentScope } from "../scope/scopes.js";
import { activeGates } from "./active-gates.js";
import type { IoGate } from "./io-gate.js";
import { Work, type Wait } from "./waits.js";

/** The drives in progress, in the order in which they began. */
const drives = new Set<AsyncDrive>();

/** The clocks around some code wait for a drive of another scheduler that it starts. */
export function watchOtherDrives(patches: Patches): void {
  patches.afterRestore(onAsyncDrive(noteDrive));
}

function noteDrive(drive: AsyncDrive): () => void {
  drives.add(drive);
  const waiting = [...new Set(currentScope().findAll("io"))]
    .filter(({ host }) => host.engine !== drive.engine)
    .map((io) => ({
      io,
      work: new Work(`${drive.name}() of another scheduler`, demandOf(drive, io)),
    }));
  for (const { io, work } of waiting) io.add(work);
  return () => {
    if (drive.state === "over") drives.delete(drive);
    for (const { io, work } of waiting) {
      if (drive.state === "over") io.finish(work);
      else io.wake();
    }
  };
}

/** What the drive's own clock waits for holds this one too, except a `hold` or a server, which may need this one to move. */
function demandOf(drive: AsyncDrive, io: IoGate): Wait["demand"] {
  const { engine } = drive;
  let rank = engine.nextRank;
  return () => {
    io.noteJobs(engine.nextRank - rank);
    rank = engine.nextRank;
    // Two schedulers may drive each other. The one whose drive began last goes first.
    if (latestDriveOf(io.host.engine) >= latestDriveOf(engine)) return "idle";
    const gate = [...activeGates].find(({ host }) => host.engine === engine);
    const own = gate?.demand ?? "moves";
    if (own === "paced" && drive.state !== "running") return gate!.awaits(io) ? "idle" : "paced";
    const isFree = drive.state === "idle" || (drive.state === "gated" && engine.isHeld);
    return own === "moves" && isFree ? "idle" : "computing";
  };
}

function latestDriveOf(engine: Engine): number {
  return [...drives].map((drive) => drive.engine).lastIndexOf(engine);
}
