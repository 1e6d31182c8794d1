// Each blueprint × each of its inputs × missing, late, renamed, restarting. The files in matrix/ say what the device
// must do in each cell. All cells of one outage share an afternoon, and so do all in which one sensor or device fails.
import { afterAll, beforeAll, describe, expect, it } from "vitest";
import { lacks, STACK } from "../support/parts.ts";
import { cellsOf } from "./matrix/cells.ts";
import { chargeByDeadline } from "./matrix/charge-by-deadline.ts";
import { followSchedule, switchedByHand } from "./matrix/follow-schedule.ts";
import { notifyTomorrow } from "./matrix/notify-tomorrow.ts";
import { OUTAGES } from "./matrix/outages.ts";
import { play, startHouseFor } from "./matrix/play.ts";
import { startAppliance } from "./matrix/start-appliance.ts";
import { setByHand, thermostatOffset } from "./matrix/thermostat-offset.ts";

const CELLS = cellsOf([
  followSchedule,
  switchedByHand,
  startAppliance,
  chargeByDeadline,
  thermostatOffset,
  setByHand,
  notifyTomorrow,
]);

const AFTERNOONS = [
  { name: "one sensor or device fails", cells: CELLS.filter(({ input }) => !(input in OUTAGES)) },
  ...Object.entries(OUTAGES).flatMap(([input, faults]) =>
    Object.entries(faults).map(([fault, outage]) => ({
      name: `all go through: ${input} ${fault}`,
      cells: CELLS.filter((cell) => cell.input === input && cell.fault === fault),
      outage,
    })),
  ),
].map((afternoon, index) => ({ ...afternoon, day: `2026-01-${12 + index}` }));

/** What Home Assistant logs of a phone that cannot be reached. */
const PHONE_AWAY = /rest_command|Client error occurred/;

describe.skipIf(lacks(...STACK))("the blueprints, when an input fails", () => {
  let house;

  beforeAll(async () => {
    house = await startHouseFor(CELLS);
  });
  afterAll(() => house?.close());

  describe.each(AFTERNOONS.map((each) => [each.name, each]))("%s", (_name, { day, cells, outage }) => {
    beforeAll(() => play(house, day, cells, outage));

    it.each(cells.map((cell) => [cell.title, cell]))("%s", (_title, cell) => {
      const { did, told, starts, expected, word, input, fault } = cell;
      expect({ did, told }).toEqual({ did: expected, told: word ? [expect.stringMatching(word)] : [] });
      // Nothing was switched between two looks.
      const runs = expected.match(/#+/g)?.length ?? 0;
      expect(starts).toBeLessThanOrEqual(input === "device" && fault === "restarting" ? runs + 1 : runs);
    });

    it("Home Assistant has nothing to complain of", () => {
      expect(house.newComplaints().filter((entry) => !PHONE_AWAY.test(entry))).toEqual([]);
    });
  });
});
