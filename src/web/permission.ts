import type { IncomingHttpHeaders } from "node:http";
import type { Service } from "../app/service.ts";
import type { Language } from "../base/language.ts";
import { isAdministrator } from "../inputs/link/administrators.ts";
import { LinkError } from "../inputs/link/link-error.ts";
import type { Permission } from "./model.ts";
import { PERMISSION_WORDS } from "./permission.texts.ts";

/**
 * Whether whoever sent a request may change something. Home Assistant opens ingress to each of its users, and the
 * Supervisor names that user in a header. Without the Supervisor there are no users.
 */
export async function permissionOf(
  { link: { ingressApi } }: Service,
  { "x-remote-user-id": userId }: IncomingHttpHeaders,
  language: Language,
): Promise<Permission> {
  if (!ingressApi) return { verdict: "granted" };
  const words = PERMISSION_WORDS[language];
  if (typeof userId !== "string" || !userId) return { verdict: "unchecked", message: words.noUser };
  try {
    const granted = await isAdministrator(userId, ingressApi);
    return granted ? { verdict: "granted" } : { verdict: "denied", message: words.denied };
  } catch (error) {
    if (!(error instanceof LinkError)) throw error;
    return { verdict: "unchecked", message: words.unchecked(error.message) };
  }
}
