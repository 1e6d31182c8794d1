import { seededRandom } from "../service.ts";

export const MINUTE = 60_000;
export const QUARTER = 15 * MINUTE;
export const HOUR = 60 * MINUTE;
export const DAY = 24 * HOUR;

/** Seeded chance, asked once a minute. `upsets` multiplies how often the spells come. */
export function luckOf(seed, upsets = 1) {
  const random = seededRandom(Math.imul(seed, 2654435761) >>> 0);
  const luck = {
    random,
    counts: {},
    count(what) {
      luck.counts[what] = (luck.counts[what] ?? 0) + 1;
    },
    pick: (items) => items[Math.floor(random() * items.length)],
    between: (least, most) => least + Math.floor(random() * (most - least + 1)),
    everyDays: (days) => random() < upsets / days / 1440,
    /** Takes `{ name: [every so many days, longest minutes] }`, and gives a function that tells which holds at a time. */
    spells(kinds) {
      const all = Object.entries(kinds);
      let spell;
      return (now) => {
        if (spell && now >= spell.end) spell = undefined;
        else if (!spell) {
          const [name, [, longest] = []] = all.find(([, [days]]) => luck.everyDays(days)) ?? [];
          if (name) {
            spell = { name, end: now + Math.ceil(longest * random() ** 2) * MINUTE };
            luck.count(name);
          }
        }
        return spell?.name;
      };
    },
  };
  return luck;
}
