import * as z from "zod";
import { safeId } from "../base/slug.ts";
import type { HomeAssistantApi } from "../inputs/link/api.ts";

const OUR_PREFIX = "tibber_prices_";

// Some integrations give numbers as unique ids.
const entrySchema = z.object({
  entity_id: z.string(),
  platform: z.string(),
  unique_id: z.coerce.string(),
  disabled_by: z.string().nullish(),
});

export type RegistryEntry = z.output<typeof entrySchema>;

/** Home Assistant's entity registry. Throws a `LinkError`. */
export const readRegistry = (api: HomeAssistantApi): Promise<RegistryEntry[]> =>
  api.send({ type: "config/entity_registry/list" }, z.array(entrySchema));

/** Discovery announces an entity by it, and it finds the entity again after a renaming. */
export const uniqueIdOf = (homeId: string, key: string): string => `${OUR_PREFIX}${safeId(homeId)}_${key}`;

export const isOurs = ({ platform, unique_id }: RegistryEntry): boolean =>
  (platform === "mqtt" || platform === "script") && unique_id.startsWith(OUR_PREFIX);

export const entityIdIn = (
  registry: readonly RegistryEntry[],
  platform: string,
  uniqueId: string,
): string | undefined =>
  registry.find((entry) => entry.platform === platform && entry.unique_id === uniqueId)?.entity_id;

/**
 * The id of one of our entities, or undefined if it is disabled. One that Home Assistant has yet to discover will get
 * its default id, unless that is taken.
 */
export function usableIdIn(
  registry: readonly RegistryEntry[],
  uniqueId: string,
  defaultId: string,
): string | undefined {
  const entry = registry.find(({ platform, unique_id }) => platform === "mqtt" && unique_id === uniqueId);
  if (entry) return entry.disabled_by ? undefined : entry.entity_id;
  return registry.some(({ entity_id }) => entity_id === defaultId) ? undefined : defaultId;
}
