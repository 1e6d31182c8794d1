// The programs that system tests need beside Node, and where they are on this machine.
import { existsSync, readdirSync } from "node:fs";
import { delimiter, resolve } from "node:path";

/** Debian puts the broker into /usr/sbin, which is on no ordinary user's PATH. */
export const findProgram = (...names) =>
  names
    .flatMap((name) => [...process.env.PATH.split(delimiter), "/usr/sbin"].map((folder) => resolve(folder, name)))
    .find(existsSync);

const findFaketime = () =>
  ["/usr/lib", "/usr/lib64", "/usr/local/lib"]
    .filter(existsSync)
    .flatMap((root) => [root, ...readdirSync(root).map((name) => resolve(root, name))])
    .map((folder) => resolve(folder, "faketime/libfaketimeMT.so.1"))
    .find(existsSync);

export const PARTS = {
  mosquitto: { path: findProgram("mosquitto"), remedy: "apt-get install mosquitto" },
  mosquitto_sub: { path: findProgram("mosquitto_sub"), remedy: "apt-get install mosquitto-clients" },
  faketime: { path: findFaketime(), remedy: "apt-get install faketime" },
  openssl: { path: findProgram("openssl"), remedy: "apt-get install openssl" },
  chromium: { path: findProgram("chromium", "chromium-browser", "google-chrome"), remedy: "apt-get install chromium" },
  python: {
    path: findProgram(process.env.TIBBER_PRICES_PYTHON || "python3.14"),
    remedy: "Home Assistant needs Python 3.14: put python3.14 on PATH, or set TIBBER_PRICES_PYTHON to its path",
  },
};

/** What `startStack` needs. */
export const STACK = ["mosquitto", "faketime", "python"];

/**
 * For `describe.skipIf(lacks(...STACK, "chromium"))`. Says what to install; in CI a missing part is a failure.
 */
export function lacks(...names) {
  const missing = names.filter((name) => !PARTS[name].path);
  if (missing.length === 0) return false;
  const advice = missing.map((name) => `${name} is missing (${PARTS[name].remedy})`).join("\n");
  if (process.env.CI === "true") throw new Error(advice);
  process.stderr.write(`Skipping system tests:\n${advice}\n`);
  return true;
}
