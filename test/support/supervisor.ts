// Stands in for the Supervisor on loopback: the broker lookup and the proxy to Home Assistant.
import { once } from "node:events";
import { createServer } from "node:http";
import { connect } from "node:net";
import { text } from "node:stream/consumers";
import { fetch } from "undici";

const BAD_GATEWAY = [502, "502: Bad Gateway"];
const NOTIFICATION = "POST /api/services/persistent_notification";

/**
 * Give the add-on its `env`. A test may change `broker`, `config` and `coreDown` on the result at any time.
 * `intercept(request, passOn)`, once set on it, gives `[status, content]` for each request to Home Assistant.
 * - `broker`: `{ port, login?: { username, password }, ssl? }`. Without one there is no MQTT service.
 * - `homeAssistant`: `{ url, supervisorToken }` of a real one, or a played one. Without it, Core's REST API is played
 *   here: `config` is its configuration and `notifications` what it shows, by id (clear that map to play a restart).
 */
export async function startSupervisor({ broker, homeAssistant, config } = {}) {
  // Sharing Home Assistant's token lets the WebSocket pass through untouched.
  const token = homeAssistant?.supervisorToken ?? "token-of-the-supervisor";
  const sockets = new Set();

  function mqttService() {
    if (!supervisor.broker) return [400, { result: "error", message: "Service not enabled" }];
    const { port, login, ssl = false } = supervisor.broker;
    const data = { addon: "core_mosquitto", host: "127.0.0.1", port, ssl, protocol: "3.1.1", ...login };
    return [200, { result: "ok", data }];
  }

  function playedCore(route, body) {
    if (route === "GET /api/config") return [200, supervisor.config];
    if (!route.startsWith(NOTIFICATION)) return [404, "404: Not Found"];
    const { notification_id, title, message } = JSON.parse(body);
    if (route === `${NOTIFICATION}/create` && message)
      supervisor.notifications.set(notification_id, { title, message });
    else if (route === `${NOTIFICATION}/dismiss` && notification_id) supervisor.notifications.delete(notification_id);
    else return [400, "400: Bad Request"];
    return [200, []];
  }

  async function realCore(method, path, body) {
    const headers = { authorization: `Bearer ${token}`, "content-type": "application/json" };
    const answer = await fetch(homeAssistant.url + path, { method, headers, body: body || undefined });
    return [
      answer.status,
      await (answer.headers.get("content-type")?.includes("json") ? answer.json() : answer.text()),
    ];
  }

  async function answer(request) {
    const { method, url: path, headers } = request;
    const body = await text(request);
    supervisor.requests.push({ method, path, body });
    if (headers.authorization !== `Bearer ${token}`) return [401, "401: Unauthorized"];
    if (method === "GET" && path === "/services/mqtt") return mqttService();
    if (!path.startsWith("/core/api/")) return [403, "403: Forbidden"];
    if (supervisor.coreDown) return BAD_GATEWAY;
    const corePath = path.slice("/core".length);
    const passOn = async () =>
      homeAssistant ? realCore(method, corePath, body) : playedCore(`${method} ${corePath}`, body);
    return supervisor.intercept ? supervisor.intercept({ method, path }, passOn) : passOn();
  }

  function tunnel(request, socket, head) {
    const { url: path, headers } = request;
    supervisor.requests.push({ method: "GET", path, body: "" });
    socket.on("error", () => socket.destroy());
    const refuse = () => socket.end("HTTP/1.1 502 Bad Gateway\r\ncontent-length: 0\r\n\r\n");
    if (path !== "/core/websocket" || !homeAssistant || supervisor.coreDown) return refuse();
    if (homeAssistant.upgrade) return homeAssistant.upgrade(request, socket, head);
    const core = connect(new URL(homeAssistant.url).port, "127.0.0.1");
    core.on("error", () => (core.bytesRead === 0 ? refuse() : socket.destroy()));
    socket.on("close", () => core.destroy());
    const lines = Object.entries(headers).map(([name, value]) => `${name}: ${value}\r\n`);
    core.write(`GET /api/websocket HTTP/1.1\r\n${lines.join("")}\r\n`);
    socket.pipe(core).pipe(socket);
  }

  const server = createServer(async (request, response) => {
    const [status, content] = await answer(request).catch(() => BAD_GATEWAY);
    const plain = typeof content === "string";
    response.writeHead(status, { "content-type": plain ? "text/plain" : "application/json" });
    response.end(plain ? content : JSON.stringify(content));
  });
  server.on("upgrade", tunnel);
  server.on("connection", (socket) => sockets.add(socket.on("close", () => sockets.delete(socket))));
  await once(server.listen(0, "127.0.0.1"), "listening");

  const url = `http://127.0.0.1:${server.address().port}`;
  const supervisor = {
    url,
    token,
    env: { SUPERVISOR_URL: url, SUPERVISOR_TOKEN: token },
    broker,
    config: { language: "en", time_zone: "Europe/Berlin", country: "DE", currency: "EUR", state: "RUNNING", ...config },
    coreDown: false,
    notifications: new Map(),
    /** `{ method, path, body }` of every request so far. */
    requests: [],
    async close() {
      server.close();
      for (const socket of sockets) socket.destroy();
      await once(server, "close");
    },
  };
  return supervisor;
}
