import * as z from "zod";
import { shown } from "../../base/text/faults.ts";
import { InputError } from "../../base/text/input-error.ts";
import { type HomeBattery, isSpent } from "../../core/battery/model.ts";
import { planBattery } from "../../core/battery/plan.ts";
import { solarFrom } from "../../core/battery/solar.ts";
import { stretchesOf } from "../../core/battery/stretches.ts";
import { sameItems } from "../../core/lists/same-items.ts";
import { perEuro } from "../../core/prices/currency.ts";
import { slotAt } from "../../core/prices/slot.ts";
import { floorTo, QUARTER_MS } from "../../core/time/time.ts";
import type { SolarSighting } from "../../inputs/link/solar-watch.ts";
import type { States } from "../../inputs/link/states.ts";
import { type BatteryRow, batteryOf } from "../../inputs/settings/batteries.ts";
import { impossibleRates } from "../../inputs/settings/battery-checks.ts";
import type { Row } from "../../inputs/settings/row-notices.ts";
import { onOff } from "../../inputs/settings/switch.ts";
import type { Profile } from "../../inputs/sources/provider.ts";
import type { Store, Stored } from "../../inputs/store/store.ts";
import type { Notice } from "../notices/notices.ts";
import { LevelWatch } from "./level-watch.ts";
import { type Overrun, Reckoning } from "./reckoning.ts";
import { BATTERY_SWITCH, type BatteryStatus, type Hindrance, storedAt } from "./status.ts";
import { type BatteryPricing, batterySteps, meanLoadKw } from "./steps.ts";

/** The last percent are slow to fill, and hard to tell. */
const SLOW_PERCENT = 3;

const storedSchema = z.object({ planning: z.boolean() });

export interface BatteryCircumstances extends BatteryPricing {
  readonly currency: string;
  readonly pricesComing: boolean;
  readonly details: Profile["details"];
  readonly solar: SolarSighting;
  /** The starts of the quarter-hours in which schedules leave no room for charging. */
  readonly crowded: readonly number[];
}

type SolarKw = (quarter: number) => number;

/** Plans a home's battery from its real level each quarter-hour, and leaves it to itself whenever an input is lacking. */
export class BatteryPilot {
  readonly row: BatteryRow;
  /** Grows with each new status. */
  revision = 0;
  readonly #states: States;
  readonly #stored: Stored<z.output<typeof storedSchema>>;
  readonly #level: LevelWatch;
  readonly #reckoning = new Reckoning();
  #overrun: Overrun | undefined;
  #status: BatteryStatus;
  #basis: readonly unknown[] = [];
  #sun: { readonly basis: readonly unknown[]; readonly kw: SolarKw | undefined } | undefined;

  constructor(row: BatteryRow, { states, store, name }: { states: States; store: Store; name: string }) {
    this.row = row;
    this.#states = states;
    this.#stored = store.open(name, storedSchema, { planning: true });
    this.#level = new LevelWatch(row.level_sensor);
    const { planning } = this.#stored.value;
    this.#status = { battery: batteryOf(row, "EUR"), planning, mode: "self_consumption", hindrance: "starting" };
  }

  get status(): BatteryStatus {
    return this.#status;
  }

  get needsSolar(): boolean {
    return this.row.solar_panels !== "absent";
  }

  /** Takes a command for the switch. Throws an `InputError`. */
  command(command: unknown): void {
    const { data: planning } = onOff.safeParse(command);
    if (planning === undefined) {
      throw new InputError(`${BATTERY_SWITCH}: ${shown(command)} is not valid; allowed: ON or OFF`);
    }
    this.#stored.save({ planning });
  }

