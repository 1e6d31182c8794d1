import { shown } from "../../base/text/faults.ts";
import type { Home } from "../../home/home.ts";
import { ActionError } from "../action-error.ts";
import type { Outcome } from "./action.ts";
import { ACTIONS } from "./catalogue.ts";
import { withWarnings } from "./warnings.ts";

export interface HomeDirectory {
  readonly homes: readonly Home[];
  /** Whether the options ask for a home whose account has not been read yet. */
  readonly loading: boolean;
}

function selectHome({ homes, loading }: HomeDirectory, entryId: string | undefined, needsAccount: boolean): Home {
  const slugs = homes.map(({ slug }) => slug).join(", ");
  if (entryId === undefined && homes.length > 1) {
    throw new ActionError("multiple_entries_no_entry_id", `entry_id is needed, as there are several homes: ${slugs}`);
  }
  const home =
    entryId === undefined
      ? homes[0]
      : (homes.find(({ id }) => id === entryId) ?? homes.find(({ slug }) => slug === entryId.toLowerCase()));
  if (home) return home;
  if (loading && needsAccount) {
    throw new ActionError(
      "user_data_not_available",
      "The home has not been loaded from Tibber yet; the add-on's log says why",
    );
  }
  if (homes.length === 0) throw new ActionError("no_entries_found", "No home is known yet; the add-on's log says why");
  throw new ActionError(
    "invalid_entry_id",
    `entry_id: ${shown(entryId)} is no home; allowed: a home's id, or ${slugs}`,
  );
}

/** Runs an action by name. Throws an `ActionError` to reject the request. */
export async function callAction(
  name: string,
  input: unknown,
  directory: HomeDirectory,
  now: number,
): Promise<Outcome> {
  const action = ACTIONS.find((each) => each.name === name);
  if (!action) {
    const known = ACTIONS.map((each) => each.name).join(", ");
    throw new ActionError("unknown_action", `${shown(name)} is no action; allowed: ${known}`);
  }
  const outcome = await action.call(input, (entryId) => {
    const home = selectHome(directory, entryId, name === "get_price");
    // A request may come between a change and the cycle that it wakes.
    home.advance(now);
    return { home, view: home.view(now) };
  });
  return { ...outcome, result: withWarnings(outcome.result, action, input) };
}
