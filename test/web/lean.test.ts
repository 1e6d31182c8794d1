import { describe, expect, it } from "vitest";
import { startHousehold } from "./household.ts";
import { startSite } from "./support.ts";

const choose = (site, lean, headers) => site.ask("api/attributes?home=flat", { json: { lean }, headers });
const hasTax = ({ world }) => expect.poll(() => world.state("current_interval_price")?.attributes.tax !== undefined);

describe("lean attributes, chosen on the page", () => {
  it("take effect at once, outlast a restart, and can be taken back", async () => {
    const site = await startSite({ now: "14:05" });
    await hasTax(site).toBe(true);
    const { snapshot } = site.world.service.homes.homes[0].view(site.world.clock.now());
    await choose(site, true);
    await hasTax(site).toBe(false);
    await expect.poll(() => site.world.config("peak_price_period", "binary_sensor").icon).toBe("mdi:alert-circle");
    expect(site.world.service.homes.homes[0].view(site.world.clock.now()).snapshot).toBe(snapshot);

    await site.start();
    expect((await site.state()).home.lean).toBe(true);
    await choose(site, false);
    await hasTax(site).toBe(true);
  });

  it("give way to an edit of the option, and can stand against it", async () => {
    const site = await startSite();
    const leanWith = (attributes) =>
      site.start({ display: { attributes } }).then(async () => (await site.state()).home.lean);
    await choose(site, true);
    expect([await leanWith("lean"), await leanWith("full"), await leanWith("lean")]).toEqual([true, false, true]);
    await choose(site, false);
    expect(await leanWith("lean")).toBe(false);
  });

  it("are for administrators, and name a wrong value", async () => {
    const site = await startHousehold();
    expect((await choose(site, true, { "x-remote-user-id": "resident" })).status).toBe(403);
    expect((await choose(site, "very", { "x-remote-user-id": "admin" })).json.error).toMatch(
      /lean: "very" is not valid/,
    );
    expect((await site.state()).home.lean).toBe(false);
  });
});
