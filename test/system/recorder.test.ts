import { readFileSync } from "node:fs";
import { resolve } from "node:path";
import { afterAll, beforeAll, describe, expect, it } from "vitest";
import { parse } from "yaml";
import { MINUTE_MS, QUARTER_MS } from "../../src/core/time/time.ts";
import { at } from "../support/homes.ts";
import { lacks, STACK } from "./support/parts.ts";
import { lastAttributesId } from "./support/recorder.ts";
import { startStack } from "./support/stack.ts";

const manual = readFileSync(resolve(import.meta.dirname, "../../docs/entities.md"), "utf8");
const EXCLUDED = parse(/^recorder:\n[^`]+/m.exec(manual)[0]).recorder.exclude.entities;

const bytesOf = (entities) => entities.reduce((sum, { bytes }) => sum + bytes, 0);

describe.skipIf(lacks(...STACK))("the recorder, with default entities", () => {
  let stack;
  beforeAll(async () => {
    stack = await startStack({ now: "14:05" });
  });
  afterAll(() => stack?.close());

  /** The new sets of attributes in the quarter-hour from `start`, by entity. */
  async function storedFrom(start) {
    await stack.jumpTo(at(start) - MINUTE_MS);
    const before = await lastAttributesId(stack);
    for (let time = at(start); time < at(start) + QUARTER_MS; time += MINUTE_MS) await stack.jumpTo(time);
    return stack.homeAssistant.query(`
      SELECT id, count(*) AS sets, sum(length(CAST(shared_attrs AS BLOB))) AS bytes
      FROM state_attributes JOIN (
        SELECT DISTINCT states_meta.entity_id AS id, attributes_id FROM states JOIN states_meta USING (metadata_id)
      ) USING (attributes_id)
      WHERE attributes_id BETWEEN ${before} AND ${await lastAttributesId(stack)} AND id GLOB '*.flat_*'
      GROUP BY id ORDER BY bytes DESC`);
  }

  // A new day also brings new curves, periods and daily figures.
  it.each([
    ["a best period", 20_000, "14:30"],
    ["a peak period", 20_000, "19:00"],
    ["a new day", 40_000, "2026-01-13T00:00"],
  ])("stores for a quarter-hour of %s at most %i bytes beside what the manual excludes", async (_, budget, start) => {
    const entities = await storedFrom(start);
    const kept = entities.filter(({ id }) => !EXCLUDED.includes(id));
    console.info(`From ${start}: ${bytesOf(entities)} bytes of new attributes, ${bytesOf(kept)} with the exclusion`);
    const shares = kept.map(({ id, sets, bytes }) => `${id}: ${bytes} bytes in ${sets}`);
    expect(kept.length).toBeGreaterThan(10);
    expect(bytesOf(kept), shares.join("\n")).toBeLessThanOrEqual(budget);
    expect(kept.filter(({ sets }) => sets > 3)).toEqual([]);
  });

  it("stores at most 7 KB with lean attributes, also when a period begins, and complains of nothing", async () => {
    const { addOn, homeAssistant } = stack;
    await addOn.restart({ display: { attributes: "lean" } });
    const attributes = async (id) => (await homeAssistant.entity(id)).attributes;
    await expect
      .poll(async () => Object.keys(await attributes("sensor.flat_next_electricity_price")))
      .toEqual(["timestamp", "description", "unit_of_measurement", "icon", "friendly_name"]);
    await stack.ready();
    const { start } = await attributes("binary_sensor.flat_peak_price_period");
    for (const time of [at(start), at(start) + QUARTER_MS]) {
      const entities = await storedFrom(time);
      expect(bytesOf(entities), JSON.stringify(entities)).toBeLessThanOrEqual(7000);
      expect(await homeAssistant.state("binary_sensor.flat_peak_price_period")).toBe("on");
    }
    expect(homeAssistant.complaints()).toEqual([]);
  });
});
