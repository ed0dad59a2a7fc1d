import { imitate, own, resource } from "./support.js";
import net from "node:net";

const HERE = "127.0.0.1";
const telling = (address) => (out) => (address ? (Object.assign(out, address), 0) : -1);

/** Has a socket's methods only move its counters. Call it before a watch wraps them. */
export function imitateSockets() {
  imitate(net.Socket.prototype, "_writeGeneric", function (bytes) {
    this._handle.bytesWritten += bytes;
    return "sent";
  });
  for (const name of ["_final", "_destroy"]) imitate(net.Socket.prototype, name);
}

function socketOn(handle, fields = {}) {
  Object.assign(handle, { bytesRead: 0, bytesWritten: 0, reading: true });
  return own(handle, {
    _handle: handle,
    connecting: false,
    destroyed: false,
    writableFinished: false,
    send(bytes) {
      return net.Socket.prototype._writeGeneric.call(this, bytes);
    },
    receive: (bytes) => (handle.bytesRead += bytes),
    ...fields,
  });
}

const tcp = (here, there) => ({ getsockname: telling(here), getpeername: telling(there) });

export function connect({ port = 5000, to = "10.0.0.9", toPort = 80, ...fields } = {}) {
  const addresses = tcp({ address: HERE, port }, { address: to, port: toPort });
  return socketOn(resource("TCPWRAP", addresses), fields);
}

export function connectPipe(address) {
  const socket = socketOn(resource("PIPEWRAP"));
  resource("PIPECONNECTWRAP", { address }).event();
  return socket;
}

/** A server on port 80, or on a pipe. */
export function serve(path?) {
  const here = { address: HERE, port: 80 };
  const handle = path ? resource("PIPESERVERWRAP") : resource("TCPSERVERWRAP", tcp(here));
  function accept(port = 5000) {
    const addresses = path ? {} : tcp(here, { address: HERE, port });
    const socket = socketOn(resource(path ? "PIPEWRAP" : "TCPWRAP", addresses, handle));
    handle.event();
    return socket;
  }
  return own(handle, { _handle: handle, _pipeName: path, accept });
}

/** A client, and the socket that `server` accepted for it. */
export const pair = (server, port = 5000) => [connect({ port, to: HERE }), server.accept(port)];

/** A closed handle has lost its counters. */
export function closed(socket) {
  Object.assign(socket._handle ?? {}, { bytesRead: undefined, bytesWritten: undefined });
  Object.assign(socket, { destroyed: true, _handle: null });
}
