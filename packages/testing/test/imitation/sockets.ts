// Sockets that carry nothing: they only count bytes, and have events when a test says so.
import net from "node:net";
import { imitate } from "./globals.js";
import { callBack, own, resource } from "./handles.js";

export const HERE = "127.0.0.1";
const telling = (address) => (out) => (address ? (Object.assign(out, address), 0) : -1);
const tcp = (here, there?) => ({ getsockname: telling(here), getpeername: telling(there) });

/** Has a socket's methods only move its counters. Call it before a clock wraps them. */
export function imitateSockets() {
  imitate(net.Socket.prototype, "_writeGeneric", function (bytes) {
    this._handle.bytesWritten += bytes;
  });
  imitate(net.Socket.prototype, "_final", function () {
    this.writableFinished = true;
  });
  imitate(net.Socket.prototype, "_destroy", function () {
    // A closed handle has lost its counters.
    Object.assign(this._handle, { bytesRead: undefined, bytesWritten: undefined });
    Object.assign(this, { destroyed: true, _handle: null });
  });
}

function socketOn(handle, fields = {}) {
  Object.assign(handle, { bytesRead: 0, bytesWritten: 0, reading: true });
  const socket = own(handle, {
    _handle: handle,
    connecting: false,
    destroyed: false,
    writableFinished: false,
    send: (bytes = 1) => net.Socket.prototype._writeGeneric.call(socket, bytes),
    end: () => net.Socket.prototype._final.call(socket),
    destroy: () => net.Socket.prototype._destroy.call(socket),
    receive: (bytes = 1) => callBack(handle, () => (socket._handle.bytesRead += bytes)),
    receiveEnd: () => callBack(handle, () => (socket._readableState = { ended: true })),
    ...fields,
  });
  return socket;
}

/** A client, by default of a server on another machine. */
export function connect({ port = 5000, to = "192.0.2.9", toPort = 80, ...fields } = {}) {
  const addresses = tcp({ address: HERE, port }, { address: to, port: toPort });
  return socketOn(resource("TCPWRAP", addresses), fields);
}

export function connectPipe(address) {
  const socket = socketOn(resource("PIPEWRAP"));
  callBack(resource("PIPECONNECTWRAP", { address }));
  return socket;
}

/** A server on port 80, or on a pipe. */
export function serve(path?) {
  const here = { address: HERE, port: 80 };
  const handle = path ? resource("PIPESERVERWRAP") : resource("TCPSERVERWRAP", tcp(here));
  function accept(port = 5000) {
    const addresses = path ? {} : tcp(here, { address: HERE, port });
    const socket = socketOn(resource(path ? "PIPEWRAP" : "TCPWRAP", addresses, handle));
    callBack(handle);
    return socket;
  }
  return own(handle, { _handle: handle, _pipeName: path, accept });
}

/** A client, and the socket that `server` accepted for it. */
export const pair = (server, port = 5000) => [connect({ port, to: HERE }), server.accept(port)];
