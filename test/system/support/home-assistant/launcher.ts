import { execFile } from "node:child_process";
import { join } from "node:path";
import { promisify } from "node:util";
import { freePort } from "../../../support/ports.ts";
import { launch, makeFolder, removeFolder, until, writeFiles } from "../processes.ts";
import { createClient } from "./client.ts";
import { configurationFiles, packageFiles } from "./folder.ts";
import { installHomeAssistant } from "./install.ts";
import { createUsers } from "./users.ts";

const START_MS = 300_000;

/** Complaints that come of having no media tools, no network or a busy machine, or of changing the language. */
const EXPECTED_COMPLAINTS = [
  /Skipping pip installation|aiohttp_fast_zlib|haffmpeg|libturbojpeg/,
  /Tests stay on loopback/,
  /is taking over \d+ seconds|took [\d.]+ seconds|Waiting (on|for) integrations to complete setup/,
  /Failed to load integration for translation/,
];

const QUERY = `
import json, sqlite3, sys
database = sqlite3.connect(sys.argv[1], timeout=30)
database.row_factory = sqlite3.Row
print(json.dumps([dict(row) for row in database.execute(sys.argv[2])]))`;

async function addMqttIntegration({ rest }, { port, login }) {
  const flows = "/api/config/config_entries/flow";
  const { flow_id } = await rest("POST", flows, { handler: "mqtt" });
  const outcome = await rest("POST", `${flows}/${flow_id}`, {
    broker: "127.0.0.1",
    port,
    ...login,
    other_settings: { transport: "tcp", set_ca_cert: "off", set_client_cert: false },
  });
  if (outcome.type !== "create_entry") throw new Error(`MQTT was not set up: ${JSON.stringify(outcome.errors)}`);
}

/**
 * A real Home Assistant on loopback, with the owner's client (see `client.ts`) spread into the result.
 * - `broker`: from `startMosquitto`; sets up the MQTT integration.
 * - `clock`: from `startClock`; without it the time is real.
 * - `packages`: `{ name: YAML text or object }`, merged into its configuration.
 * - `files`: `{ "www/card.js": content }`, written into its configuration folder.
 * - `banAfter`: the number of failed logins that gets an address banned.
 * - `brisk`: false keeps the real pauses before MQTT subscribes and reconnects.
 */
export async function startHomeAssistant({
  broker,
  clock,
  packages = {},
  files = {},
  language = "en",
  timeZone = "Europe/Berlin",
  currency = "EUR",
  banAfter,
  brisk = true,
} = {}) {
  const python = await installHomeAssistant();
  const folder = makeFolder("home-assistant");
  const port = await freePort();
  const url = `http://127.0.0.1:${port}`;
  const { tokens, store } = createUsers();
  const owner = createClient(url, tokens.owner);
  writeFiles(folder, {
    ...configurationFiles({ port, language, timeZone, currency, auth: store, banAfter }),
    ...packageFiles(packages),
    ...files,
  });

  const runs = [];
  const homeAssistant = {
    ...owner,
    folder,
    /** The client of a user who is no administrator. */
    resident: createClient(url, tokens.resident),
    supervisorToken: tokens.supervisor,
    pid: () => runs.at(-1).pid,
    running: () => runs.at(-1).running(),
    writeFiles: (more) => writeFiles(folder, more),

    /** Everything it has logged, over all restarts. */
    log: () => runs.map((run) => run.output()).join(""),

    /** Its warnings and errors, each with its traceback, except those that only this way of running it causes. */
    complaints: (pattern = /./) =>
      homeAssistant
        .log()
        .split(/^(?=\d{4}-\d\d-\d\d )/m)
        .filter((entry) => /^\S+ \S+ (WARNING|ERROR|CRITICAL) /.test(entry))
        .filter((entry) => pattern.test(entry) && !EXPECTED_COMPLAINTS.some((known) => known.test(entry))),

    /** The registry entries of all MQTT entities, disabled ones included. */
    registry: async () =>
      (await owner.ws({ type: "config/entity_registry/list" })).filter(({ platform }) => platform === "mqtt"),

    /** Enables the MQTT entities that are off by default, or only those named. This reloads the integration. */
    async enableEntities(only) {
      const entries = await homeAssistant.registry();
      const ids = only ?? entries.filter(({ disabled_by }) => disabled_by).map(({ entity_id }) => entity_id);
      await Promise.all(
        ids.map((entity_id) => owner.ws({ type: "config/entity_registry/update", entity_id, disabled_by: null })),
      );
      await until("the enabled entities exist", async () => {
        const entities = await owner.entities();
        return ids.every((id) => id in entities);
      });
    },

    /** Rows from the recorder's database, which lags by up to a second. */
    async query(sql) {
      const args = ["-c", QUERY, join(folder, "home-assistant_v2.db"), sql];
      return JSON.parse((await promisify(execFile)(python, args, { maxBuffer: 2 ** 26 })).stdout);
    },

    /** Starts it again after `stop`, on the same port and with the same folder. */
    async start() {
      const args = [join(import.meta.dirname, "run.py"), "--config", folder, "--skip-pip", "--log-no-color"];
      const env = { PATH: process.env.PATH, PYTHONUTF8: "1", TZ: timeZone, BRISK: String(brisk), ...clock?.env };
      runs.push(launch(python, args, env));
      const config = () => owner.rest("GET", "/api/config").catch(() => undefined);
      await runs.at(-1).until("Home Assistant runs", async () => (await config())?.state === "RUNNING", START_MS);
      if ((await config()).recovery_mode) throw new Error(`The configuration is invalid:\n${homeAssistant.log()}`);
    },
    stop: (signal) => runs.at(-1).stop(signal),
    async restart() {
      await homeAssistant.stop();
      await homeAssistant.start();
    },
    async close() {
      await homeAssistant.stop("SIGKILL");
      removeFolder(folder);
    },
  };

  try {
    await homeAssistant.start();
    if (broker) await addMqttIntegration(owner, broker);
  } catch (error) {
    await homeAssistant.close();
    throw error;
  }
  return homeAssistant;
}
