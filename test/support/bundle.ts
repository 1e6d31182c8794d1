import { spawn } from "node:child_process";
import { once } from "node:events";
import { writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { onTestFinished } from "vitest";
import { formatTime } from "../../src/core/time/calendar.ts";
import { BERLIN } from "./homes.ts";
import { scratchFolder } from "./service.ts";

const BUNDLE = resolve(import.meta.dirname, "../../dist/main.js");
/** Nothing listens there. */
const NOWHERE = "http://127.0.0.1:9";

/** Runs the bundle, which `npm test` builds first. It inherits nothing, and is killed when the test ends. */
export function runBundle(args, env = {}) {
  const child = spawn(process.execPath, [BUNDLE, ...args], {
    env: {
      TZ: process.env.TZ,
      HOME: scratchFolder(),
      TIBBER_API_URL: NOWHERE,
      ENERGY_CHARTS_API_URL: NOWHERE,
      SUPERVISOR_URL: NOWHERE,
      ...env,
    },
  });
  const run = { stdout: "", stderr: "", kill: (signal) => child.kill(signal) };
  for (const name of ["stdout", "stderr"]) {
    child[name].setEncoding("utf8").on("data", (text) => {
      run[name] += text;
    });
  }
  run.ended = once(child, "close").then(([code, signal]) => ({ ...run, code: code ?? signal }));
  onTestFinished(() => child.kill("SIGKILL"));
  return run;
}

/** Writes a file for the length of a test; content other than text or bytes becomes JSON. */
export function scratchFile(content, name = "file") {
  const path = join(scratchFolder(), name);
  writeFileSync(path, typeof content === "string" || Buffer.isBuffer(content) ? content : JSON.stringify(content));
  return path;
}

export const asCsv = (prices) =>
  `starts_at,total\n${prices.map(({ start, total }) => `${formatTime(start, BERLIN)},${total}\n`).join("")}`;
