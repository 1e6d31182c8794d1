import { execFile } from "node:child_process";
import { createHash } from "node:crypto";
import { existsSync, mkdirSync, mkdtempSync, renameSync } from "node:fs";
import { join } from "node:path";
import { promisify } from "node:util";
import envPaths from "env-paths";
import { findProgram, PARTS } from "../parts.ts";
import { removeFolder } from "../processes.ts";

const VERSION = "2026.11.0";

/** Home Assistant runs offline, so tests can load only its default integrations, these, and any that need no package. */
const INTEGRATIONS = ["energy", "history", "logbook", "mqtt", "rest", "template"];

const run = async (program, ...args) => (await promisify(execFile)(program, args, { maxBuffer: 2 ** 26 })).stdout;

/** uv resolves these packages in seconds. Debian's Python comes without pip, so any other Python's may fetch it. */
async function findUv(scratch) {
  const installed = findProgram("uv");
  if (installed) return installed;
  const fetchUv = (python) => run(python, "-m", "pip", "install", "--target", join(scratch, "uv"), "uv");
  try {
    await run(PARTS.python.path, "-m", "venv", join(scratch, "pip"));
    await fetchUv(join(scratch, "pip/bin/python"));
  } catch {
    await fetchUv("python3").catch((cause) => {
      throw new Error("Installing Home Assistant needs uv or pip (apt-get install python3-pip)", { cause });
    });
  }
  return join(scratch, "uv/bin/uv");
}

async function build(environment, scratch) {
  const python = join(environment, "bin/python");
  await run(PARTS.python.path, "-m", "venv", "--without-pip", environment);
  const uv = await findUv(scratch);
  await run(uv, "pip", "install", "--python", python, `homeassistant==${VERSION}`);
  const { constraints, packages } = JSON.parse(
    await run(python, join(import.meta.dirname, "requirements.py"), ...INTEGRATIONS),
  );
  await run(uv, "pip", "install", "--python", python, "--constraint", constraints, ...packages);
}

/** The path of a Python that has Home Assistant. The first call installs it, about 1 GB, into the user's cache. */
export async function installHomeAssistant() {
  const { cache } = envPaths("tibber-prices-tests", { suffix: "" });
  const recipe = createHash("sha256")
    .update([PARTS.python.path, ...INTEGRATIONS].join())
    .digest("hex");
  const environment = join(cache, `home-assistant-${VERSION}-${recipe.slice(0, 8)}`);
  if (!existsSync(environment)) {
    process.stderr.write(`Installing Home Assistant ${VERSION} into ${environment}\n`);
    mkdirSync(cache, { recursive: true });
    // Built aside and moved into place, so that nobody sees half of it. Of two racing runs the first one wins.
    const scratch = mkdtempSync(join(cache, "installing-"));
    try {
      await build(join(scratch, "environment"), scratch);
      renameSync(join(scratch, "environment"), environment);
    } catch (error) {
      if (!existsSync(environment)) throw error;
    } finally {
      removeFolder(scratch);
    }
  }
  return join(environment, "bin/python");
}
