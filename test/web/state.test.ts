import { mkdirSync, rmSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { parse } from "yaml";
import { MINUTE_MS } from "../../src/core/time/time.ts";
import { at } from "../support/homes.ts";
import { FLAT, TOKEN } from "../support/service.ts";
import { startSite, startSupervisedSite } from "./support.ts";

const conditions = async (site) => (await site.state()).checks.map(({ part, condition }) => `${part} ${condition}`);

describe("the page's state", () => {
  it("agrees with the entities", async () => {
    const schedules = [{ name: "Boiler", minutes: 120, from: "22:00", to: "07:00" }];
    const { world, state } = await startSite({ now: "14:05", options: { schedules } });
    const { home } = await state();
    await expect.poll(() => world.state("schedule_boiler")).toBeDefined();
    const { attributes: best } = world.state("best_price_period");

    expect(home.slots).toHaveLength(3 * 96);
    expect(home.slots.find(([start]) => start === at("14:00"))[1]).toBe(world.state("current_interval_price").state);
    expect(home.days[1].prices.lowest).toBe(world.state("lowest_price_today").state);
    expect(home.periods).toContainEqual(
      expect.objectContaining({ kind: "best_price", start: at(best.start), end: at(best.end), reason: best.reason }),
    );
    expect(home.schedules[0].runs[0].start).toBe(at(world.state("schedule_boiler").attributes.runs[0].start));
    expect(home.ticker.nextHours[0].quarters[0]).toBe(world.state("current_interval_price").state);
  });

  it("is not sent again until there is news", async () => {
    const site = await startSite();
    const { stamp } = await site.state();
    expect((await site.ask(`api/state?since=${stamp}`)).status).toBe(204);
    await site.start();
    const restarted = await site.state(`since=${stamp}`);
    await site.world.pass(MINUTE_MS);
    expect((await site.state(`since=${restarted.stamp}`)).now).toBe(at("10:01"));
  });

  it("shows the home that is asked for, in its own zone and currency", async () => {
    const cabin = { id: "home-2", name: "Hytta", timeZone: "Europe/Oslo", currency: "NOK" };
    const site = await startSite({ homes: [FLAT, cabin] });
    expect(await site.state("home=hytta")).toMatchObject({
      timeZone: "Europe/Oslo",
      home: { unit: { label: "øre/kWh" } },
    });
    expect(await site.state("home=gone")).toMatchObject({ home: { slug: "flat" }, homes: { length: 2 } });
  });

  it("gives a chart card for the chosen day", async () => {
    const site = await startSite();
    const { yaml } = (await site.ask("api/card?home=flat&day=today&level_type=level")).json;
    expect(parse(yaml)).toEqual(
      (await site.world.request("get_apexcharts_yaml", { day: "today", level_type: "level" })).result,
    );
    expect((await site.ask("api/card?home=flat&day=someday")).json.error).toMatch(/^day: .*allowed/);
  });
});

describe("the language", () => {
  const dutch = { headers: { "accept-language": "nl-BE,nl;q=0.9,en;q=0.8" } };

  it("is the browser's unless the options or the address name one", async () => {
    const site = await startSite();
    expect((await site.state("", dutch)).language).toBe("nl");
    await site.start({ language: "sv" });
    expect((await site.state("", dutch)).language).toBe("sv");
    expect((await site.state("lang=de", dutch)).home.controls[0].label).toBe("Flexibilität");
  });

  it("is Home Assistant's under the Supervisor", async () => {
    const site = await startSupervisedSite({ supervisor: { config: { language: "nb" } } });
    expect((await site.state("", dutch)).language).toBe("nb");
  });
});

describe("the status", () => {
  it("is all good, with the next fetch", async () => {
    const site = await startSite();
    expect(await conditions(site)).toEqual(["tibber fetched", "broker connected", "store stored"]);
    expect((await site.state()).checks[0].nextFetchAt).toBeGreaterThanOrEqual(at("13:00"));
  });

  it("tells of a missing token and a missing broker add-on", async () => {
    const site = await startSupervisedSite({ options: { access_token: "", mqtt: { url: "" } } });
    expect(await conditions(site)).toEqual(["tibber no_token", "broker no_broker_add_on", "store stored"]);
    expect((await site.state()).home).toBeNull();
  });

  it("tells of a rejected token, with the notice in the page's language", async () => {
    const site = await startSite({ options: { access_token: "mistyped-token" } });
    expect(await conditions(site)).toContain("tibber token_rejected");
    expect((await site.state("lang=de")).notices).toMatchObject([{ message: expect.stringContaining("Zugangstoken") }]);
  });

  it("tells of a home without a contract, and of one that the account lacks", async () => {
    const site = await startSite({ homes: [{ ...FLAT, prices: null }] });
    expect(await conditions(site)).toContain("tibber no_prices");
    await site.start({ homes: [{ id: "home-9", name: "Shed" }] });
    expect((await site.state()).checks[0]).toMatchObject({ name: "Shed", condition: "home_not_found" });
  });

  it("tells of a lost broker", async () => {
    const site = await startSite();
    await site.world.restartBroker({
      meanwhile: async () => expect(await conditions(site)).toContain("broker unreachable"),
    });
  });

  it("tells of a file that cannot be written", async () => {
    const site = await startSite();
    const file = join(site.world.folder, "overrides-home-1.json");
    rmSync(file, { force: true });
    mkdirSync(file);
    await site.ask("api/overrides?home=flat", { json: { values: { best_price_flex_override: 20 } } });
    expect(await conditions(site)).toContain("store unwritable");
  });
});

describe("secrets", () => {
  it("are hidden where a text repeats one", async () => {
    const site = await startSite({ homes: [{ ...FLAT, name: TOKEN }] });
    expect((await site.state()).home.name).toBe("[hidden]");
    expect((await site.ask(`api/card?home=${TOKEN}`)).json.error).toBe('There is no home "[hidden]"');
  });

  it("spoil nothing when a password is a common word", async () => {
    const site = await startSite({ options: { mqtt: { username: "me", password: "tibber" } } });
    expect(await conditions(site)).toContain("tibber fetched");
  });
});
