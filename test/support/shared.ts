// Other people's data, which is not part of the repository. Tests that need it are skipped where it is absent.
import { existsSync, readFileSync } from "node:fs";
import { resolve } from "node:path";
import { readPriceFile } from "../../src/inputs/price-file/price-file.ts";

const FOLDER = process.env.TIBBER_PRICES_TEST_DATA ?? resolve(import.meta.dirname, "../../../shared");

export const sharedPath = (path) => resolve(FOLDER, path);
export const hasShared = ["prices", "tibber", "reference", "spec"].every((folder) => existsSync(sharedPath(folder)));
export const sharedJson = (path) => JSON.parse(readFileSync(sharedPath(path), "utf8"));

export const ZONES = {
  "DE-LU": { timeZone: "Europe/Berlin", currency: "EUR" },
  NL: { timeZone: "Europe/Amsterdam", currency: "EUR" },
  SE3: { timeZone: "Europe/Stockholm", currency: "SEK" },
  NO4: { timeZone: "Europe/Oslo", currency: "NOK" },
};

const files = new Map();

/** A zone's real prices from 2025-10-01 to 2026-08-22, as a price file. */
export function zonePrices(zone) {
  if (!files.has(zone)) {
    files.set(zone, { ...readPriceFile(sharedPath(`prices/${zone}.csv`), ZONES[zone].timeZone), ...ZONES[zone] });
  }
  return files.get(zone);
}
