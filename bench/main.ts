// `npm run bench -- [part …]`, on Linux with Mosquitto. docs/performance.md has the method and the current figures.
import { spawnSync } from "node:child_process";
import { cpus, loadavg } from "node:os";
import { join } from "node:path";
import { build } from "esbuild";
import { BUNDLING } from "../scripts/bundling.js";
import { HOUR_MS, QUARTER_MS } from "../src/core/time/time.ts";
import { lacks } from "../test/system/support/parts.ts";
import { makeFolder, removeFolder } from "../test/system/support/processes.ts";
import { homeAssistant } from "./home-assistant.ts";
import { linked } from "./linked.ts";
import { longRun } from "./long-run.ts";
import { report, watchSteal } from "./measure.ts";
import { recorder } from "./recorder.ts";
import { flood, memory, requests, updates } from "./service.ts";

/** Bundled and tuned as the product is, since a TypeScript loader slows the code and swells the process. */
async function inOwnProcess(file: string, tuned = true): Promise<void> {
  const folder = makeFolder("bench");
  const outfile = join(folder, "part.mjs");
  const contents = `import { tuneEngine } from "../src/cli/tune-engine.ts"; if (${tuned}) tuneEngine(); await import("./${file}");`;
  await build({ ...BUNDLING, stdin: { contents, resolveDir: import.meta.dirname }, outfile });
  const { status } = spawnSync(process.execPath, ["--expose-gc", outfile], { stdio: "inherit" });
  removeFolder(folder);
  if (status !== 0) throw new Error(`${file} failed`);
}

const USUAL = {
  async recompute() {
    await inOwnProcess("recompute.ts");
    console.log("With V8's own settings, which take more memory:");
    await inOwnProcess("recompute.ts", false);
  },
  planning: () => inOwnProcess("planning.ts"),
  battery: () => inOwnProcess("battery.ts"),
  updates,
  requests,
  memory,
  flood,
  linked,
  days: () => longRun(12, QUARTER_MS),
};
const PARTS = new Map(
  Object.entries({ ...USUAL, year: () => longRun(365, 2 * HOUR_MS), "home-assistant": homeAssistant, recorder }),
);

const asked = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(USUAL);
console.log(`Node ${process.versions.node}, ${cpus().length} x ${cpus()[0]?.model}, load ${loadavg()[0]?.toFixed(2)}`);
for (const name of asked) {
  const part = PARTS.get(name);
  if (!part) throw new Error(`${name} is no part of the benchmark; allowed: ${[...PARTS.keys()].join(", ")}`);
  console.log(`\n${name}`);
  const stolenShare = watchSteal();
  if (["recompute", "planning", "battery"].includes(name) || !lacks("mosquitto")) await part();
  report("CPU time withheld by the hypervisor, which inflates times", stolenShare(), "%");
}
