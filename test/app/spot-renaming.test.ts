import { cpSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, it } from "vitest";
import { startWorld } from "../support/service.ts";

const FIXTURE = join(import.meta.dirname, "../fixtures/store-1");
const row = (name, bidding_zone = "SI", more = {}) => ({ name, bidding_zone, ...more });
const only = (...spot_homes) => ({ access_token: "", spot_homes });
const homesOf = (world) => world.service.homes.homes.map(({ id, slug, profile }) => `${profile.name} ${id} ${slug}`);

it("a renamed spot home keeps its entities, slug, sliders and one-off schedules", async () => {
  const world = await startWorld({ now: "14:00", options: only(row("Hut")) });
  await world.send("tibber_prices/homes/hut/best_price_flex_override/set", "25");
  await world.request("set_schedule", { name: "Dishes", duration: "01:00:00", must_finish_by: "2026-01-13T07:00" });
  const planned = world.state("schedule_dishes_next_start", "hut").state;
  const topics = [...world.broker.retained.keys()].sort();
  world.broker.messages.length = 0;

  await world.start(only(row("Cabin")));
  await world.start();
  expect([...world.broker.retained.keys()].sort()).toEqual(topics);
  expect(world.broker.messages.filter(({ payload }) => payload === "")).toEqual([]);
  expect(world.config("current_interval_price", "sensor", "spot_hut")).toMatchObject({
    default_entity_id: "sensor.hut_current_electricity_price",
    device: { name: "Cabin" },
  });
  expect(world.state("best_price_flex_override", "hut").state).toBe(25);
  expect(world.state("schedule_dishes_next_start", "hut").state).toBe(planned);
});

it("also does in a data folder of format 1, where an earlier name has left a home behind", async () => {
  const world = await startWorld({ now: "2026-01-13T03:05", start: false });
  cpSync(FIXTURE, world.folder, { recursive: true });
  const file = join(world.folder, "homes.json");
  const stored = JSON.parse(readFileSync(file, "utf8"));
  stored.data.unshift({ ...stored.data[0], id: "spot_shed", slug: "shed", name: "Shed" });
  writeFileSync(file, JSON.stringify(stored));
  await world.start({ spot_homes: [row("Lodge", "AT"), row("Cabin")] });
  expect(homesOf(world)).toEqual(["Flat home-1 flat", "Lodge spot_lodge lodge", "Cabin spot_hut hut"]);
});

it.each([
  [
    "one of two in a zone is renamed",
    [
      [row("A"), row("B")],
      [row("A"), row("C")],
    ],
    ["A spot_a a", "C spot_b b"],
  ],
  [
    "both are",
    [
      [row("A"), row("B")],
      [row("C"), row("D")],
    ],
    ["C spot_a a", "D spot_b b"],
  ],
  [
    "two are renamed and change places",
    [
      [row("A"), row("B", "AT")],
      [row("D", "AT"), row("C")],
    ],
    ["D spot_b b", "C spot_a a"],
  ],
  [
    "one goes, and the other, with a markup of its own, is renamed",
    [[row("A"), row("B", "SI", { vat_percent: 22 })], [row("C", "SI", { vat_percent: 22 })]],
    ["C spot_b b"],
  ],
  ["one takes the name of one that went", [[row("A"), row("B")], [row("B")], [row("A")]], ["A spot_b b"]],
  ["one comes back", [[row("A"), row("B")], [row("B")], [row("A"), row("B")]], ["A spot_a a", "B spot_b b"]],
  ["a new one comes first", [[row("A")], [row("B"), row("A")]], ["B spot_b b", "A spot_a a"]],
  ["the zone is corrected", [[row("A")], [row("A", "AT")]], ["A spot_a a"]],
  ["one gives way to another elsewhere", [[row("A", "SE3")], [row("B", "SE4")]], ["B spot_b b"]],
  [
    "one comes long after another went",
    [[row("A"), row("B")], [row("A")], [row("A"), row("C")]],
    ["A spot_a a", "C spot_c c"],
  ],
  [
    "a new one takes a name that was given up",
    [[row("A")], [row("B")], [row("B"), row("A")], [row("A"), row("B")]],
    ["A spot_a_2 a_2", "B spot_a a"],
  ],
])("spot homes are told apart when %s", async (_when, [first, ...edits], homes) => {
  const world = await startWorld({ options: only(...first) });
  for (const rows of edits) await world.start(only(...rows));
  expect(homesOf(world)).toEqual(homes);
});
