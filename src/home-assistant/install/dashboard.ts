import * as z from "zod";
import type { Dashboard } from "../../api/dashboard/dashboard.ts";
import type { HomeAssistantApi } from "../../inputs/link/api.ts";
import { hasStatus, LinkError } from "../../inputs/link/link-error.ts";
import { type InstallState, isWritable } from "./plan.ts";
import { type InstallRecord, printOf } from "./record.ts";

export const DASHBOARD_PATH = "tibber-prices";

/** Their ids in the record. The user may rename the dashboard without losing its updates. */
const [CONFIG, TITLE] = ["dashboard", "dashboard title"];

const entrySchema = z.object({
  id: z.string().optional(),
  url_path: z.string().nullish(),
  mode: z.string(),
  title: z.string().nullish(),
});

type Entry = z.output<typeof entrySchema>;

/** Our dashboard in Home Assistant. It takes two writes: an entry in the list of dashboards, and its configuration. */
export class DashboardShelf {
  readonly #api: HomeAssistantApi;
  readonly #record: InstallRecord;
  readonly #wanted: Dashboard;

  constructor(api: HomeAssistantApi, record: InstallRecord, wanted: Dashboard) {
    this.#api = api;
    this.#record = record;
    this.#wanted = wanted;
  }

  async state(): Promise<InstallState> {
    return this.#stateOf(await this.#entry());
  }

  /** Writes it if it is new or outdated, and tells how it stands after that. */
  async write(): Promise<InstallState> {
    const entry = await this.#entry();
    const state = await this.#stateOf(entry);
    if (!isWritable({ state })) return state;
    const { config } = this.#wanted;
    this.#record.announce(CONFIG, config);
    await (entry ? this.#rename(entry) : this.#create());
    await this.#api.send({ type: "lovelace/config/save", url_path: DASHBOARD_PATH, config }, z.unknown());
    this.#record.remember(CONFIG, config, config);
    return "current";
  }

  async #stateOf(entry: Entry | undefined): Promise<InstallState> {
    const [record, { config }] = [this.#record, this.#wanted];
    if (entry?.mode !== "storage") {
      record.settle(CONFIG, undefined);
      return entry ? "elsewhere" : "new";
    }
    const seen = await this.#config();
    const announced = record.announced(CONFIG);
    // A write was cut short between its two steps.
    if (seen === null && announced !== undefined) return "new";
    // Only an exact copy is ours, since the user may have worked on it after an answer was lost.
    if ([announced, printOf(config)].includes(printOf(seen))) record.remember(CONFIG, seen, seen);
    else record.settle(CONFIG, undefined);
    return record.judge(CONFIG, config, seen);
  }

  async #create(): Promise<void> {
    const { title } = this.#wanted;
    const fields = { url_path: DASHBOARD_PATH, title, icon: "mdi:flash", show_in_sidebar: true, require_admin: false };
    this.#record.remember(TITLE, title, title);
    await this.#api.send({ type: "lovelace/dashboards/create", ...fields }, z.unknown()).catch((error) => {
      // After a refusal, whatever has that address is not ours.
      if (hasStatus(error, 400)) this.#record.settle(CONFIG, undefined);
      throw error;
    });
  }

  /** The title follows the language, unless the user has chosen one. */
  async #rename(entry: Entry): Promise<void> {
    const { title } = this.#wanted;
    if (this.#record.judge(TITLE, title, entry.title ?? null) !== "outdated") return;
    await this.#api.send({ type: "lovelace/dashboards/update", dashboard_id: entry.id, title }, z.unknown());
    this.#record.remember(TITLE, title, title);
  }

  async #entry(): Promise<Entry | undefined> {
    const entries = await this.#api.send({ type: "lovelace/dashboards/list" }, z.array(entrySchema));
    return entries.find(({ url_path }) => url_path === DASHBOARD_PATH);
  }

  /** Null if it has none. */
  #config(): Promise<unknown> {
    return this.#api
      .send({ type: "lovelace/config", url_path: DASHBOARD_PATH }, z.unknown())
      .catch((error) =>
        error instanceof LinkError && error.code === "config_not_found" ? null : Promise.reject(error),
      );
  }
}
