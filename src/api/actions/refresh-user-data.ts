import { formatTime } from "../../core/time/calendar.ts";
import { SourceError } from "../../inputs/feeds/source-error.ts";
import { ActionError } from "../action-error.ts";
import { defineAction } from "./action.ts";
import { attempt } from "./attempt.ts";

export const refreshUserData = defineAction({
  name: "refresh_user_data",
  title: "Refresh user data",
  description: "Reads the homes of your Tibber account again now, instead of once a day.",
  fetches: true,
  parameters: {},
  async run(_parameters, { home, view }) {
    if (!home.refreshAccount) {
      throw new ActionError(
        "no_tibber_account",
        `entry_id: ${home.slug} has no Tibber account; allowed: a Tibber home`,
      );
    }
    const account = await attempt(home.refreshAccount);
    if (account instanceof SourceError) {
      const reason = account.kind === "token_rejected" ? "authentication_failed" : "api_unavailable";
      return { success: false, reason, message: account.message };
    }
    const last_updated = formatTime(account.refreshedAt, view.snapshot.timeZone);
    return {
      success: true,
      message: "User data refreshed",
      user_profile: { last_updated, cached_user_data: true },
      homes_count: account.homes.length,
      homes: account.homes,
      last_updated,
    };
  },
});
