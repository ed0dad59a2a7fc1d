// Child processes that run nothing: their pipes only count bytes.
import { callBack, hide, own, resource } from "./handles.js";

const pipe = () => ({ bytesRead: 0, bytesWritten: 0, _handle: {} });

/** A child on this handle, as Node lists it among the active handles. */
export function childOn(handle) {
  const stdio = [pipe(), pipe(), pipe(), null];
  const child = { spawnfile: "node", killed: false, stdio, _handle: handle };
  return Object.assign(child, {
    channel: hide(child, "kChannelHandle", pipe()),
    print: () => stdio[1].bytesRead++,
    exit: () => callBack(handle, () => (child._handle = null)),
  });
}

export function spawn() {
  const handle = resource("PROCESSWRAP");
  return own(handle, childOn(handle));
}
