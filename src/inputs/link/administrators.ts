import * as z from "zod";
import type { HomeAssistantApi } from "./api.ts";
import { LinkError } from "./link-error.ts";

const usersSchema = z.array(
  z.object({ id: z.string(), is_owner: z.boolean(), is_active: z.boolean(), group_ids: z.array(z.string()) }),
);

/** By Home Assistant's own rule, and asked anew each time, since rights can be taken away. Throws a `LinkError`. */
export async function isAdministrator(userId: string, api: HomeAssistantApi): Promise<boolean> {
  const users = await api.send({ type: "config/auth/list" }, usersSchema);
  const user = users.find(({ id }) => id === userId);
  return user !== undefined && (user.is_owner || (user.is_active && user.group_ids.includes("system-admin")));
}

/** Goes before REST requests for administrators, since Home Assistant counts a refused one as a failed login. */
export async function requireAdministratorsToken(api: HomeAssistantApi): Promise<void> {
  const { is_admin } = await api.send({ type: "auth/current_user" }, z.object({ is_admin: z.boolean() }));
  if (!is_admin) throw new LinkError("home_assistant.token is not an administrator's", 403);
}
