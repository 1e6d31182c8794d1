import envPaths from "env-paths";
import { systemClock } from "../base/clock.ts";
import { InputError } from "../base/text/input-error.ts";
import { hasPriceSource, parseOptions } from "../inputs/options/options.ts";
import { DataFolder } from "../inputs/store/data-folder.ts";
import { readFlags, typedOptions } from "./flags.ts";
import { keepHeartbeat } from "./heartbeat.ts";
import { launch, stopOnSignal } from "./launch.ts";

const NO_TOKEN = "access_token: missing; allowed: the token from developer.tibber.com, in the options or TIBBER_TOKEN";

export async function run(args: string[]): Promise<void> {
  const { values } = readFlags(args, { options: { type: "string" }, data: { type: "string" } });
  const supervised = Boolean(process.env.SUPERVISOR_TOKEN);
  const options = parseOptions(
    typedOptions(values.options ?? (supervised ? "/data/options.json" : undefined)),
    process.env,
  );
  // As an add-on we stay up without a token, so that the web page can say what to do.
  if (!hasPriceSource(options) && !supervised) throw new InputError(NO_TOKEN);

  const folder = values.data ?? (supervised ? "/data" : envPaths("tibber-prices", { suffix: "" }).data);
  const launching = launch(options, process.env, systemClock(), (log) => new DataFolder(folder, log));
  stopOnSignal(async () => (await launching).stop());
  const { service } = await launching;
  if (process.env.HEARTBEAT_FILE) keepHeartbeat(service, process.env.HEARTBEAT_FILE);
  if (!hasPriceSource(options)) service.parts.log.error(NO_TOKEN);
}
