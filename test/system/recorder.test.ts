import { readFileSync } from "node:fs";
import { resolve } from "node:path";
import { afterAll, beforeAll, describe, expect, it } from "vitest";
import { parse } from "yaml";
import { MINUTE_MS, QUARTER_MS } from "../../src/core/time/time.ts";
import { at } from "../support/homes.ts";
import { lacks, STACK } from "./support/parts.ts";
import { until } from "./support/processes.ts";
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

  /** The id of the newest row of attributes, once everything so far is written. */
  async function lastAttributesId() {
    const { homeAssistant, clock } = stack;
    const marker = String(clock.now());
    await homeAssistant.rest("POST", "/api/states/sensor.marker", { state: "set", attributes: { marker } });
    const rows = () => homeAssistant.query(`SELECT * FROM state_attributes WHERE shared_attrs LIKE '%"${marker}"%'`);
    return (await until("the recorder has caught up", async () => (await rows())[0])).attributes_id;
  }

  // A new day also brings new curves, periods and daily figures.
  it.each([
    ["a best period", 20_000, "14:30"],
    ["a peak period", 20_000, "19:00"],
    ["a new day", 40_000, "2026-01-13T00:00"],
  ])("stores for a quarter-hour of %s at most %i bytes beside what the manual excludes", async (_, budget, start) => {
    await stack.jumpTo(at(start) - MINUTE_MS);
    const before = await lastAttributesId();
    for (let time = at(start); time < at(start) + QUARTER_MS; time += MINUTE_MS) await stack.jumpTo(time);
    const entities = await stack.homeAssistant.query(`
      SELECT id, count(*) AS sets, sum(length(CAST(shared_attrs AS BLOB))) AS bytes
      FROM state_attributes JOIN (
        SELECT DISTINCT states_meta.entity_id AS id, attributes_id FROM states JOIN states_meta USING (metadata_id)
      ) USING (attributes_id)
      WHERE attributes_id BETWEEN ${before} AND ${await lastAttributesId()} AND id GLOB '*.flat_*'
      GROUP BY id ORDER BY bytes DESC`);

    const kept = entities.filter(({ id }) => !EXCLUDED.includes(id));
    console.info(`From ${start}: ${bytesOf(entities)} bytes of new attributes, ${bytesOf(kept)} with the exclusion`);
    const shares = kept.map(({ id, sets, bytes }) => `${id}: ${bytes} bytes in ${sets}`);
    expect(kept.length).toBeGreaterThan(10);
    expect(bytesOf(kept), shares.join("\n")).toBeLessThanOrEqual(budget);
    expect(kept.filter(({ sets }) => sets > 3)).toEqual([]);
  });
});
