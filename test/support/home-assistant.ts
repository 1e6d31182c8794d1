// Plays Home Assistant on loopback: its WebSocket, its configuration and its notifications.
import { once } from "node:events";
import { createServer } from "node:http";
import { text } from "node:stream/consumers";
import { setImmediate } from "node:timers/promises";
import { WebSocketServer } from "ws";

export const LINK_TOKEN = "token-of-home-assistant-7Q2";

const compressed = ({ state, unit, changedAt }) => ({
  s: state,
  a: unit === null ? {} : { unit_of_measurement: unit },
  c: "context",
  lc: changedAt / 1000,
});

function difference(before, { state, unit, changedAt }) {
  const plus = { c: "context", ...(state !== before.state && { s: state, lc: changedAt / 1000 }) };
  if (unit === before.unit) return { "+": plus };
  return unit === null
    ? { "+": plus, "-": { a: ["unit_of_measurement"] } }
    : { "+": { ...plus, a: { unit_of_measurement: unit } } };
}

/**
 * Give the service its `options`, or pass it to `startSupervisor` as `homeAssistant`. `now` dates the changes.
 * A test may change `token`, `config` (`state: "NOT_RUNNING"` while it starts), `answers` and `silent` at any time.
 */
export async function startPlayedHomeAssistant({ now = Date.now, config } = {}) {
  const entities = new Map();
  /** For each socket, the entity ids by subscription. */
  const clients = new Map();
  const sockets = new WebSocketServer({ noServer: true });
  let refusing = false;

  const send = (socket, message) => played.silent || socket.send(JSON.stringify(message));
  const covers = (ids, entityId) => ids.length === 0 || ids.includes(entityId);

  function tell(entityId, event) {
    for (const [socket, subscriptions] of clients) {
      for (const [id, ids] of subscriptions) if (covers(ids, entityId)) send(socket, { id, type: "event", event });
    }
  }

  function admits(token) {
    if (token !== played.token) played.failedLogins++;
    return token === played.token;
  }

  function obey(socket, { id, type, ...command }) {
    const succeed = (result = null) => send(socket, { id, type: "result", success: true, result });
    if (type === "ping") return send(socket, { id, type: "pong" });
    if (type === "get_config") return succeed(played.config);
    const refuse = (error) => send(socket, { id, type: "result", success: false, error });
    if (type in played.answers) {
      const answer = played.answers[type];
      const result = typeof answer === "function" ? answer(command) : answer;
      return result instanceof Error ? refuse({ code: result.code, message: result.message }) : succeed(result);
    }
    if (type === "unsubscribe_events" && clients.get(socket).delete(command.subscription)) return succeed();
    if (type !== "subscribe_entities") return refuse({ code: "unknown_command", message: "Unknown command." });
    const ids = command.entity_ids ?? [];
    clients.get(socket).set(id, ids);
    succeed();
    const found = [...entities].filter(([entityId]) => covers(ids, entityId));
    const a = Object.fromEntries(found.map(([entityId, entity]) => [entityId, compressed(entity)]));
    send(socket, { id, type: "event", event: { a } });
  }

  function greet(socket) {
    played.connections++;
    socket.on("error", () => {}).on("close", () => clients.delete(socket));
    socket.once("message", (login) => {
      if (!admits(JSON.parse(login).access_token)) {
        send(socket, { type: "auth_invalid", message: "Invalid access token or password" });
        return socket.close();
      }
      clients.set(socket, new Map());
      socket.on("message", (data) => obey(socket, JSON.parse(data)));
      send(socket, { type: "auth_ok", ha_version: "2026.11.0" });
    });
    send(socket, { type: "auth_required", ha_version: "2026.11.0" });
  }

  function rest({ url, headers }, body) {
    if (!admits(headers.authorization?.replace("Bearer ", ""))) return [401, "401: Unauthorized"];
    if (url === "/api/config") return [200, played.config];
    const { notification_id, ...notification } = JSON.parse(body || "{}");
    if (url.endsWith("/persistent_notification/create")) played.notifications.set(notification_id, notification);
    else if (url.endsWith("/persistent_notification/dismiss")) played.notifications.delete(notification_id);
    else return [404, "404: Not Found"];
    return [200, []];
  }

  const server = createServer(async (request, response) => {
    const body = await text(request).catch(() => "");
    if (refusing) return response.destroy();
    const [status, content] = rest(request, body);
    response.writeHead(status, { "content-type": "application/json" }).end(JSON.stringify(content));
  });
  server.on("upgrade", (...upgrade) => played.upgrade(...upgrade));
  await once(server.listen(0, "127.0.0.1"), "listening");
  const url = `http://127.0.0.1:${server.address().port}`;

  const played = {
    url,
    options: { home_assistant: { url, token: LINK_TOKEN } },
    supervisorToken: LINK_TOKEN,
    /** The one that it accepts. */
    token: LINK_TOKEN,
    config: { language: "en", currency: "EUR", state: "RUNNING", ...config },
    /** The results of further commands, by type, or functions that give them. An `Error` is a refusal. */
    answers: { "auth/current_user": { is_admin: true } },
    /** Sends nothing on its WebSockets, like a half-dead connection. The service does not settle while it waits. */
    silent: false,
    notifications: new Map(),
    connections: 0,
    failedLogins: 0,
    /** The entity ids of each running subscription. */
    subscriptions: () => [...clients.values()].flatMap((subscriptions) => [...subscriptions.values()]),
    openSockets: () => sockets.clients.size,
    upgrade: (request, socket, head) =>
      refusing ? socket.destroy() : sockets.handleUpgrade(request, socket, head, greet),

    /** Adds or changes an entity. The unit stays unless one is given; null takes it away. */
    set(entityId, value, unit = entities.get(entityId)?.unit ?? null) {
      const [before, state] = [entities.get(entityId), String(value)];
      if (before?.state === state && before.unit === unit) return;
      const entity = { state, unit, changedAt: before?.state === state ? before.changedAt : now() };
      entities.set(entityId, entity);
      tell(
        entityId,
        before ? { c: { [entityId]: difference(before, entity) } } : { a: { [entityId]: compressed(entity) } },
      );
    },
    stateOf: (entityId) => entities.get(entityId)?.state,
    remove(entityId) {
      if (entities.delete(entityId)) tell(entityId, { r: [entityId] });
    },
    sendRaw(data) {
      for (const socket of clients.keys()) socket.send(data);
    },

    /** Resolves once the service has read all that was sent, as its answer to a ping behind it shows. */
    async received() {
      const answered = (socket) =>
        new Promise((resolve) => {
          const done = () => resolve(socket.off("pong", done).off("close", done) && undefined);
          socket.on("pong", done).on("close", done).ping();
        });
      await Promise.all([...clients.keys()].map(answered));
    },

    /** Hangs up, and resolves once the service knows. */
    async drop() {
      const closed = [...sockets.clients].map(
        (socket) => new Promise((resolve) => socket.on("close", resolve).close()),
      );
      await Promise.all(closed);
      await setImmediate();
    },

    /** Hangs up, and answers nothing until `accept`. */
    refuse() {
      refusing = true;
      return played.drop();
    },
    accept() {
      refusing = false;
    },
    async close() {
      for (const socket of sockets.clients) socket.terminate();
      server.close().closeAllConnections();
      await once(server, "close");
    },
  };
  return played;
}
