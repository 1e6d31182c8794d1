import { connectAsync } from "mqtt";
import { startBroker } from "../../src/cli/demo/embedded-broker.ts";
import { freePort } from "./ports.ts";

const parsed = (text) => {
  try {
    return JSON.parse(text);
  } catch {
    return text;
  }
};

/** The embedded broker, with a record of what passes through it and a client that talks to it over TCP. */
export async function startWatchedBroker(port = 0, retainedBefore = new Map(), onMessage = (_message) => {}) {
  const broker = await startBroker(port || (await freePort()));
  /** Every message, as `{ topic, payload, retain, qos }` with JSON parsed. */
  const messages = [];
  /** The retained payloads by topic, as text. */
  const retained = new Map();
  // Called before the publisher gets its acknowledgement, so the record is complete by then.
  broker.aedes.authorizePublish = (_client, { topic, payload, retain, qos }, allow) => {
    const text = payload.toString();
    if (retain && text) retained.set(topic, text);
    else if (retain) retained.delete(topic);
    messages.push({
      topic,
      retain,
      qos,
      get payload() {
        return parsed(text);
      },
    });
    onMessage(messages.at(-1));
    allow(null);
  };
  const client = await connectAsync(broker.url, { reconnectPeriod: 0, writeCache: false });
  client.stream.setNoDelay(true);
  client.on("error", () => {});
  const publish = (topic, payload, retain = false) => client.publishAsync(topic, payload, { qos: 1, retain });
  for (const [topic, payload] of retainedBefore) await publish(topic, payload, true);

  return {
    ...broker,
    client,
    messages,
    retained,
    publish,
    /** A retained payload with JSON parsed; undefined if there is none. */
    read: (topic) => parsed(retained.get(topic)),
    sentTo: (topic) => messages.filter((message) => message.topic === topic).map(({ payload }) => payload),
    async close() {
      await client.endAsync(true);
      await broker.close();
    },
  };
}
