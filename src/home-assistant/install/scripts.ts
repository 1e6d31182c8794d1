import * as z from "zod";
import type { HomeAssistantApi } from "../../inputs/link/api.ts";
import { PATIENCE_MS, PATIENTLY } from "../../inputs/link/rest.ts";
import { configPath, readEntry } from "../config-files.ts";
import type { InstallItem, InstallState } from "./plan.ts";
import { type InstallRecord, printOf } from "./record.ts";

const servicesSchema = z.array(z.object({ domain: z.string(), services: z.record(z.string(), z.unknown()) }));

/** Our scripts in Home Assistant. */
export class ScriptShelf {
  readonly #api: HomeAssistantApi;
  readonly #record: InstallRecord;
  readonly #wanted: Readonly<Record<string, object>>;

  constructor(api: HomeAssistantApi, record: InstallRecord, wanted: Readonly<Record<string, object>>) {
    this.#api = api;
    this.#record = record;
    this.#wanted = wanted;
  }

  get ids(): string[] {
    return Object.keys(this.#wanted);
  }

  /** The ids of all scripts that Home Assistant has loaded, from whatever file. */
  async loaded(): Promise<Set<string>> {
    const domains = await this.#api.call("/services", servicesSchema, PATIENTLY);
    return new Set(Object.keys(domains.find(({ domain }) => domain === "script")?.services ?? {}));
  }

  async write({ id }: InstallItem): Promise<void> {
    const wanted = this.#wanted[id];
    await this.#api.call(configPath("script", id), z.unknown(), { ...PATIENTLY, body: wanted });
    this.#record.remember(id, wanted, wanted);
  }

  /** Home Assistant loads what was written by itself, but does not say when it is done. */
  load(): Promise<void> {
    return this.#api.callService("script", "reload", {}, PATIENCE_MS);
  }

  /** Undefined if it is not in scripts.yaml. */
  async stateOf(id: string): Promise<InstallState | undefined> {
    const wanted = this.#wanted[id];
    const seen = await readEntry(this.#api, "script", id, z.unknown());
    if (seen === undefined) return undefined;
    // Whoever put it there, an exact copy holds none of the user's work.
    if (printOf(seen) === printOf(wanted)) this.#record.remember(id, wanted, seen);
    return this.#record.judge(id, wanted, seen);
  }
}
