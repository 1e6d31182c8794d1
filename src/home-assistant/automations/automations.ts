import * as z from "zod";
import { type Clock, pause } from "../../base/clock.ts";
import { toYaml } from "../../base/text/to-yaml.ts";
import { SECOND_MS } from "../../core/time/time.ts";
import { requireAdministratorsToken } from "../../inputs/link/administrators.ts";
import type { HomeAssistantApi } from "../../inputs/link/api.ts";
import { LinkError } from "../../inputs/link/link-error.ts";
import { PATIENCE_MS, PATIENTLY } from "../../inputs/link/rest.ts";
import { configPath, readEntry } from "../config-files.ts";
import type { Installer } from "../install/installer.ts";
import { entityIdIn, readRegistry, uniqueIdOf } from "../registry.ts";
import { BLUEPRINTS, checkWish, configOf, readConfig } from "./config.ts";
import type { AutomationDraft, AutomationWish, FoundAutomation, ScheduleRef } from "./model.ts";

/** The sensor of a schedule that was just saved has yet to go through the broker. */
const SENSOR_WAIT_MS = 30 * SECOND_MS;
const LOOK_AGAIN_MS = 2 * SECOND_MS;

const firstIdSchema = z.object({ attributes: z.object({ default_entity_id: z.string().optional() }) });

const sensorIn = (registry: Awaited<ReturnType<typeof readRegistry>>, uniqueId: string) =>
  entityIdIn(
    registry.filter(({ entity_id }) => entity_id.startsWith("binary_sensor.")),
    "mqtt",
    uniqueId,
  );

interface Parts {
  readonly api: HomeAssistantApi;
  readonly installer: Installer;
  readonly clock: Clock;
}

/** The automations that follow schedules, one for each. Its methods throw a `LinkError` or an `InputError`. */
export class ScheduleAutomations {
  readonly #parts: Parts;

  constructor(parts: Parts) {
    this.#parts = parts;
  }

  /** What `create` would write. `expectedSensor` stands in until Home Assistant knows the schedule's sensor. */
  async describe(wish: AutomationWish, expectedSensor: string): Promise<AutomationDraft> {
    checkWish(wish);
    const path = BLUEPRINTS[wish.role];
    const found = await this.lookUp(wish);
    const config = configOf(wish, (await this.#sensorOf(wish)) ?? expectedSensor);
    const state = await this.#parts.installer.blueprintState(path);
    return { alias: config.alias, yaml: toYaml([config]), blueprint: { path, state }, found };
  }

  /** Writes it, or replaces ours, and tells how things stand after that. An edited one stays. */
  async create(wish: AutomationWish): Promise<FoundAutomation> {
    const { api, installer } = this.#parts;
    checkWish(wish);
    const sensor = await this.#awaitSensor(wish);
    await requireAdministratorsToken(api);
    const id = uniqueIdOf(wish.homeId, wish.key);
    const isEdited = async () => (await this.#read(id)).state === "edited";
    if (await isEdited()) return this.lookUp(wish);
    await installer.addBlueprint(BLUEPRINTS[wish.role]);
    // That may have waited minutes for an install.
    if (await isEdited()) return this.lookUp(wish);
    await api.call(configPath("automation", id), z.unknown(), { ...PATIENTLY, body: configOf(wish, sensor) });
    // Home Assistant loads it by itself, but does not say when it is done.
    await api.callService("automation", "reload", { id }, PATIENCE_MS);
    const after = await this.lookUp(wish);
    if (wish.role === "device" && after.enabled) this.#catchUp(after);
    return after;
  }

  async lookUp({ homeId, key }: ScheduleRef): Promise<FoundAutomation> {
    const { api } = this.#parts;
    const id = uniqueIdOf(homeId, key);
    await requireAdministratorsToken(api);
    const { sensor, ...written } = await this.#read(id);
    const registry = await readRegistry(api);
    const entityId = entityIdIn(registry, "automation", id) ?? null;
    const state = entityId && (await this.stateOf(entityId));
    const lostSensor = sensor && !(await this.#leadsTo(sensor, sensorIn(registry, id))) ? sensor : null;
    return { id, ...written, lostSensor, entityId, loaded: state === "on" || state === "off", enabled: state === "on" };
  }

  /** Removes ours, and tells how things stand after that. An edited one stays. */
  async remove(schedule: ScheduleRef): Promise<FoundAutomation> {
    const found = await this.lookUp(schedule);
    if (found.state !== "ours") return found;
    await this.#parts.api.call(configPath("automation", found.id), z.unknown(), { ...PATIENTLY, method: "DELETE" });
    return this.lookUp(schedule);
  }

  /** The blueprint acts on changes, so a first run brings the device into line. That may wait for it, so we do not. */
  #catchUp({ entityId }: FoundAutomation): void {
    const trigger = { domain: "automation", service: "trigger", service_data: { entity_id: entityId } };
    this.#parts.api.send({ type: "call_service", ...trigger }, z.unknown()).catch(() => {});
  }

  async #read(id: string) {
    return readConfig(await readEntry(this.#parts.api, "automation", id, z.record(z.string(), z.unknown())));
  }

  /** The blueprints find a renamed sensor by the id that it first had. */
  async #leadsTo(written: string, sensor: string | undefined): Promise<boolean> {
    if (sensor === undefined || sensor === written) return true;
    const entity = await this.#parts.api.find(`/states/${sensor}`, firstIdSchema);
    return (entity?.attributes.default_entity_id ?? written) === written;
  }

  async stateOf(entityId: string): Promise<string | undefined> {
    const entity = await this.#parts.api.find(`/states/${entityId}`, z.object({ state: z.string() }));
    return entity?.state;
  }

  async #sensorOf({ homeId, key }: ScheduleRef): Promise<string | undefined> {
    return sensorIn(await readRegistry(this.#parts.api), uniqueIdOf(homeId, key));
  }

  async #awaitSensor(schedule: ScheduleRef): Promise<string> {
    const { clock } = this.#parts;
    const giveUpAt = clock.elapsed() + SENSOR_WAIT_MS;
    for (;;) {
      const sensor = await this.#sensorOf(schedule);
      if (sensor) return sensor;
      if (clock.elapsed() >= giveUpAt)
        throw new LinkError("Home Assistant has no sensor for this schedule; check its MQTT integration", 404);
      await pause(clock, LOOK_AGAIN_MS);
    }
  }
}
