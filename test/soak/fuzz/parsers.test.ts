import fc from "fast-check";
import { expect, it } from "vitest";
import { stringify } from "yaml";
import { ActionError } from "../../../src/api/action-error.ts";
import { ACTIONS } from "../../../src/api/actions/catalogue.ts";
import { InputError } from "../../../src/base/text/input-error.ts";
import { parseYaml } from "../../../src/base/text/yaml.ts";
import { parseOptions } from "../../../src/inputs/options/options.ts";
import { parsePriceFile } from "../../../src/inputs/price-file/price-file.ts";
import { readRequest } from "../../../src/mqtt/request-message.ts";
import { asCsv } from "../../support/bundle.ts";
import { at, homeAt, iso, pricesAround, resultAt, statesAt } from "../../support/homes.ts";
import { startWorld } from "../../support/service.ts";
import { anyValue, mutatedText, mutatedValue } from "./mutations.ts";

const SEED = Number(process.env.FUZZ_SEED ?? 1);
const runs = (count) => ({ seed: SEED, numRuns: count * Number(process.env.FUZZ_SCALE ?? 1) });
const SCENE = { now: "14:00", prices: pricesAround("14:00") };
const SECRET = "s3cret-token";

const OPTIONS = {
  access_token: SECRET,
  homes: [{ id: "a", name: "Flat", overrides: "best_price: {flex: 5}" }],
  mqtt: { url: "mqtt://host", base_topic: "prices" },
  display: { chart_data_config: "day: today" },
  best_price: { flex: 20, min_period_length: 30, max_level: "cheap" },
  tariff: { subsidy_threshold: 0.1, subsidy_share: 0.9, feed_in_factor: 1 },
  fees: [{ name: "Night", amount: 0.1, from: "22:00", to: "06:00", days: "mon-fri", valid_from: "2026-01-01" }],
  schedules: [{ name: "Boiler", minutes: 120, from: "22:00", to: "07:00", mode: "split", max_gap_minutes: 300 }],
  spot_homes: [{ name: "Hut", bidding_zone: "SI", time_zone: "Europe/Vienna" }],
};

/** What `read` gives, or undefined if it refuses in the proper way: with short lines that keep the secret. */
function unlessRefused(read) {
  try {
    return read();
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    expect(error.faults.filter((line) => !/^.{10,700}$/s.test(line) || /[\r\n]/.test(line))).toEqual([]);
    return undefined;
  }
}

function expectSound(value) {
  JSON.stringify(value, (key, item) => {
    if (typeof item === "number") expect(Number.isFinite(item), key).toBe(true);
    return item;
  });
}

function expectOrdered(prices) {
  expect(prices.filter(({ start, total }, index) => !Number.isFinite(total) || start < prices[index - 1]?.end)).toEqual(
    [],
  );
}

it("options are refused with their cause, or work", () => {
  const typed = fc.oneof(mutatedValue(OPTIONS).map(JSON.stringify), mutatedText(stringify(OPTIONS)));
  fc.assert(
    fc.property(typed, (text) => {
      const options = unlessRefused(() => parseYaml(text, "file"));
      if (options && unlessRefused(() => parseOptions(options))) expectSound(statesAt({ ...SCENE, options }));
    }),
    runs(400),
  );
});

it("a price file is refused with its cause, or gives prices in order", () => {
  const today = SCENE.prices.slice(0, 6).map(({ start, total }) => ({ startsAt: iso(start), total, level: "CHEAP" }));
  const answer = {
    data: { viewer: { home: { timeZone: "Europe/Oslo", currentSubscription: { priceInfo: { today } } } } },
  };
  const files = fc.oneof(
    mutatedText(asCsv(SCENE.prices.slice(0, 6))),
    mutatedText(JSON.stringify(answer)),
    mutatedValue(answer).map(JSON.stringify),
  );
  fc.assert(
    fc.property(files, (text) => expectOrdered(unlessRefused(() => parsePriceFile(text))?.prices ?? [])),
    runs(1500),
  );
});

