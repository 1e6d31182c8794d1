// The fixture is what the one-click install of 1.0.0 wrote into Home Assistant, with the record that it kept of that.
import { afterAll, afterEach, beforeAll, describe, expect, it } from "vitest";
import { buildAssets } from "../../../scripts/assets.js";
import { startSupervisedSite } from "../../web/support.ts";
import { lacks, STACK } from "../support/parts.ts";
import { writeFiles } from "../support/processes.ts";
import { blueprintsIn, textOf } from "./house.ts";
import { cellOf } from "./matrix/cells.ts";
import { chargeByDeadline } from "./matrix/charge-by-deadline.ts";
import { followSchedule } from "./matrix/follow-schedule.ts";
import { notifyTomorrow } from "./matrix/notify-tomorrow.ts";
import { play, startHouseFor } from "./matrix/play.ts";
import { startAppliance } from "./matrix/start-appliance.ts";
import { thermostatOffset } from "./matrix/thermostat-offset.ts";

const FIXTURE = "test/fixtures/installed-1";
const SUBJECTS = [followSchedule, startAppliance, chargeByDeadline, thermostatOffset, notifyTomorrow];

/** With nothing wrong, each does what it does through a restart of the add-on. */
const cellsFor = (name) =>
  SUBJECTS.map((subject, index) =>
    cellOf(`${name}_${index}`, { subject, outcome: subject.expected["add-on"].restarting }),
  );

describe.skipIf(lacks(...STACK))("blueprints and scripts that 1.0.0 installed", () => {
  const [before, after] = [cellsFor("before"), cellsFor("after")];
  const outcomes = (cells, key) => cells.map((cell) => `${cell.blueprint} ${cell[key]}`);
  let house;

  beforeAll(async () => {
    house = await startHouseFor([...before, ...after], {
      installed: { ...blueprintsIn(FIXTURE), "scripts.yaml": textOf(`${FIXTURE}/scripts.yaml`) },
    });
  });
  afterEach(() => expect(house.newComplaints()).toEqual([]));
  afterAll(() => house?.close());

  it("work with this add-on", async () => {
    await play(house, "2026-01-12", before, {});
    expect(outcomes(before, "did")).toEqual(outcomes(before, "expected"));
  });

  it("are brought up to date by the one-click install, in the middle of an afternoon", async () => {
    const site = await startSupervisedSite({
      now: "14:05",
      supervisor: { homeAssistant: house.ha },
      web: { assets: await buildAssets() },
    });
    writeFiles(site.world.folder, { "installed.json": textOf(`${FIXTURE}/installed.json`) });
    await site.start();
    const ask = async (json) =>
      (await site.ask("api/install", { json, headers: { "x-remote-user-id": "owner" } })).json;

    async function update() {
      const ids = (await ask()).items.filter(({ state }) => state === "outdated").map(({ id }) => id);
      expect(ids).toHaveLength(7);
      const { items } = await ask({ ids });
      expect(items.filter(({ state }) => state === "current").map(({ id }) => id)).toEqual(ids);
    }
    await play(house, "2026-01-13", after, { "13:45": update });
    expect(outcomes(after, "did")).toEqual(outcomes(after, "expected"));
  });
});
