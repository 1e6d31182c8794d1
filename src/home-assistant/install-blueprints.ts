import * as z from "zod";
import { isRecord } from "../input/yaml.ts";
import type { InstallItem } from "./install-plan.ts";
import type { InstallRecord } from "./install-record.ts";
import type { Send } from "./install-socket.ts";

const DOMAIN = "automation";

/** A file that does not load is listed without metadata. */
const listSchema = z.record(
  z.string(),
  z.object({ metadata: z.looseObject({ input: z.record(z.string(), z.unknown()).default({}) }).optional() }),
);
type Listed = z.output<typeof listSchema>;

/** The inputs' names, those in sections included. */
const namesIn = (inputs: Record<string, unknown>): string[] =>
  Object.entries(inputs).flatMap(([name, input]) =>
    isRecord(input) && isRecord(input.input) ? namesIn(input.input) : name,
  );

/** Our blueprints in Home Assistant. `wanted` is their YAML, by path below blueprints/automation. */
export class BlueprintShelf {
  readonly #send: Send;
  readonly #record: InstallRecord;
  readonly #wanted: Readonly<Record<string, string>>;

  constructor(send: Send, record: InstallRecord, wanted: Readonly<Record<string, string>>) {
    this.#send = send;
    this.#record = record;
    this.#wanted = wanted;
  }

  async inspect(): Promise<InstallItem[]> {
    const listed = await this.#list();
    return Promise.all(
      Object.entries(this.#wanted).map(async ([id, yaml]) => {
        const state = id in listed ? this.#record.judge(id, yaml, await this.#contentOf(id, listed)) : "new";
        return { kind: "blueprint", id, state } as const;
      }),
    );
  }

  async write(items: readonly InstallItem[]): Promise<void> {
    for (const { id, state } of items) {
      const yaml = this.#wanted[id];
      const allow_override = state === "outdated";
      await this.#send({ type: "blueprint/save", domain: DOMAIN, path: id, yaml, allow_override }, z.unknown());
      this.#record.remember(id, yaml, await this.#contentOf(id, await this.#list()));
    }
  }

  /**
   * Home Assistant answers from a cache that hides edits of the files until automations are reloaded. Reloading one
   * that does not exist empties the cache and leaves the user's automations alone.
   */
  async #list(): Promise<Listed> {
    const service_data = { id: "tibber_prices_no_such_automation" };
    await this.#send({ type: "call_service", domain: DOMAIN, service: "reload", service_data }, z.unknown());
    return this.#send({ type: "blueprint/list", domain: DOMAIN }, listSchema);
  }

  /** No command gives a blueprint's text. Its metadata and its body with every input filled in are all but comments. */
  async #contentOf(path: string, listed: Listed): Promise<unknown> {
    const metadata = listed[path]?.metadata;
    if (!metadata) return null;
    const input = Object.fromEntries(namesIn(metadata.input).map((name) => [name, `!input ${name}`]));
    return [metadata, await this.#send({ type: "blueprint/substitute", domain: DOMAIN, path, input }, z.unknown())];
  }
}
