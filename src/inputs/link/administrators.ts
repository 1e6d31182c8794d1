import * as z from "zod";
import type { Clock } from "../../base/clock.ts";
import { withSocket } from "./socket.ts";
import type { Supervisor } from "./supervisor.ts";

const usersSchema = z.array(
  z.object({ id: z.string(), is_owner: z.boolean(), is_active: z.boolean(), group_ids: z.array(z.string()) }),
);

/** By Home Assistant's own rule, and asked anew each time, since rights can be taken away. Throws a `SupervisorError`. */
export async function isAdministrator(userId: string, supervisor: Supervisor, clock: Clock): Promise<boolean> {
  const users = await withSocket(supervisor, clock, (send) => send({ type: "config/auth/list" }, usersSchema));
  const user = users.find(({ id }) => id === userId);
  return user !== undefined && (user.is_owner || (user.is_active && user.group_ids.includes("system-admin")));
}
