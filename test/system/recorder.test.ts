import { afterAll, beforeAll, describe, expect, it } from "vitest";
import { MINUTE_MS, QUARTER_MS } from "../../src/prices/time.ts";
import { at } from "../support/homes.ts";
import { lacks, STACK } from "./support/parts.ts";
import { until } from "./support/processes.ts";
import { startStack } from "./support/stack.ts";

const BUDGET_BYTES = 20_000;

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

  it.each([
    ["between periods", "14:30"],
    ["in a peak period", "19:00"],
    ["at midnight", "2026-01-13T00:00"],
    ["in a best period", "2026-01-13T03:00"],
  ])("gets at most 20 KB of new attributes in a quarter-hour %s", async (_, start) => {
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

    const total = entities.reduce((sum, { bytes }) => sum + bytes, 0);
    console.info(`From ${start}: ${total} bytes of new attributes for ${entities.length} entities`);
    const shares = entities.map(({ id, sets, bytes }) => `${id}: ${bytes} bytes in ${sets}`);
    expect(entities.length).toBeGreaterThan(10);
    expect(total, shares.join("\n")).toBeLessThanOrEqual(BUDGET_BYTES);
  });
});
