import { execFileSync } from "node:child_process";
import { userInfo } from "node:os";
import { join } from "node:path";
import { connectAsync } from "mqtt";
import { freePort } from "../../support/ports.ts";
import { startClock } from "./clock.ts";
import { findProgram, PARTS } from "./parts.ts";
import { isListening, launch, makeFolder, removeFolder, writeFiles } from "./processes.ts";

/** Self-signed, and dated back so that it holds at whatever time a test sets. */
function makeCertificate(certificate, key) {
  const past = startClock("2020-01-01T00:00");
  const request = "req -x509 -nodes -days 36500 -newkey ec -pkeyopt ec_paramgen_curve:prime256v1 -subj /CN=localhost";
  const names = ["-addext", "subjectAltName=DNS:localhost,IP:127.0.0.1"];
  execFileSync(PARTS.openssl.path, [...request.split(" "), ...names, "-out", certificate, "-keyout", key], {
    env: { ...process.env, ...past.env },
    stdio: "pipe",
  });
  past.close();
}

/**
 * Mosquitto on a free loopback port.
 * - `persistence`: retained messages outlive a restart; without it they are lost.
 * - `login`: `{ username, password }`, the only client that it accepts.
 * - `tls`: adds a second listener at `tlsUrl`, trusted through `caFile`. Needs the part `openssl`.
 */
export async function startMosquitto({ persistence = false, login, tls = false } = {}) {
  const folder = makeFolder("mosquitto");
  const file = (name) => join(folder, name);
  const port = await freePort();
  const tlsPort = tls && (await freePort());
  const settings = [
    `user ${userInfo().username}`,
    `allow_anonymous ${!login}`,
    `persistence ${persistence}`,
    `persistence_location ${folder}/`,
    "set_tcp_nodelay true",
    "max_queued_messages 10000",
    `listener ${port} 127.0.0.1`,
  ];
  if (login) {
    execFileSync(findProgram("mosquitto_passwd"), ["-b", "-c", file("passwords"), login.username, login.password]);
    settings.push(`password_file ${file("passwords")}`);
  }
  if (tls) {
    makeCertificate(file("certificate.pem"), file("key.pem"));
    settings.push(`listener ${tlsPort} 127.0.0.1`, `certfile ${file("certificate.pem")}`, `keyfile ${file("key.pem")}`);
  }
  writeFiles(folder, { "mosquitto.conf": `${settings.join("\n")}\n` });

  const clients = [];
  let program;
  const broker = {
    port,
    url: `mqtt://127.0.0.1:${port}`,
    login,
    ...(tls && { tlsPort, tlsUrl: `mqtts://127.0.0.1:${tlsPort}`, caFile: file("certificate.pem") }),
    log: () => program.output(),
    running: () => program.running(),

    /** Starts it again after `stop`, on the same port. */
    async start() {
      program = launch(PARTS.mosquitto.path, ["-c", file("mosquitto.conf")]);
      await program.until("Mosquitto listens", () => isListening(port));
    },
    stop: (signal) => program.stop(signal),
    async restart() {
      await broker.stop();
      await broker.start();
    },

    /** An MQTT.js client that reconnects by itself and ends with the broker. */
    async connect() {
      const client = await connectAsync(broker.url, { ...login, reconnectPeriod: 100 });
      client.on("error", () => {});
      clients.push(client);
      return client;
    },

    /** A live map from each topic under `filter` to its last payload. An emptied topic leaves the map. */
    async watch(filter) {
      const payloads = new Map();
      const client = await broker.connect();
      client.on("message", (topic, payload) =>
        payload.length > 0 ? payloads.set(topic, payload.toString()) : payloads.delete(topic),
      );
      await client.subscribeAsync(filter);
      return payloads;
    },

    async close() {
      await Promise.all(clients.map((client) => client.endAsync(true)));
      await broker.stop();
      removeFolder(folder);
    },
  };
  await broker.start();
  return broker;
}
