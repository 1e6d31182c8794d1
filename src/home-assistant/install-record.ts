import * as z from "zod";
import { fingerprint } from "../home/slug.ts";
import { isRecord } from "../input/yaml.ts";
import type { Store, Stored } from "../store/store.ts";
import type { InstallState } from "./install-plan.ts";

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

  constructor(store: Store) {
    this.#stored = store.open("installed", z.record(z.string(), entrySchema), {});
  }

  remember(id: string, sent: unknown, seen: unknown): void {
    this.#stored.save({ ...this.#stored.value, [id]: { sent: printOf(sent), seen: printOf(seen) } });
  }

  /** The state of something that exists in Home Assistant as `seen`. */
  judge(id: string, wanted: unknown, seen: unknown): InstallState {
    const entry = this.#stored.value[id];
    if (!entry) return "foreign";
    if (entry.seen !== printOf(seen)) return "edited";
    return entry.sent === printOf(wanted) ? "current" : "outdated";
  }
}
