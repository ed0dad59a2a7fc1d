// The events in Node's documentation and in @types/node, with those that each class inherits.
const READABLE = "close data end error pause readable resume";
const WRITABLE = "close drain error finish pipe unpipe";
const DUPLEX = `${READABLE} ${WRITABLE}`;
const SERVER = "close connection drop error listening";
const TLS_SERVER = `${SERVER} keylog newSession OCSPRequest resumeSession secureConnection tlsClientError`;
const HTTP =
  "checkContinue checkExpectation clientError connect dropRequest request timeout upgrade";
const HTTP2 = "checkContinue request session sessionError stream timeout";
const CONNECTING =
  "connect connectionAttempt connectionAttemptFailed connectionAttemptTimeout lookup ready";
const SESSION =
  "close connect error frameError goaway localSettings ping remoteSettings stream timeout";
const STREAM = `${DUPLEX} aborted frameError timeout trailers wantTrailers`;

export const DOCUMENTED = {
  "net.Server": SERVER,
  "net.Socket": `${DUPLEX} ${CONNECTING} timeout`,
  "accepted net.Socket": `${DUPLEX} timeout`,
  "tls.Server": TLS_SERVER,
  "tls.TLSSocket": `${DUPLEX} ${CONNECTING} keylog OCSPResponse secure secureConnect session timeout`,
  "accepted tls.TLSSocket": `${DUPLEX} timeout`,
  "dgram.Socket": "close connect error listening message",
  "http.Server": `${SERVER} ${HTTP}`,
  "https.Server": `${TLS_SERVER} ${HTTP}`,
  "http.ClientRequest": `${WRITABLE} abort connect continue information response socket timeout upgrade`,
  "http.ServerResponse": `${WRITABLE} prefinish timeout`,
  "server's http.IncomingMessage": `${READABLE} aborted timeout`,
  "client's http.IncomingMessage": `${READABLE} aborted timeout`,
  "upgraded net.Socket": DUPLEX,
  Http2Server: `${SERVER} ${HTTP2}`,
  Http2SecureServer: `${TLS_SERVER} ${HTTP2} unknownProtocol`,
  ServerHttp2Session: SESSION,
  ClientHttp2Session: `${SESSION} altsvc origin`,
  ServerHttp2Stream: STREAM,
  ClientHttp2Stream: `${STREAM} continue headers push ready response streamClosed`,
  Http2ServerRequest: `${READABLE} aborted`,
  Http2ServerResponse: WRITABLE,
  "fs.ReadStream": `${READABLE} open ready`,
  "fs.WriteStream": `${WRITABLE} open ready`,
  "zlib.Gzip": DUPLEX,
  "zlib.BrotliCompress": DUPLEX,
  "stream.PassThrough": DUPLEX,
  "fs.FSWatcher": "change close error",
  "fs.StatWatcher": "change",
  ChildProcess: "close disconnect error exit message spawn",
  "child's stdin": WRITABLE,
  "child's stdout": READABLE,
  Worker: "error exit message messageerror online",
  "worker's stdout": READABLE,
  MessagePort: "close message messageerror",
  "received MessagePort": "close message messageerror",
};

const NO_SILENCE = "loopback accepts or refuses a connect at once";
const NO_LOST_FRAME = "the stream of a failed frame gets the event, unless it has only just gone";
const NO_BAD_MESSAGE = "it takes a message that this thread cannot deserialize";

/** The events that no row provokes, with the reason. */
export const UNPROVOKED = {
  "net.Socket: connectionAttemptTimeout": NO_SILENCE,
  "tls.TLSSocket: connectionAttemptTimeout": NO_SILENCE,
  "ServerHttp2Session: frameError": NO_LOST_FRAME,
  "ClientHttp2Session: frameError": NO_LOST_FRAME,
  "ClientHttp2Stream: streamClosed": "only the types have it, and Node never emits it",
  "Http2ServerRequest: error": "Node leaves errors to the stream underneath",
  "Http2ServerResponse: error": "Node leaves errors to the stream underneath",
  "fs.FSWatcher: error": "it takes a failure of the system's watch after that has started",
  "Worker: messageerror": NO_BAD_MESSAGE,
  "MessagePort: messageerror": NO_BAD_MESSAGE,
  "received MessagePort: messageerror": NO_BAD_MESSAGE,
};
