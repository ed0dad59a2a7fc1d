// Four limiters behind HTTP, each set to 3 a minute for each API key.
// It checks the table in docs/reference/npm-limiters.md.
import { inspect } from "node:util";
import fastifyRateLimit from "@fastify/rate-limit";
import { Controller, Get, Module } from "@nestjs/common";
import { APP_GUARD, NestFactory } from "@nestjs/core";
import { ThrottlerGuard, ThrottlerModule } from "@nestjs/throttler";
import express from "express";
import { rateLimit } from "express-rate-limit";
import Fastify from "fastify";
import { Hono } from "hono";
import { rateLimiter } from "hono-rate-limiter";
import { expect, test } from "vitest";
import { verifyHttpLimiter } from "@tickwise/testing/verify";
import { labelOf, rowIn, verdictOf } from "../npm-limiters/tables.js";

const [limit, per] = [3, 60_000];
const keyOf = (request) => request.headers["x-api-key"];

/** An Express app is a request listener. */
function expressApp(options = { keyGenerator: keyOf }) {
  return express()
    .use(rateLimit({ limit, windowMs: per, standardHeaders: "draft-8", ...options }))
    .get("/", (_, response) => response.send("ok"));
}

/** Fastify's server takes requests once the app is ready. */
async function fastifyServer() {
  const app = Fastify();
  await app.register(fastifyRateLimit, { max: limit, timeWindow: per, keyGenerator: keyOf });
  await app.get("/", async () => "ok").ready();
  return app.server;
}

// The decorators are called by hand, so that this file needs no compiler options.
class Home {
  index() {
    return "ok";
  }
}
Get()(Home.prototype, "index", Object.getOwnPropertyDescriptor(Home.prototype, "index"));
Controller()(Home);
const AppModule = class {};
Module({
  imports: [ThrottlerModule.forRoot([{ limit, ttl: per, getTracker: keyOf }])],
  controllers: [Home],
  providers: [{ provide: APP_GUARD, useClass: ThrottlerGuard }],
})(AppModule);

/** The app is closed with its server, so that its shutdown hooks run. */
async function nestServer() {
  const app = await NestFactory.create(AppModule, { logger: false });
  await app.init();
  return Object.assign(app.getHttpServer(), { [Symbol.asyncDispose]: () => app.close() });
}

/** A Hono app has a `fetch` method. */
function honoApp() {
  const keyGenerator = (context) => context.req.header("x-api-key");
  return new Hono()
    .use(rateLimiter({ limit, windowMs: per, keyGenerator }))
    .get("/", (context) => context.text("ok"));
}

const anchored = { window: "anchored" };

test.for([
  ["express-rate-limit", expressApp, anchored],
  ["@fastify/rate-limit", fastifyServer, anchored],
  ["@nestjs/throttler", nestServer, { blockFor: per }],
  ["hono-rate-limiter", honoApp, anchored],
])("$0 is as the table says", async ([name, create, kind]) => {
  const search = verifyHttpLimiter(() => create(), { limit, per, ...kind }, { keys: 2, seed: 1 });
  const row = [labelOf(name), `\`${inspect(kind)}\``, await verdictOf(search)];
  expect(rowIn("npm-limiters.md", row[0])).toEqual(row);
});

test("a limiter that goes by address lets one key use up another's room", async () => {
  const options = { keys: 2, runs: 10, seed: 1 };
  const search = verifyHttpLimiter(() => expressApp({}), { limit, per, ...anchored }, options);
  await expect(search).rejects.toThrow("Keys not isolated");
});
