import * as z from "zod";
import type { InstallPlan, InstallState } from "./install-plan.ts";
import { type InstallRecord, printOf } from "./install-record.ts";
import { type Supervisor, SupervisorError } from "./supervisor.ts";

const servicesSchema = z.array(z.object({ domain: z.string(), services: z.record(z.string(), z.unknown()) }));

/** This API reads and writes scripts.yaml, whether or not the configuration includes that file. */
const pathOf = (id: string) => `/core/api/config/script/config/${id}`;

/** Our scripts in Home Assistant. */
export class ScriptShelf {
  readonly #supervisor: Supervisor;
  readonly #record: InstallRecord;
  readonly #wanted: Readonly<Record<string, object>>;

  constructor(supervisor: Supervisor, record: InstallRecord, wanted: Readonly<Record<string, object>>) {
    this.#supervisor = supervisor;
    this.#record = record;
    this.#wanted = wanted;
  }

  async inspect(): Promise<InstallPlan> {
    const domains = await this.#supervisor.call("/core/api/services", servicesSchema);
    const loaded = domains.find(({ domain }) => domain === "script")?.services ?? {};
    const items = await Promise.all(
      Object.entries(this.#wanted).map(async ([id, wanted]) => {
        const state = (await this.#stateInFile(id, wanted)) ?? (id in loaded ? "elsewhere" : "new");
        return { kind: "script", id, state } as const;
      }),
    );
    return { items, notLoaded: items.some(({ id, state }) => state === "current" && !(id in loaded)) };
  }

  async write(ids: readonly string[]): Promise<void> {
    for (const id of ids) {
      const wanted = this.#wanted[id];
      await this.#supervisor.call(pathOf(id), z.unknown(), wanted);
      this.#record.remember(id, wanted, wanted);
    }
    // Home Assistant reloads by itself, but does not say when it is done.
    if (ids.length > 0) await this.#supervisor.callService("script", "reload", {});
  }

  async #stateInFile(id: string, wanted: object): Promise<InstallState | undefined> {
    const seen = await this.#supervisor.call(pathOf(id), z.unknown()).catch((error) => {
      if (!(error instanceof SupervisorError)) throw error;
      if (error.status === 404) return undefined;
      throw error.status === 500 ? new SupervisorError("Home Assistant cannot read its scripts.yaml", 500) : error;
    });
    if (seen === undefined) return undefined;
    // Whoever put it there, an exact copy holds none of the user's work.
    if (printOf(seen) === printOf(wanted)) this.#record.remember(id, wanted, seen);
    return this.#record.judge(id, wanted, seen);
  }
}
