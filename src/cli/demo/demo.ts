import type { Service } from "../../app/service.ts";
import type { Clock } from "../../base/clock.ts";
import type { Log } from "../../base/log.ts";
import { InputError, messageOf } from "../../base/text/input-error.ts";
import { withLevels } from "../../core/prices/enrich.ts";
import { type Options, parseOptions } from "../../inputs/options/options.ts";
import type { PriceFile } from "../../inputs/price-file/price-file.ts";
import { wishesOf } from "../../inputs/sources/tibber/choose-homes.ts";
import { DataFolder } from "../../inputs/store/data-folder.ts";
import { memoryStore } from "../../inputs/store/store.ts";
import { launch, stopOnSignal } from "../launch.ts";
import { startBroker } from "./embedded-broker.ts";
import { type StandInHome, startStandInTibber } from "./stand-in-tibber.ts";
import { summaryOf } from "./summary.ts";

const MQTT_PORT = 1883;
const DEMO_TOKEN = "demo-token";

export interface DemoSetup {
  readonly typedOptions: unknown;
  readonly file: PriceFile | undefined;
  readonly clock: Clock;
  readonly port: number | undefined;
  /** Without one, nothing is stored. */
  readonly folder: string | undefined;
}

/** A stand-in account for each token in the options, with the homes that they ask for. */
function startStandIn(options: Options, file: PriceFile | undefined, clock: Clock) {
  const prices = file && withLevels(file.prices);
  const served = file && prices && { timeZone: file.timeZone, currency: file.currency ?? "EUR", prices: () => prices };
  const homes = wishesOf(options).map(({ id, token }, index): StandInHome & { token: string } => {
    const number = index > 0 ? ` ${index + 1}` : "";
    return { id: id ?? `demo${number.trim()}`, name: `Demo${number}`, token, ...served };
  });
  const accounts = homes.map(({ token }) => ({ token, homes: homes.filter((home) => home.token === token) }));
  return startStandInTibber({ now: clock.now, accounts });
}

function startOwnBroker(port: number | undefined) {
  return startBroker(port ?? MQTT_PORT).catch((error) => {
    if (port === undefined) return startBroker(0);
    throw new InputError(`--port: ${port} cannot be used (${messageOf(error)}); allowed: a free port`);
  });
}

function printSummaries(service: Service, brokerUrl: string): void {
  const { hostname, port } = new URL(brokerUrl);
  const to = `-h ${hostname} -p ${port || MQTT_PORT} -t`;
  const base = service.parts.options.mqtt.base_topic;
  const printed = new Set<string>();
  service.onCycle((views) => {
    const fresh = views.filter(({ id, snapshot }) => !printed.has(id) && snapshot.today.slots.length > 0);
    for (const view of fresh) {
      printed.add(view.id);
      console.log(`\n${summaryOf(view)}\n`);
      console.log(`  mosquitto_sub ${to} '${base}/homes/${view.slug}/#' -t '${base}/response/#' -v`);
      console.log(`  mosquitto_pub ${to} ${base}/request/get_chartdata -m '{"entry_id": "${view.slug}"}'\n`);
    }
  });
}

/** The real service between a broker and a Tibber of its own, where the user brings none. */
export async function startDemo({ typedOptions, file, clock, port, folder }: DemoSetup): Promise<void> {
  const ownPrices = Boolean(process.env.TIBBER_TOKEN) && !file;
  const given = parseOptions(typedOptions, {
    ...process.env,
    TIBBER_TOKEN: ownPrices ? process.env.TIBBER_TOKEN : DEMO_TOKEN,
  });
  const broker = given.mqtt.url ? undefined : await startOwnBroker(port);
  const tibber = ownPrices ? undefined : await startStandIn(given, file, clock);
  const url = broker?.url ?? given.mqtt.url ?? "";
  const options = { ...given, mqtt: { ...given.mqtt, url } };
  const environment = tibber ? { ...process.env, TIBBER_API_URL: tibber.url } : process.env;

  const openStore = (log: Log) => (folder ? new DataFolder(folder, log) : memoryStore());
  const launching = launch(options, environment, clock, openStore, { anyPort: true });
  stopOnSignal(async () => {
    await (await launching).stop({ removeEntities: !broker });
    await Promise.all([broker?.close(), tibber?.close()]);
  });
  const { service, pageUrl } = await launching;
  const { protocol, host } = new URL(url);
  console.log(
    `Tibber Prices demo with ${ownPrices ? "your own" : file ? "the file's" : "synthetic"} prices. Ctrl+C stops it.`,
  );
  console.log(`MQTT broker: ${protocol}//${host}`);
  if (pageUrl) console.log(`Web page: ${pageUrl}`);
  printSummaries(service, url);
}
