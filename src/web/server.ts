import { createServer, type IncomingMessage, type ServerResponse } from "node:http";
import { isIPv6 } from "node:net";
import { ActionError } from "../api/action-error.ts";
import type { Service } from "../app/service.ts";
import { LOOPBACK, listen } from "../base/listen.ts";
import type { Redact } from "../base/log.ts";
import { InputError, messageOf } from "../base/text/input-error.ts";
import { LinkError } from "../inputs/link/link-error.ts";
import { EVERY_ADDRESS, type Guard, hostGuard, INGRESS_PEER, ingressGuard } from "./access.ts";
import type { Assets } from "./assets.ts";
import { Pulse } from "./pulse.ts";
import { json, Refusal, type Reply, readJson } from "./reply.ts";
import { routesOf } from "./routes.ts";
import type { Routes } from "./routing.ts";

const MAX_CONNECTIONS = 100;

/** Only these can hold a secret. A password such as `tibber` or `1234` must not spoil keywords and numbers. */
const FREE_TEXTS = ["error", "detail", "title", "message", "name", "credit"];

/** Ingress serves the page under Home Assistant's own origin, so that is the only one that may frame it. */
const HEADERS = {
  "content-security-policy":
    "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self'; connect-src 'self'; " +
    "base-uri 'none'; form-action 'none'; frame-ancestors 'self'",
  "x-content-type-options": "nosniff",
  "referrer-policy": "same-origin",
  "cache-control": "no-store",
};

export interface WebSetup {
  readonly assets: Assets;
  /** Takes any free port if the configured one is busy. */
  readonly anyPort?: boolean;
  readonly ingressPeer?: string;
}

export interface WebServer {
  /** Where this machine reaches it. */
  readonly url: string;
  close(): Promise<void>;
}

async function answer(request: IncomingMessage, guard: Guard, routes: Routes): Promise<Reply> {
  const [, path = "", search] = /^([^?]*)(.*)$/s.exec(request.url ?? "") ?? [];
  guard(request, path);
  const method = request.method === "HEAD" ? "GET" : request.method;
  const route = routes[`${method} ${path}`] ?? routes[`${method} ${path.slice(0, path.lastIndexOf("/"))}/*`];
  if (!route) throw new Refusal(404, "There is no such page");
  const body = method === "POST" ? await readJson(request) : undefined;
  return route({ path, query: new URLSearchParams(search), headers: request.headers, body });
}

function statusOf(error: unknown): number | undefined {
  if (error instanceof Refusal) return error.status;
  if (error instanceof InputError || error instanceof ActionError) return 400;
  // Not 502, which the page could not tell from the ingress proxy's own answer.
  return error instanceof LinkError ? 424 : undefined;
}

function send(response: ServerResponse, { status = 200, headers, file, json: value }: Reply, redact: Redact): void {
  const text = JSON.stringify(value, (key, item) =>
    FREE_TEXTS.includes(key) && typeof item === "string" ? redact(item) : item,
  );
  response.writeHead(status, {
    ...HEADERS,
    ...(text && { "content-type": "application/json" }),
    // The rest of a refused body is not worth reading.
    ...(status === 413 && { connection: "close" }),
    ...headers,
  });
  response.end(file ?? text);
}

/** Undefined if the page is turned off or cannot listen. The service runs on without it. */
export async function startWebServer(service: Service, setup: WebSetup): Promise<WebServer | undefined> {
  const { options, log, redact } = service.parts;
  const { supervisor } = service;
  if (options.web.port === 0) return undefined;
  const host = options.web.host ?? (supervisor ? undefined : LOOPBACK);
  const guard = supervisor ? ingressGuard(setup.ingressPeer ?? INGRESS_PEER) : hostGuard(host ?? LOOPBACK);
  const pulse = new Pulse(service);
  const routes = routesOf(service, pulse, setup.assets);

  const server = createServer(async (request, response) => {
    const reply = await answer(request, guard, routes).catch((error) => {
      const status = statusOf(error);
      if (status) return json({ error: messageOf(error) }, status);
      if (!request.errored) service.scheduler.watch(Promise.reject(error));
      return json({ error: "Internal error; the add-on's log says more" }, 500);
    });
    send(response, reply, redact);
  });
  server.maxConnections = MAX_CONNECTIONS;

  let port: number;
  try {
    port = await listen(server, options.web.port, host).catch((error) =>
      setup.anyPort ? listen(server, 0, host) : Promise.reject(error),
    );
  } catch (error) {
    pulse.stop();
    service.notices.busyPort = options.web.port;
    log.warn(`The web page is off: ${messageOf(error)}. Set another web.port or web.host`);
    return undefined;
  }
  server.on("error", (error) => log.warn(`Web page: ${error.message}`));
  const reachedAt = host === undefined || EVERY_ADDRESS.includes(host) ? LOOPBACK : host;
  const url = `http://${isIPv6(reachedAt) ? `[${reachedAt}]` : reachedAt}:${port}/`;
  log.info(supervisor ? "The web page is ready: choose Open web UI in Home Assistant" : `The web page is at ${url}`);
  return {
    url,
    async close() {
      pulse.stop();
      const closed = new Promise((resolve) => server.close(resolve));
      server.closeAllConnections();
      await closed;
    },
  };
}
