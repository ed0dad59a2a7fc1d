import { hiddenIn } from "../../interop/hidden-fields.js";
import type { Patches } from "../../patching/patches.js";
import { currentHost, currentIo } from "../../scope/scopes.js";
import { Exchange } from "../exchange.js";
import { Work } from "../waits.js";
import { listen, nextTick, ownerOf } from "./details.js";
import { onEvent } from "./events.js";
import { endOf, type Socket } from "./socket-end.js";

type Headers = Record<string, unknown> | unknown[] | null | undefined;

interface Response {
  sendDate: boolean;
  _header: string;
  _storeHeader(line: string, headers: Headers): void;
}

interface Http2Stream {
  readonly session?: object;
  readonly destroyed: boolean;
  respond?(headers?: Headers, options?: { sendDate?: boolean }): void;
}

/** Node writes the `Date` header from a real clock that it saved at start-up. */
export function watchHttp(patches: Patches): void {
  const redate = ({ response }: { response: Response }): void => {
    const real = response._storeHeader.bind(response);
    response._storeHeader = (line, headers) => {
      real(line, headers);
      const date = response.sendDate && dateFor(headers);
      if (date) response._header = response._header.replace(/(?<=\r\nDate: ).*/, date);
    };
  };
  patches.afterRestore(listen("http.server.request.start", redate));
}

/** HTTP/2 chatters on its socket, so a request's answer is told by its stream. */
export function noteHttp2Stream(handle: object): void {
  const [asker, exchange] = [currentIo(), new Exchange()];
  nextTick!(() => {
    const stream = ownerOf<Http2Stream>(handle);
    const socket = stream?.session && hiddenIn<Socket>(stream.session, "socket");
    const end = socket?._handle && endOf(socket._handle);
    // A server's streams are made in no context, like its sockets.
    const io = end && (stream!.respond ? end.io : asker);
    if (!stream || !io) return;
    end.usedBy(io, socket);
    end.carriesHttp2();
    onEvent(handle, () => {
      exchange.answer();
      end.noteEvent();
    });
    const respond = stream.respond?.bind(stream);
    if (respond) {
      stream.respond = (headers, options) => {
        const date = options?.sendDate !== false && !Array.isArray(headers) && dateFor(headers);
        respond(date ? { ...headers, date } : headers, options);
      };
      return;
    }
    exchange.ask();
    const demand: Work["demand"] = (now, durations) =>
      stream.destroyed || end.isLocal
        ? "over"
        : exchange.demand(now, durations, durations.ioTimeout);
    io.add(new Work("an HTTP/2 request", demand));
  });
}

/** The caller's virtual date, unless it has none or the headers state one. */
function dateFor(headers: Headers): string | undefined {
  const host = currentHost();
  const names = Array.isArray(headers)
    ? headers.flatMap((item, i) => (Array.isArray(item) ? item[0] : i % 2 ? [] : item))
    : Object.keys(headers ?? {});
  if (!host || names.some((name) => String(name).toLowerCase() === "date")) return undefined;
  return new Date(host.scheduler.now()).toUTCString();
}
