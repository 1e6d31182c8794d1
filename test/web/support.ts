import { request } from "node:http";
import { buffer } from "node:stream/consumers";
import { onTestFinished } from "vitest";
import { startWebServer } from "../../src/web/server.ts";
import { freePort } from "../support/ports.ts";
import { startWorld } from "../support/service.ts";
import { startSupervisor } from "../support/supervisor.ts";

const NO_ASSETS = { page: {}, blueprints: {} };

/** Unlike fetch, this sends any Host header and leaves the answer packed. With `json` or `body` it is a POST. */
function send(url, { json, body = JSON.stringify(json), headers } = {}) {
  const type = json !== undefined && { "content-type": "application/json" };
  const options = { method: body === undefined ? "GET" : "POST", headers: { ...type, ...headers }, agent: false };
  return new Promise((resolve, reject) => {
    const sent = request(url, options, async (response) => {
      const bytes = await buffer(response);
      const isJson = response.headers["content-type"] === "application/json";
      resolve({ status: response.statusCode, headers: response.headers, bytes, json: isJson && JSON.parse(bytes) });
    });
    sent.on("error", reject).end(body);
  });
}

/** `startWorld` with the web server beside it. `web` adds to the server's setup. */
export async function startSite({ web, options = {}, ...setup } = {}) {
  const port = await freePort();
  const withPort = (typed) => ({ ...typed, web: { port, ...typed.web } });
  const world = await startWorld({ ...setup, options: withPort(options), start: false });
  const site = {
    world,
    port,
    server: undefined,
    ask: (path, how) => send(`http://127.0.0.1:${port}/${path}`, how),
    state: async (query = "", how = {}) => (await site.ask(`api/state?${query}`, how)).json,

    /** Starts or restarts both, on the same port and data folder. */
    async start(typed = options, more = {}) {
      await site.stop();
      await world.start(withPort(typed));
      site.server = await startWebServer(world.service, { assets: NO_ASSETS, ...web, ...more });
    },
    async stop() {
      await site.server?.close();
      site.server = undefined;
      await world.stop();
    },
  };
  onTestFinished(() => site.server?.close());
  await site.start();
  return site;
}

/** As an add-on, whose ingress peer is the test itself unless `web` names another. */
export async function startSupervisedSite({ supervisor: played, web, ...setup } = {}) {
  const supervisor = await startSupervisor(played);
  onTestFinished(() => supervisor.close());
  const site = await startSite({ ...setup, environment: supervisor.env, web: { ingressPeer: "127.0.0.1", ...web } });
  return Object.assign(site, { supervisor });
}
