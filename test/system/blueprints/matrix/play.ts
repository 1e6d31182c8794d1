import { until } from "../../support/processes.ts";
import { FLAT } from "../../support/stack.ts";
import { merged } from "../devices.ts";
import { startHouse, using } from "../house.ts";
import { FAULTS, LOOKS, prices } from "./afternoon.ts";
import { SCHEDULES } from "./follow-schedule.ts";
import { startPhones } from "./notify-tomorrow.ts";

const TIMES = [...LOOKS, "12:15", "12:45", "13:45", "14:45"].sort();
/** How long a device may take to do what is expected, before what it does instead is written down. */
const PATIENCE_MS = 15_000;

/** A house with the devices of all `cells`. `setup` goes to `startHouse`. */
export async function startHouseFor(cells, setup) {
  const phones = await startPhones();
  const house = await startHouse({
    now: "11:00",
    homes: [{ ...FLAT, prices }],
    options: { schedules: SCHEDULES },
    packages: { devices: merged([phones, ...cells].map(({ config }) => config)) },
    ...setup,
  });
  return { ...house, close: () => house.close().finally(phones.close) };
}

/**
 * Takes `cells` through the afternoon of `day` side by side, with an `outage` for all or else each with its own fault.
 * Notes in each cell what its device `did`, how many `starts` it got, and what the user was `told` in the end.
 */
export async function play(house, day, cells, outage) {
  const { ha, addOn, broker } = house;
  const watching = () => ha.running();
  const connected = () => broker.running() && addOn.running();

  async function setClock(time) {
    if (connected() && watching()) return house.jumpTo(`${day}T${time}`);
    house.clock.set(`${day}T${time}`);
    if (connected()) await house.request("wake_up");
  }

  async function happen(time) {
    await Promise.all(cells.map((cell) => cell[time]?.(house)));
    if (outage) return outage[time]?.(house);
    await Promise.all(cells.map(({ parts, input, fault }) => parts[input][FAULTS[fault][time]]?.(house)));
  }

  async function look(index) {
    let signs = cells.map(() => "-");
    const asExpected = async () => {
      const entities = await ha.entities();
      signs = cells.map((cell) => cell.sign(entities));
      return cells.every(({ expected, did }, each) => !expected.startsWith(did) || signs[each] === expected[index]);
    };
    if (watching()) await until("the devices have followed", asExpected, PATIENCE_MS).catch(() => {});
    for (const [each, cell] of cells.entries()) cell.did += signs[each];
  }

  await house.automate([]);
  await setClock("12:00");
  await house.ready();
  await Promise.all(cells.map((cell) => cell.prepare?.(house)));
  await happen("outset");
  await house.automate(cells.map(({ blueprint, id, inputs }) => using(blueprint, id, inputs)));
  for (const time of TIMES) {
    await setClock(time);
    await happen(time);
    // At 12:15 a charger holds on to the level that has dropped out, and would not get to a tick.
    if (watching() && time !== "12:15") await house.tick();
    if (LOOKS.includes(time)) await look(LOOKS.indexOf(time));
  }

  const [entities, notifications] = await Promise.all([ha.entities(), ha.notifications()]);
  for (const cell of cells) {
    cell.starts = Number(entities[cell.device?.starts]?.state ?? 0);
    cell.told = notifications
      .filter(({ notification_id }) => `${notification_id}_`.startsWith(`automation.${cell.id}_`))
      .map(({ message }) => message);
  }
  await house.automate([]);
  await outage?.afterwards?.(house);
}
