import { pricesFrom } from "../../support/homes.ts";
import { scheduledHome } from "../../support/scheduled-home.ts";

/** A day at 0.30, but for the hours named. */
export const day = (date, hours = {}) =>
  pricesFrom(
    date,
    Array.from({ length: 96 }, (_, slot) => hours[Math.floor(slot / 4)] ?? 0.3),
  );

export const MONDAY = day("2026-01-12", { 10: 0.1, 11: 0.1, 14: 0.15 });
export const LATER_IS_CHEAPER = day("2026-01-12", { 10: 0.1, 11: 0.1, 15: 0.01, 16: 0.01 });
export const BOILER = { name: "Boiler", minutes: 120, from: "08:00", to: "18:00" };
export const NIGHT = { from: "22:00", to: "07:00" };

export const boiler = (row = {}, prices = MONDAY) => scheduledHome({ schedules: [{ ...BOILER, ...row }], prices });
