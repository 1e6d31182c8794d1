import { InputError } from "./base/text/input-error.ts";
import { VERSION } from "./base/version.ts";
import { tuneEngine } from "./cli/tune-engine.ts";

const USAGE = `Tibber Prices ${VERSION}: electricity prices for Home Assistant, over MQTT

tibber-prices [--options FILE] [--data DIR]
    The service. FILE is JSON or YAML.

tibber-prices demo [--prices FILE] [--at TIME] [--port N] [--options FILE]
    The service with a broker of its own. It shows FILE, your own prices if
    TIBBER_TOKEN is set, or else synthetic ones.

tibber-prices replay --prices FILE --at TIME... [--only KEY,...] [--options FILE]
    Prints the states that would have been published at each TIME.

A price FILE is CSV (starts_at, total; optionally energy, tax, level) or a saved
Tibber answer. --time-zone Z (Europe/Berlin) and --currency C (EUR) describe it.

TIBBER_TOKEN and MQTT_URL fill the options access_token and mqtt.url.`;

async function main(args: string[]): Promise<void> {
  const [command, ...rest] = args;
  if (command === "help" || args.includes("--help") || args.includes("-h")) return console.log(USAGE);
  if (command === "--version") return console.log(VERSION);
  // Each command loads only its own code.
  if (command === "replay") return (await import("./cli/replay/command.ts")).run(rest);
  tuneEngine();
  if (command === "demo") return (await import("./cli/demo/command.ts")).run(rest);
  return (await import("./cli/service.ts")).run(args);
}

try {
  await main(process.argv.slice(2));
} catch (error) {
  if (!(error instanceof InputError)) throw error;
  process.stderr.write(`${error.faults.join("\n")}\n`, () => process.exit(2));
}
