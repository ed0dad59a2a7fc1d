import { nodeModule } from "@tickwise/scheduler/internal/engine";
import { checkOptions, hasMethod, isThenable, mustBe } from "@tickwise/scheduler/internal/helpers";
import type { TestScheduler } from "../../../test-scheduler.js";
import { disposerOf } from "../dispose.js";
import { keyName } from "../log.js";
import { instancesIn, type CreateLimiter } from "../play.js";
import type { Limited } from "../sender.js";
import { Connections, type NodeServer, type Outgoing, type Reply } from "./exchange.js";

/** A Node request listener, an `http.Server`, or anything with a `fetch` method. */
export type HttpApp =
  | ((request: never, response: never) => unknown)
  | { listen(...args: never[]): unknown; closeAllConnections(): void }
  | { fetch(request: Request): unknown };

/** Makes a new app, or several that share the limits. */
export type CreateHttpApp = (
  scheduler: TestScheduler,
) => HttpApp | readonly HttpApp[] | PromiseLike<HttpApp | readonly HttpApp[]>;

/** How a request with a key and a weight is sent. */
export interface HttpRequest {
  /** The path, with the query if there is one. Default: `/`. */
  path?: string;
  /** The HTTP method. Default: `GET`. */
  method?: string;
  /** The request's headers. Default: the key in `x-api-key`. */
  headers?: HeadersInit;
}

/** Gives the HTTP request for a key and a weight. */
export type DescribeRequest = (request: { key: string; weight: number }) => HttpRequest;

interface Http {
  Server: new (listener: (request: unknown, response: unknown) => void) => NodeServer;
}

interface Endpoint {
  send(request: Outgoing): Promise<Reply>;
  close?(): void;
}

const ORIGIN = "http://localhost";

/** The request for each key and weight. They are made at once, so that a bad one is no fault of the app's. */
export function requestsOf(describe: DescribeRequest, keys: number, weights: readonly number[]) {
  const names = Array.from({ length: keys }, (_, key) => keyName(key));
  const byWeight = (key: string) =>
    new Map(weights.map((weight) => [weight, readRequest(describe({ key, weight }), key)]));
  const requests = new Map(names.map((key) => [key, byWeight(key)]));
  return (key: string, weight: number): Outgoing => requests.get(key)!.get(weight)!;
}

function readRequest(given: HttpRequest, key: string): Outgoing {
  checkOptions(given, ["path", "method", "headers"], "The result of request()");
  const { path = "/", method = "GET", headers = { "x-api-key": key } } = given;
  if (typeof path !== "string" || !path.startsWith("/"))
    throw new TypeError(mustBe("path", 'a string that starts with "/"', path));
  if (typeof method !== "string" || !/^[a-z-]+$/i.test(method))
    throw new TypeError(mustBe("method", 'a method of HTTP, such as "POST"', method));
  const url = new URL(ORIGIN + path);
  try {
    const fields = new Headers(headers);
    return { path: url.pathname + url.search, method: method.toUpperCase(), headers: fields };
  } catch (cause) {
    throw new TypeError(mustBe("headers", "valid fields of HTTP", headers), { cause });
  }
}

/** Lets apps stand for a limiter. A 2xx counts as a call, and the caller's promise gives the reply. */
export function asLimiter(
  create: CreateHttpApp,
  requestFor: ReturnType<typeof requestsOf>,
): CreateLimiter {
  return async (call, scheduler) => {
    const created = await create(scheduler);
    const apps = instancesIn<HttpApp>(created, checkApp);
    const endpoints = apps.map((app) => endpointOf(app, scheduler));
    const limited = endpoints.map((endpoint): Limited => async (id, { key, weight }) => {
      // No host delivers two requests in one task, so promise chains finish in between.
      await new Promise<void>((go) => scheduler.scheduleAbsolute(scheduler.clock, () => go()));
      const reply = await endpoint.send(requestFor(key, weight));
      if (reply.status >= 200 && reply.status < 300) void call(id);
      return reply;
    });
    async function dispose(): Promise<void> {
      try {
        await disposerOf(created, isOwnDisposalOfServer)?.();
      } finally {
        for (const endpoint of endpoints) endpoint.close?.();
      }
    }
    return Object.assign(limited, { [Symbol.for("nodejs.asyncDispose")]: dispose });
  };
}

/** Node's own disposal of a server only closes it, and rejects if it was not listening. */
function isOwnDisposalOfServer(method: unknown): boolean {
  const prototype = nodeModule<Http>("http")?.Server.prototype as
    | Record<symbol, unknown>
    | undefined;
  const symbols = Object.getOwnPropertySymbols(prototype ?? {});
  return symbols.some((symbol) => prototype![symbol] === method);
}

function isServer(app: unknown): app is NodeServer {
  const http = nodeModule<Http>("http");
  return http !== undefined && app instanceof http.Server;
}

function checkApp(name: string, app: unknown): void {
  if (hasMethod(app, "fetch") || isServer(app)) return;
  if (typeof app === "function" && nodeModule("http")) return;
  const wanted = "a Node request listener, an http.Server or an object with a fetch method";
  const hint = isServer((app as { server?: unknown } | undefined)?.server)
    ? " Return its server, once it is ready."
    : "";
  throw new TypeError(mustBe(name, wanted, app) + hint);
}

function endpointOf(app: HttpApp, scheduler: TestScheduler): Endpoint {
  if ("fetch" in app && hasMethod(app, "fetch"))
    return { send: (request) => fetchFrom(app, request) };
  // An async listener that rejects would end a process, even after its response, so it ends the run.
  const crash = (error: unknown): unknown =>
    scheduler.scheduleAbsolute(scheduler.clock, () => {
      throw error;
    });
  const server = isServer(app)
    ? app
    : new (nodeModule<Http>("http")!.Server)((request, response) => {
        const result = (app as (...args: unknown[]) => unknown)(request, response);
        if (isThenable(result)) result.then(undefined, crash);
      });
  const connections = new Connections(server);
  return { send: (request) => connections.exchange(request), close: () => connections.close() };
}

async function fetchFrom(
  app: { fetch(request: Request): unknown },
  sent: Outgoing,
): Promise<Reply> {
  const { path, method, headers } = sent;
  const response = (await app.fetch(new Request(ORIGIN + path, { method, headers }))) as Response;
  if (!hasMethod(response?.headers, "get"))
    throw new TypeError(mustBe("The result of fetch()", "a Response", response));
  response.body?.cancel().catch(() => {});
  return { status: response.status, header: (name) => response.headers.get(name) ?? undefined };
}
