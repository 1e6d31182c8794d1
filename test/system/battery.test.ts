// A battery that follows the plan through the blueprint. The tests share one Home Assistant, and depend on their order.
import { afterAll, beforeAll, describe, expect, it } from "vitest";
import { FAULTS, HELPERS, PROVOKED } from "./battery/faults.ts";
import { merged } from "./blueprints/devices.ts";
import { startHouse } from "./blueprints/house.ts";
import { lacks, STACK } from "./support/parts.ts";

describe.skipIf(lacks(...STACK))("a home battery in Home Assistant", () => {
  let house;

  beforeAll(async () => {
    const devices = merged([HELPERS, ...FAULTS.map(({ device }) => device.config)]);
    house = await startHouse({ packages: { devices } });
  });
  afterAll(() => house?.close());

  describe("the blueprint", () => {
    beforeAll(async () => {
      const client = await house.broker.connect();
      await house.automate(await Promise.all(FAULTS.map(({ prepare }) => prepare(house, client))));
    });

    for (const { title, play } of FAULTS) it.concurrent(title, ({ expect }) => play(house, expect));

    it("gives Home Assistant nothing else to complain of", () => {
      expect(house.newComplaints().filter((entry) => !PROVOKED.test(entry))).toEqual([]);
    });
  });
});
