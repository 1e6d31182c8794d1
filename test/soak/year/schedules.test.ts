import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { describe, expect, it, onTestFinished } from "vitest";
import { DataFolder } from "../../../src/inputs/store/data-folder.ts";
import { simulate } from "../../support/schedule-simulation.ts";
import { hasShared, ZONES, zonePrices } from "../../support/shared.ts";

describe.skipIf(!hasShared)("schedules on 326 days of real prices, with restarts and late prices", () => {
  it.each(Object.keys(ZONES))("give each window in %s exactly its minutes", (zone) => {
    const folder = mkdtempSync(join(tmpdir(), "tibber-prices-schedules-"));
    onTestFinished(() => rmSync(folder, { recursive: true }));
    const warnings = [];
    const { prices, timeZone } = zonePrices(zone);

    const { faults, windows, restarts, savings } = simulate({
      prices,
      timeZone,
      span: { start: prices[0].start, end: prices.at(-1).end },
      seed: Object.keys(ZONES).indexOf(zone) + 1,
      openStore: () => new DataFolder(folder, { warn: (text) => warnings.push(text) }),
    });

    process.stdout.write(`${zone}: ${windows} windows, ${restarts} restarts, saved % ${JSON.stringify(savings)}\n`);
    expect(faults).toEqual([]);
    expect(warnings).toEqual([]);
    expect(windows).toBe(3 * 325 + 326 + 233);
  });
});
