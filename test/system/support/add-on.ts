import { join, resolve } from "node:path";
import { launch, makeFolder, removeFolder, writeFiles } from "./processes.ts";

const BUNDLE = resolve(import.meta.dirname, "../../../dist/main.js");

/** Nothing listens there. It stands for every outside address that a test does not set. */
const NOWHERE = "http://127.0.0.1:9";

/**
 * The built bundle as a process of its own; `npm run test:system` builds it first. Returns without waiting for it.
 * The web page is off unless `options.web` says otherwise. It inherits none of the test's environment.
 */
export function startAddOn({ options = {}, env = {}, clock } = {}) {
  const folder = makeFolder("add-on");
  const dataFolder = join(folder, "data");
  const runs = [];
  let currentOptions = options;

  const addOn = {
    dataFolder,
    pid: () => runs.at(-1).pid,
    running: () => runs.at(-1).running(),
    exited: () => runs.at(-1).exited,
    until: (what, check) => runs.at(-1).until(what, check),

    /** Everything it has logged, over all restarts. */
    log: () => runs.map((run) => run.output()).join(""),

    /** Starts it again on the same data folder. Each top-level key of `changes` replaces that option from now on. */
    start(changes = {}) {
      currentOptions = { ...currentOptions, ...changes };
      const web = { port: 0, host: "127.0.0.1", ...currentOptions.web };
      writeFiles(folder, { "options.json": { ...currentOptions, web } });
      runs.push(
        launch(process.execPath, [BUNDLE, "--options", join(folder, "options.json"), "--data", dataFolder], {
          TZ: process.env.TZ,
          TIBBER_API_URL: NOWHERE,
          ENERGY_CHARTS_API_URL: NOWHERE,
          SUPERVISOR_URL: NOWHERE,
          ...clock?.env,
          ...env,
        }),
      );
    },

    /** Resolves with the exit code, or the signal's name. */
    stop: (signal) => runs.at(-1).stop(signal),
    async restart(changes) {
      await addOn.stop();
      addOn.start(changes);
    },
    async close() {
      await addOn.stop("SIGKILL");
      removeFolder(folder);
    },
  };
  addOn.start();
  return addOn;
}
