import * as z from "zod";
import { safeId } from "../base/slug.ts";
import type { HomeAssistantApi } from "../inputs/link/api.ts";

const OUR_PREFIX = "tibber_prices_";

// Some integrations give numbers as unique ids.
const entrySchema = z.object({ entity_id: z.string(), platform: z.string(), unique_id: z.coerce.string() });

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
