// The configuration of a schedule's automation: how it is written, and how it is read back.
import * as z from "zod";
import { shown } from "../../base/text/faults.ts";
import { InputError } from "../../base/text/input-error.ts";
import { printOf } from "../install/record.ts";
import { uniqueIdOf } from "../registry.ts";
import { fits, ROLES } from "../roles.ts";
import { AUTOMATION_WORDS } from "./config.texts.ts";
import type { AutomationWish, FoundAutomation } from "./model.ts";

export const BLUEPRINTS = {
  device: "tibber_prices/follow_schedule.yaml",
  starter: "tibber_prices/start_on_schedule.yaml",
} as const;

const SEAL = / \[[\da-f]+\]$/;

const entityIds = z.union([z.string().transform((id) => [id]), z.array(z.string())]).catch([]);
const useSchema = z.object({
  path: z.string(),
  input: z.object({ sensor: entityIds, devices: entityIds, starter: entityIds }),
});

/**
 * Ends the description in a fingerprint of all else. That tells our work from an edit without a record, so also after
 * a reinstall or a write that was cut short.
 */
const sealed = <T extends { readonly description: string }>(config: T): T => ({
  ...config,
  description: `${config.description} [${printOf(config)}]`,
});

function isSealed(config: Readonly<Record<string, unknown>>): boolean {
  const { description } = config;
  if (typeof description !== "string") return false;
  return sealed({ ...config, description: description.replace(SEAL, "") }).description === description;
}

/** Throws an `InputError` if the blueprint cannot work the entity. */
export function checkWish({ role, entityId }: AutomationWish): void {
  if (fits(role, entityId) && /^[a-z_]+\.[\da-z_]+$/.test(entityId)) return;
  throw new InputError(
    `${role}: ${shown(entityId)} is not valid; allowed: an entity of ${ROLES[role].domains.join(", ")}`,
  );
}

export function configOf({ homeId, key, name, role, entityId, language }: AutomationWish, sensor: string) {
  const words = AUTOMATION_WORDS[language];
  const input = role === "device" ? { sensor, devices: [entityId] } : { sensor, starter: entityId };
  return sealed({
    id: uniqueIdOf(homeId, key),
    alias: words[role](name),
    description: words.description,
    use_blueprint: { path: BLUEPRINTS[role], input },
  });
}

export function readConfig(
  config: Readonly<Record<string, unknown>> | undefined,
): Pick<FoundAutomation, "state" | "role" | "switches"> & { readonly sensor?: string | undefined } {
  if (!config) return { state: "absent", role: null, switches: [] };
  const state = isSealed(config) ? "ours" : "edited";
  const use = useSchema.safeParse(config.use_blueprint).data;
  if (use?.path === BLUEPRINTS.device)
    return { state, role: "device", switches: use.input.devices, sensor: use.input.sensor[0] };
  if (use?.path === BLUEPRINTS.starter)
    return { state, role: "starter", switches: use.input.starter, sensor: use.input.sensor[0] };
  return { state, role: null, switches: [] };
}
