import type { Dashboard } from "../../api/dashboard/dashboard.ts";
import { requireAdministratorsToken } from "../../inputs/link/administrators.ts";
import type { HomeAssistantApi } from "../../inputs/link/api.ts";
import { hasStatus, type LinkError } from "../../inputs/link/link-error.ts";
import type { Store } from "../../inputs/store/store.ts";
import { BlueprintShelf } from "./blueprints.ts";
import { DashboardShelf } from "./dashboard.ts";
import { type InstallItem, type InstallPlan, type InstallProgress, type InstallState, isWritable } from "./plan.ts";
import { InstallRecord } from "./record.ts";
import { ScriptShelf } from "./scripts.ts";

interface Parts {
  readonly api: HomeAssistantApi;
  readonly store: Store;
  /** Configurations by script id. */
  readonly scripts: () => Readonly<Record<string, object>>;
  /** YAML by path below blueprints/automation. */
  readonly blueprints: () => Readonly<Record<string, string>>;
}

interface Shelves {
  readonly script: ScriptShelf;
  readonly blueprint: BlueprintShelf;
}

/**
 * Puts our scripts, blueprints and dashboard into Home Assistant, one request at a time, as that is how it handles
 * them. Its methods throw a `LinkError`, after which a further `install` goes on where the last one ended.
 */
export class Installer {
  /** Null unless something is being checked or written. */
  progress: InstallProgress | null = null;
  readonly #parts: Parts;
  readonly #record: InstallRecord;
  #queue: Promise<unknown> = Promise.resolve();

  constructor(parts: Parts) {
    this.#parts = parts;
    this.#record = new InstallRecord(parts.store);
  }

  /** What is there, and so what `install` would write. It changes nothing in Home Assistant. */
  plan(): Promise<InstallPlan> {
    return this.#withShelves((shelves) => this.#inspect(shelves));
  }

  /** Writes those of the `agreed` ids that are still new or outdated, and tells how things stand after it. */
  install(agreed: readonly string[]): Promise<InstallPlan> {
    return this.#withShelves(async (shelves) => {
      const due = (await this.#inspect(shelves)).items.filter((item) => isWritable(item) && agreed.includes(item.id));
      const refusals: LinkError[] = [];
      for (const [done, item] of due.entries()) {
        this.progress = { step: "writing", done, total: due.length };
        await shelves[item.kind].write(item).catch((error) => {
          // One that is turned down must not keep the others out for good.
          if (!hasStatus(error, 400)) throw error;
          refusals.push(error);
        });
      }
      if (due.some(({ kind }) => kind === "script")) await shelves.script.load();
      if (refusals[0]) throw refusals[0];
      return this.#inspect(shelves);
    });
  }

  blueprintState(path: string): Promise<InstallState> {
    return this.#withShelves(async ({ blueprint }) => (await blueprint.stateOf(path)) ?? "new");
  }

  /** Writes one blueprint if it is not there. One that is there stays, since other automations may use it. */
  addBlueprint(path: string): Promise<void> {
    return this.#withShelves(async ({ blueprint }) => {
      if ((await blueprint.stateOf(path)) === undefined)
        await blueprint.write({ kind: "blueprint", id: path, state: "new" });
    });
  }

  dashboardState(wanted: Dashboard): Promise<InstallState> {
    return this.#inTurn(() => new DashboardShelf(this.#parts.api, this.#record, wanted).state());
  }

  /** The dashboard is asked for by itself, and is no part of `plan` or `install`. */
  writeDashboard(wanted: Dashboard): Promise<InstallState> {
    return this.#inTurn(() => new DashboardShelf(this.#parts.api, this.#record, wanted).write());
  }

  async #inspect(shelves: Shelves): Promise<InstallPlan> {
    const wanted = (["script", "blueprint"] as const).flatMap((kind) => shelves[kind].ids.map((id) => ({ kind, id })));
    const loaded = await shelves.script.loaded();
    const items: InstallItem[] = [];
    for (const { kind, id } of wanted) {
      this.progress = { step: "checking", done: items.length, total: wanted.length };
      items.push({ kind, id, state: (await shelves[kind].stateOf(id)) ?? (loaded.has(id) ? "elsewhere" : "new") });
    }
    const notLoaded = items.some(({ kind, id, state }) => kind === "script" && state === "current" && !loaded.has(id));
    return { items, notLoaded };
  }

  #withShelves<T>(work: (shelves: Shelves) => Promise<T>): Promise<T> {
    const { api, scripts, blueprints } = this.#parts;
    return this.#inTurn(() =>
      work({
        script: new ScriptShelf(api, this.#record, scripts()),
        blueprint: new BlueprintShelf(api, this.#record, blueprints()),
      }),
    );
  }

  #inTurn<T>(work: () => Promise<T>): Promise<T> {
    const done = this.#queue
      .then(() => requireAdministratorsToken(this.#parts.api))
      .then(work)
      .finally(() => {
        this.progress = null;
      });
    this.#queue = done.catch(() => {});
    return done;
  }
}
