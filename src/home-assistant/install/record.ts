import * as z from "zod";
import { fingerprint } from "../../base/slug.ts";
import { isRecord } from "../../base/text/yaml.ts";
import type { Store, Stored } from "../../inputs/store/store.ts";
import type { InstallState } from "./plan.ts";

const entrySchema = z.object({ sent: z.string(), seen: z.string() });

/** Fingerprints of what we sent, and of what Home Assistant then showed of it. */
type Entry = z.output<typeof entrySchema>;

const sortKeys = (_key: string, value: unknown) =>
  isRecord(value) ? Object.fromEntries(Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1))) : value;

/** The order of keys does not count, since Home Assistant's editor changes it. */
export const printOf = (value: unknown): string => fingerprint(JSON.stringify(value, sortKeys));

/** Remembers what we have written into Home Assistant, to tell it from the user's work. */
export class InstallRecord {
  readonly #stored: Stored<Record<string, Entry>>;
  /** Fingerprints of what has been sent, while the outcome is not known. */
  readonly #underWay: Stored<Record<string, string>>;

  constructor(store: Store) {
    this.#stored = store.open("installed", z.record(z.string(), entrySchema), {});
    this.#underWay = store.open("installing", z.record(z.string(), z.string()), {});
  }

  remember(id: string, sent: unknown, seen: unknown): void {
    this.#keep(id, { sent: printOf(sent), seen: printOf(seen) });
  }

  /** Notes a write before it is sent, so that one which is cut short is not taken for the user's work. */
  announce(id: string, sent: unknown): void {
    this.#underWay.save({ ...this.#underWay.value, [id]: printOf(sent) });
  }

  /** The fingerprint of a write whose outcome is not known. */
  announced(id: string): string | undefined {
    return this.#underWay.value[id];
  }

  /** Ends an announced write: it has happened if `seen` is there and is not what was there before. */
  settle(id: string, seen: unknown): void {
    const sent = this.announced(id);
    if (sent === undefined) return;
    const written = seen !== undefined && printOf(seen) !== this.#stored.value[id]?.seen;
    this.#keep(id, written ? { sent, seen: printOf(seen) } : undefined);
  }

  /** The state of something that exists in Home Assistant as `seen`. */
  judge(id: string, wanted: unknown, seen: unknown): InstallState {
    const entry = this.#stored.value[id];
    if (!entry) return "foreign";
    if (entry.seen !== printOf(seen)) return "edited";
    return entry.sent === printOf(wanted) ? "current" : "outdated";
  }

  #keep(id: string, entry: Entry | undefined): void {
    if (entry) this.#stored.save({ ...this.#stored.value, [id]: entry });
    const { [id]: ended, ...others } = this.#underWay.value;
    if (ended !== undefined) this.#underWay.save(others);
  }
}
