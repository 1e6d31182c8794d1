// The API behind Home Assistant's editors. It reads and writes scripts.yaml and automations.yaml, whether or not the
// configuration includes them.
import type * as z from "zod";
import type { HomeAssistantApi } from "../inputs/link/api.ts";
import { hasStatus, LinkError } from "../inputs/link/link-error.ts";

type Domain = "script" | "automation";

export const configPath = (domain: Domain, id: string): string => `/config/${domain}/config/${encodeURIComponent(id)}`;

/** Undefined if it is not in the file. Throws a `LinkError`. */
export const readEntry = <T extends z.ZodType>(api: HomeAssistantApi, domain: Domain, id: string, schema: T) =>
  api.find(configPath(domain, id), schema).catch((error) => {
    throw hasStatus(error, 500) ? new LinkError(`Home Assistant cannot read its ${domain}s.yaml`, 500) : error;
  });
