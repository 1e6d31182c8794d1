// A device's page in Home Assistant has a card for each category, sorted by name, and cuts long names off.
import { describe, expect, it } from "vitest";
import { FAMILIES } from "../../../src/api/entities/catalogue.ts";
import { CONTROL_TEXTS } from "../../../src/api/entities/schedule-controls.texts.ts";
import { SCHEDULE_TEXTS } from "../../../src/api/entities/schedules.texts.ts";
import { LANGUAGES } from "../../../src/base/language.ts";

/** Letters that always show. Measured in 2026.11: 137 px beside a price on a laptop, 77 px beside a phone's slider. */
const ROOM = { row: 16, slider: 10 };

const ALL = FAMILIES.flatMap(({ entities }) => entities);

function readingAlike(names, room) {
  const shown = (name) => name.slice(0, room).trim().toLowerCase();
  return names.filter((name) => names.filter((other) => shown(other) === shown(name)).length > 1);
}

describe.each(LANGUAGES)("names in %s", (language) => {
  const namesOf = (entities) => entities.map(({ text }) => text(language).name);
  const schedule = (name) => Object.values(SCHEDULE_TEXTS[language]).map((text) => text(name).name);

  it("put the current price first or second among the sensors", () => {
    const sorted = namesOf(ALL.filter(({ category }) => !category)).sort(new Intl.Collator(language).compare);
    const [price] = namesOf(ALL.filter(({ key }) => key === "current_interval_price"));
    expect(sorted.slice(0, 2)).toContain(price);
  });

  it("differ on a home's device when cut off, those of one-off schedules too", () => {
    expect(readingAlike([...namesOf(ALL), ...schedule("Dishwasher"), ...schedule("Dryer")], ROOM.row)).toEqual([]);
  });

  it("differ beside sliders", () => {
    expect(readingAlike(namesOf(ALL.filter(({ category }) => category === "config")), ROOM.slider)).toEqual([]);
  });

  it("differ on a schedule's device", () => {
    const controls = Object.values(CONTROL_TEXTS[language]).map(({ name }) => name);
    expect(readingAlike([...schedule(null), ...controls], ROOM.slider)).toEqual([]);
  });
});
