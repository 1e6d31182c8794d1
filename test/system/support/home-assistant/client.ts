import { fetch, WebSocket } from "undici";

function openSocket(url, token) {
  const socket = new WebSocket(`${url.replace("http", "ws")}/api/websocket`);
  const waiting = new Map();
  const listeners = new Map();
  let lastId = 0;

  const send = (command, onEvent) =>
    new Promise((resolve, reject) => {
      const id = ++lastId;
      waiting.set(id, { resolve, reject, type: command.type });
      if (onEvent) listeners.set(id, onEvent);
      socket.send(JSON.stringify({ ...command, id }));
    });

  function settle({ id, success = true, result, error }) {
    const { resolve, reject, type } = waiting.get(id);
    waiting.delete(id);
    if (success) resolve(result);
    else reject(Object.assign(new Error(`${type}: ${error.message}`), { code: error.code }));
  }

  const ready = new Promise((resolve, reject) => {
    socket.onmessage = ({ data }) => {
      const message = JSON.parse(data);
      if (message.type === "auth_required") socket.send(JSON.stringify({ type: "auth", access_token: token }));
      else if (message.type === "auth_ok") resolve();
      else if (message.type === "auth_invalid") reject(new Error(message.message));
      else if (message.type === "event") listeners.get(message.id)?.(message.event);
      else settle(message);
    };
    socket.onclose = () => {
      for (const call of [{ reject }, ...waiting.values()]) call.reject(new Error("Home Assistant hung up"));
    };
  });
  return { ready, send, closed: () => socket.readyState > WebSocket.OPEN };
}

/** Home Assistant's REST and WebSocket APIs as one user sees them. Reconnects after a restart; subscriptions do not. */
export function createClient(url, token) {
  let socket;

  /** Sends a WebSocket command. For a subscription, `onEvent` receives its events. */
  async function ws(command, onEvent) {
    if (!socket || socket.closed()) socket = openSocket(url, token);
    await socket.ready;
    return socket.send(command, onEvent);
  }

  /** `rest("GET", "/api/config")`. Rejects with the `status` of an answer that is not 2xx. */
  async function rest(method, path, body) {
    const headers = { authorization: `Bearer ${token}`, "content-type": "application/json" };
    const answer = await fetch(url + path, { method, headers, body: body && JSON.stringify(body) });
    const text = await answer.text();
    if (!answer.ok) throw Object.assign(new Error(`${path}: ${answer.status} ${text}`), { status: answer.status });
    return answer.headers.get("content-type")?.includes("json") ? JSON.parse(text) : text;
  }

  function call(action, data, return_response) {
    const [domain, service] = action.split(".");
    return ws({ type: "call_service", domain, service, service_data: data, return_response });
  }

  /** `{ state, attributes, … }`, or undefined if there is no such entity. */
  const entity = (id) =>
    rest("GET", `/api/states/${id}`).catch((error) => (error.status === 404 ? undefined : Promise.reject(error)));

  return {
    url,
    token,
    rest,
    ws,
    entity,
    state: async (id) => (await entity(id))?.state,

    /** Every entity by its id. */
    entities: async () => Object.fromEntries((await ws({ type: "get_states" })).map((each) => [each.entity_id, each])),

    /** `call("switch.turn_on", { entity_id })`; resolves once the action has run. */
    call: (action, data = {}) => call(action, data, false),
    callForResponse: async (action, data = {}) => (await call(action, data, true)).response,
    render: (template) => rest("POST", "/api/template", { template }),
    notifications: () => ws({ type: "persistent_notification/get" }),

    /** A list that grows by the data of each such event, until Home Assistant stops. */
    async recordEvents(type) {
      const events = [];
      await ws({ type: "subscribe_events", event_type: type }, ({ data }) => events.push(data));
      return events;
    },
  };
}