it("any payload is read as a request with a sound id", () => {
  const sound = '{"request_id": "a-1", "retain_response": true, "day": ["today"]}';
  fc.assert(
    fc.property(fc.oneof(fc.uint8Array(), mutatedText(sound)), (payload) => {
      const { id, retain } = readRequest(Buffer.from(payload));
      expect(String(id)).toMatch(/^[\w-]{1,64}$/);
      expect(retain && id === null).toBe(false);
    }),
    runs(1500),
  );
});

it.each(ACTIONS.map((action) => [action.name, action]))(
  "%s rejects any parameters with a code, or answers",
  async (name, action) => {
    await fc.assert(
      fc.asyncProperty(mutatedValue(action.example, Object.keys(action.parameters.shape)), async (parameters) => {
        const outcome = await resultAt(SCENE, name, parameters).catch((error) => error);
        if (outcome instanceof Error) expect(outcome).toBeInstanceOf(ActionError);
        else expect(JSON.stringify(outcome)).toMatch(/^\{.+\}$/s);
      }),
      runs(150),
    );
  },
);

it("a command is refused and changes nothing, or gives a value within the slider", () => {
  const { overrides } = homeAt(SCENE);
  const keys = fc.constantFrom(...overrides.controls.map(({ key }) => key), "__proto__");
  fc.assert(
    fc.property(keys, fc.oneof(anyValue.map(JSON.stringify), mutatedText("15"), mutatedText("OFF")), (key, payload) => {
      const before = overrides.settings;
      const applied = unlessRefused(() => overrides.apply(new Map([[key, payload]]), at("14:00")) ?? true);
      if (!applied) expect(overrides.settings).toBe(before);
      expect(
        overrides.controls.filter(({ value, range }) => range && !(range.min <= value && value <= range.max)),
      ).toEqual([]);
    }),
    runs(1000),
  );
});

it("no answer of Tibber or Energy-Charts loses a price or breaks a home", async () => {
  const world = await startWorld({ now: "14:00", options: { spot_homes: [{ name: "Hut", bidding_zone: "SI" }] } });
  const [flat, hut] = world.service.homes.homes;
  const rows = ["14:00", "14:15"].map((time) => ({
    startsAt: iso(time),
    total: 0.2,
    energy: 0.1,
    level: "CHEAP",
    currency: "EUR",
  }));
  const home = {
    id: flat.id,
    timeZone: "Europe/Berlin",
    appNickname: "Flat",
    currentSubscription: { priceInfo: { today: rows, tomorrow: [] }, priceInfoRange: { nodes: rows } },
  };
  const tibber = {
    data: { viewer: { home, homes: [home] } },
    errors: [{ message: "partly", extensions: { code: "X" } }],
  };
  const spot = {
    unix_seconds: [at("14:00") / 1000, at("14:15") / 1000],
    price: [1, 2],
    unit: "EUR / MWh",
    license_info: "free",
  };
  const bodies = (sound) => fc.oneof(mutatedValue(sound), mutatedText(JSON.stringify(sound)));
  const counts = [flat, hut].map(({ feed }) => feed.prices.length);
  await fc.assert(
    fc.asyncProperty(bodies(tibber), bodies(spot), async (tibberBody, spotBody) => {
      world.tibber.setup.intercept = () => ({ body: tibberBody });
      world.spot.setup.intercept = () => ({ body: spotBody });
      // The request budget goes by elapsed time; the wall clock stays where the prices are.
      await world.clock.leap(70_000, () => world.clock.set("14:00"));
      await Promise.allSettled([flat.feed.refresh(), flat.refreshAccount(), hut.feed.refresh()]);
      await world.settle();
      expect(world.logged(/Internal error|could not be processed/)).toEqual([]);
      [flat, hut].forEach(({ feed, slug }, index) => {
        expectOrdered(feed.prices);
        expect(feed.prices.length).toBeGreaterThanOrEqual(counts[index]);
        expect(world.state("current_interval_price", slug).available).toBe(true);
      });
    }),
    runs(100),
  );
});