  advance(now: number, circumstances: BatteryCircumstances): void {
    const { snapshot, currency, crowded } = circumstances;
    const { planning } = this.#stored.value;
    const battery = batteryOf(this.row, currency);
    const level = this.#level.look(this.#states.get(this.row.level_sensor), now);
    const sun = this.#sunAt(now, circumstances);
    const hindrance = this.#hindranceAt(now, circumstances, level, sun);
    if (typeof level === "number") {
      this.#overrun = this.#reckoning.look(storedAt(level, battery), this.#status, now);
    }
    const bars = [crowded.join(), this.#overrun?.mode];
    const basis = [floorTo(now, QUARTER_MS), snapshot, currency, planning, hindrance, typeof sun, ...bars];
    const spent = typeof level === "number" && isSpent(this.#status.mode, storedAt(level, battery), battery);
    if (spent || !sameItems(basis, this.#basis)) {
      const able = !hindrance && typeof level === "number" && typeof sun !== "string";
      const plan = able ? this.#plan(now, circumstances, battery, storedAt(level, battery), sun) : undefined;
      this.#status = { battery, planning, mode: plan?.steps[0]?.mode ?? "self_consumption", hindrance, plan };
      this.#basis = basis;
      this.revision++;
    }
    this.#level.follow(this.#status.mode, typeof level === "number" ? this.#percentPerHour(level) : 0, now);
  }

  /** While planning is off, nothing depends on what is wrong. */
  notices(row: Row, now: number): Notice[] {
    const { planning, hindrance } = this.#status;
    const troubles = [
      ...this.#level.troubles(now),
      ...(hindrance === "no_forecast" ? [{ name: "battery_forecast_missing" } as const] : []),
    ];
    return planning ? troubles.map((trouble) => ({ ...trouble, row })) : [];
  }

  #hindranceAt(
    now: number,
    { snapshot, pricesComing }: BatteryCircumstances,
    ...inputs: (Hindrance | number | SolarKw | undefined)[]
  ): Hindrance | undefined {
    if (!this.#stored.value.planning) return "off";
    if (impossibleRates(this.row).length > 0) return "implausible";
    const ofPrice: Hindrance = pricesComing && this.#status.hindrance === "starting" ? "starting" : "no_price";
    const all = [...inputs, slotAt(snapshot.slots, now) ? undefined : ofPrice].filter(
      (each) => typeof each === "string",
    );
    return all.find((each) => each !== "starting") ?? all[0];
  }

  /** Undefined for a home without solar panels. */
  #sunAt(now: number, { solar, details, snapshot }: BatteryCircumstances): SolarKw | Hindrance | undefined {
    if (!this.needsSolar) return undefined;
    if (typeof solar === "string") return solar === "pending" ? "starting" : "no_link";
    const produces = solar.panels || details?.home.meteringPointData?.productionEan;
    if (!produces && this.row.solar_panels === "auto") return undefined;
    const basis = [solar, snapshot];
    if (!this.#sun || !sameItems(basis, this.#sun.basis)) {
      this.#sun = { basis, kw: solarFrom(solar.curves, now, snapshot.timeZone) };
    }
    return this.#sun.kw ?? "no_forecast";
  }

  #plan(now: number, circumstances: BatteryCircumstances, battery: HomeBattery, storedKwh: number, sun?: SolarKw) {
    const { details, currency, crowded } = circumstances;
    const loadKw = this.row.load_kw ?? meanLoadKw(details);
    const overrun = this.#overrun;
    const steps = batterySteps(circumstances, now, (quarter) => loadKw - (sun?.(quarter) ?? 0)).map((step) => {
      const barred = [...(step.barred ?? [])];
      if (crowded.includes(step.end - QUARTER_MS)) barred.push("charge");
      if (overrun && step.start < overrun.until) barred.push(overrun.mode);
      return barred.length > 0 ? { ...step, barred } : step;
    });
    const plan = planBattery({ battery, steps, storedKwh, mode: this.#status.mode, perEuro: perEuro(currency) });
    return { ...plan, storedKwh, stretches: stretchesOf(plan), loadKw, solar: sun !== undefined };
  }

  #percentPerHour(level: number): number {
    const { mode, battery } = this.#status;
    const [room, kw] =
      mode === "charge"
        ? [this.row.max_level - level, battery.chargeKw]
        : [level - this.row.min_level, battery.dischargeKw];
    return room > SLOW_PERCENT ? (100 * kw) / battery.capacityKwh : 0;
  }
}
