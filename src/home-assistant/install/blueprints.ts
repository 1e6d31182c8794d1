import * as z from "zod";
import { isRecord } from "../../base/text/yaml.ts";
import type { HomeAssistantApi } from "../../inputs/link/api.ts";
import { LinkError } from "../../inputs/link/link-error.ts";
import type { InstallItem, InstallState } from "./plan.ts";
import type { InstallRecord } from "./record.ts";

const DOMAIN = "automation";

/** A file that does not load is listed without metadata. */
const listSchema = z.record(
  z.string(),
  z.object({ metadata: z.looseObject({ input: z.record(z.string(), z.unknown()).default({}) }).optional() }),
);

/** The inputs' names, those in sections included. */
const namesIn = (inputs: Record<string, unknown>): string[] =>
  Object.entries(inputs).flatMap(([name, input]) =>
    isRecord(input) && isRecord(input.input) ? namesIn(input.input) : name,
  );

/** Our blueprints in Home Assistant. `wanted` is their YAML, by path below blueprints/automation. */
export class BlueprintShelf {
  readonly #api: HomeAssistantApi;
  readonly #record: InstallRecord;
  readonly #wanted: Readonly<Record<string, string>>;

  constructor(api: HomeAssistantApi, record: InstallRecord, wanted: Readonly<Record<string, string>>) {
    this.#api = api;
    this.#record = record;
    this.#wanted = wanted;
  }

  get ids(): string[] {
    return Object.keys(this.#wanted);
  }

  /** Undefined if it is not there. It comes from a cache, which hides an edit of the file until automations reload. */
  async stateOf(id: string): Promise<InstallState | undefined> {
    const seen = await this.#contentOf(id);
    this.#record.settle(id, seen);
    return seen === undefined ? undefined : this.#record.judge(id, this.#wanted[id], seen);
  }

  async write({ id, state }: InstallItem): Promise<void> {
    const yaml = this.#wanted[id];
    const allow_override = state === "outdated";
    if (allow_override) {
      await this.#emptyCache();
      if ((await this.stateOf(id)) !== "outdated") return;
    }
    this.#record.announce(id, yaml);
    await this.#api
      .send({ type: "blueprint/save", domain: DOMAIN, path: id, yaml, allow_override }, z.unknown())
      .catch((error) => {
        // Without an answer it may have been written; after a refusal it has not.
        if (error instanceof LinkError && error.status !== undefined) this.#record.settle(id, undefined);
        throw error;
      });
    const seen = await this.#contentOf(id);
    if (seen === undefined) throw new LinkError(`Home Assistant saved the blueprint ${id}, but does not list it`, 400);
    this.#record.remember(id, yaml, seen);
  }

  /**
   * Reloading an automation that does not exist is the least that does it. It still fires `automation_reloaded`, as
   * replacing a blueprint does.
   */
  async #emptyCache(): Promise<void> {
    const service_data = { id: "tibber_prices_no_such_automation" };
    await this.#api.send({ type: "call_service", domain: DOMAIN, service: "reload", service_data }, z.unknown());
  }

  /** No command gives a blueprint's text. Its metadata and its body with every input filled in are all but comments. */
  async #contentOf(path: string): Promise<unknown> {
    const listed = (await this.#api.send({ type: "blueprint/list", domain: DOMAIN }, listSchema))[path];
    if (!listed) return undefined;
    const { metadata } = listed;
    if (!metadata) return null;
    const input = Object.fromEntries(namesIn(metadata.input).map((name) => [name, `!input ${name}`]));
    return [metadata, await this.#api.send({ type: "blueprint/substitute", domain: DOMAIN, path, input }, z.unknown())];
  }
}
