import { nodeModule } from "@tickwise/scheduler/internal/engine";

/** A request, ready to be sent. */
export interface Outgoing {
  readonly method: string;
  readonly path: string;
  readonly headers: Headers;
}

/** The head of a response, which is all that a limiter is judged by. */
export interface Reply {
  readonly status: number;
  /** The value of a field whose name is given in lower case. Repeated ones are joined with commas. */
  header(name: string): string | undefined;
}

/** The part of an `http.Server` that is used here. */
export interface NodeServer {
  emit(event: string, ...args: unknown[]): boolean;
  close(): unknown;
}

interface Connection {
  emit(event: string, ...args: unknown[]): boolean;
  on(event: string, listener: () => void): unknown;
  destroy(): unknown;
}

interface Streams {
  Duplex: new (options: object) => Connection;
}

interface Buffers {
  Buffer: { from(text: string, encoding: string): unknown };
}

const LOOPBACK = { address: "127.0.0.1", family: "IPv4", port: 80 };
const END_OF_HEAD = "\r\n\r\n";
const INTERIM_RESPONSES = /^(HTTP\/1\.1 1\d\d[^]*?\r\n\r\n)+/;

/** What code may ask of a `net.Socket`, beyond its being a stream. */
const LIKE_A_SOCKET = {
  remoteAddress: LOOPBACK.address,
  remoteFamily: LOOPBACK.family,
  remotePort: 49152,
  localAddress: LOOPBACK.address,
  localPort: LOOPBACK.port,
  address: () => ({ ...LOOPBACK }),
  ...Object.fromEntries(
    ["setTimeout", "setNoDelay", "setKeepAlive", "ref", "unref"].map((name) => [name, itself]),
  ),
};

function itself(this: unknown): unknown {
  return this;
}

/**
 * Sends requests through a server's own parser, each on a connection in memory, as Node allows. With
 * sockets, the operating system would decide their order, and a seed would not repeat a search.
 */
export class Connections {
  readonly #open = new Set<Connection>();

  constructor(private readonly server: NodeServer) {}

  /** Rejects if the listener throws, or the connection closes before a response. */
  async exchange(request: Outgoing): Promise<Reply> {
    const { Buffer } = nodeModule<Buffers>("buffer")!;
    let connection!: Connection;
    const reply = new Promise<Reply>((resolve, reject) => {
      connection = this.#connect(resolve, reject);
    });
    reply.catch(() => {});
    this.server.emit("connection", connection);
    // At once, so that requests are read in order, and what the listener throws comes out here.
    connection.emit("data", Buffer.from(textOf(request), "latin1"));
    return reply;
  }

  #connect(onReply: (reply: Reply) => void, onHangUp: (error: Error) => void): Connection {
    const { Duplex } = nodeModule<Streams>("stream")!;
    let text: string | undefined = "";
    function read(more: string): void {
      text = (text + more).replace(INTERIM_RESPONSES, "");
      if (!text.includes(END_OF_HEAD)) return;
      onReply(replyOf(text.slice(0, text.indexOf(END_OF_HEAD))));
      text = undefined;
    }
    const connection = new Duplex({
      read() {},
      write(chunk: { toString(encoding: string): string }, _: unknown, done: () => void) {
        if (text !== undefined) read(chunk.toString("latin1"));
        done();
      },
    });
    this.#open.add(Object.assign(connection, LIKE_A_SOCKET));
    connection.on("finish", () => connection.destroy());
    connection.on("close", () => {
      this.#open.delete(connection);
      if (text !== undefined) onHangUp(new Error("The server closed the connection."));
    });
    return connection;
  }

  /** Ends the responses that are still going, and stops the server if it was listening. */
  close(): void {
    for (const connection of this.#open) connection.destroy();
    this.server.close();
  }
}

function textOf({ method, path, headers }: Outgoing): string {
  const fields = { host: "localhost", ...Object.fromEntries(headers), connection: "close" };
  const lines = Object.entries(fields).map(([name, value]) => `${name}: ${value}`);
  return [`${method} ${path} HTTP/1.1`, ...lines].join("\r\n") + END_OF_HEAD;
}

function replyOf(head: string): Reply {
  const [statusLine, ...lines] = head.split("\r\n");
  const fields = new Map<string, string>();
  for (const line of lines) {
    const colon = line.indexOf(":");
    const [name, value] = [line.slice(0, colon).toLowerCase(), line.slice(colon + 1).trim()];
    fields.set(name, fields.has(name) ? `${fields.get(name)}, ${value}` : value);
  }
  return { status: Number(statusLine!.split(" ")[1]), header: (name) => fields.get(name) };
}
