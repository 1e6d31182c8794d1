import { Service } from "../app/service.ts";
import type { Clock } from "../base/clock.ts";
import type { Environment } from "../base/environment.ts";
import { createLog, type Log, redactor } from "../base/log.ts";
import { VERSION } from "../base/version.ts";
import { type Options, secretsOf } from "../inputs/options/options.ts";
import type { Store } from "../inputs/store/store.ts";
import { bundledAssets } from "../web/assets.ts";
import { startWebServer } from "../web/server.ts";

/** Whatever hangs, the process is gone this long after it was told to stop. */
const EXIT_MS = 1800;

export interface Launched {
  readonly service: Service;
  /** Undefined while the web page is off. */
  readonly pageUrl: string | undefined;
  stop(how?: { removeEntities: boolean }): Promise<void>;
}

/** Starts the service and its web page in this process, with the log on stderr. */
export async function launch(
  options: Options,
  environment: Environment,
  clock: Clock,
  openStore: (log: Log) => Store,
  { anyPort = false } = {},
): Promise<Launched> {
  const redact = redactor([...secretsOf(options), environment.SUPERVISOR_TOKEN ?? ""]);
  const log = createLog(options.log_level, redact, clock.now);
  log.info(`Tibber Prices ${VERSION}`);
  const service = new Service({ options, environment, store: openStore(log), clock, log, redact, random: Math.random });
  process.on("unhandledRejection", (error) => service.scheduler.watch(Promise.reject(error)));
  const page = await startWebServer(service, { assets: bundledAssets(), anyPort });
  service.start();
  return {
    service,
    pageUrl: page?.url,
    async stop(how) {
      await Promise.all([page?.close(), service.stop(how)]);
    },
  };
}

/** On SIGTERM or SIGINT, runs `stop` and exits with 0. */
export function stopOnSignal(stop: () => Promise<void>): void {
  let stopping = false;
  const onSignal = () => {
    if (stopping) return;
    stopping = true;
    const exit = () => process.exit(0);
    setTimeout(exit, EXIT_MS);
    stop().then(exit, exit);
  };
  process.on("SIGTERM", onSignal).on("SIGINT", onSignal);
}
