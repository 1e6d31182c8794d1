import { publicationOn } from "../../core/prices/price-day.ts";
import { slotAt } from "../../core/prices/slot.ts";
import { formatTime } from "../../core/time/calendar.ts";
import { MINUTE_MS, QUARTER_MS } from "../../core/time/time.ts";
import { noticeText } from "../../home/notices/notices.texts.ts";
import { isProblem } from "../../home/notices/notices.ts";
import { type HomeView, noticeSubjectOf } from "../../home/view.ts";
import { LIFECYCLE_LABELS } from "../labels.texts.ts";
import { diagnosticText } from "./diagnostics.texts.ts";
import { binarySensor, type Entity, sensor } from "./entity.ts";
import { KEEPS_ALL } from "./lean.ts";

const FRESH_MS = 5 * MINUTE_MS;
/** Keeps the attributes within what Home Assistant records. */
const MAX_PROBLEMS = 20;

export const resolutionOf = ({ hourly }: HomeView) => (hourly ? "hourly" : "quarter_hourly");

function lifecycle({ status, now, snapshot }: HomeView): keyof typeof LIFECYCLE_LABELS.en {
  const { today, tomorrow } = snapshot;
  if (status.fetching) return "refreshing";
  if (status.error) return "error";
  if (now >= today.end - QUARTER_MS) return "turnover_pending";
  if (!tomorrow.complete && now >= publicationOn(today)) return "searching_tomorrow";
  // A fetch in the future means that the clock was set back.
  const age = now - (status.fetchedAt ?? Number.NEGATIVE_INFINITY);
  return age >= 0 && age <= FRESH_MS ? "fresh" : "cached";
}

function isConnected({ status, now, snapshot }: HomeView): boolean | null {
  if (status.error) return status.error.kind !== "token_rejected" && slotAt(snapshot.slots, now) !== undefined;
  return status.attempted || status.fetchedAt !== null ? true : null;
}

const DIAGNOSTIC = { category: "diagnostic", needs: "nothing", lean: KEEPS_ALL } as const;

export const DIAGNOSTIC_ENTITIES: readonly Entity[] = [
  sensor("data_lifecycle_status", {
    ...DIAGNOSTIC,
    kind: "enum",
    text: diagnosticText("lifecycle"),
    labels: LIFECYCLE_LABELS,
    icon: "database-sync",
    cadence: "live",
    read(view) {
      const { status, snapshot, lastTurnover } = view;
      const written = (time: number | null) => (time === null ? null : formatTime(time, snapshot.timeZone));
      return {
        state: lifecycle(view),
        attributes: {
          tomorrow_available: snapshot.tomorrow.complete,
          next_api_poll: written(status.nextPollAt),
          updates_today: status.requestsToday,
          resolution: resolutionOf(view),
          last_turnover: written(lastTurnover) ?? undefined,
          last_error: status.error?.message,
        },
      };
    },
  }),
  binarySensor("connection", {
    ...DIAGNOSTIC,
    suffix: "tibber_api_connection",
    text: diagnosticText("connection"),
    deviceClass: "connectivity",
    cadence: "live",
    watchdog: true,
    read: (view) => ({ state: isConnected(view) }),
  }),
  binarySensor("tomorrow_data_available", {
    ...DIAGNOSTIC,
    suffix: "tomorrow_s_data_available",
    text: diagnosticText("tomorrow"),
    icon: "calendar-check",
    read({ snapshot }) {
      const { complete, slots } = snapshot.tomorrow;
      const incomplete = slots.length > 0 ? "partial" : "none";
      return {
        state: complete,
        attributes: { intervals_available: slots.length, data_status: complete ? "full" : incomplete },
      };
    },
  }),
  binarySensor("problem", {
    ...DIAGNOSTIC,
    text: diagnosticText("problem"),
    deviceClass: "problem",
    cadence: "live",
    read(view) {
      const { notices, sharedNotices, language } = view;
      const problems = [...notices, ...sharedNotices].filter(isProblem);
      const listed = problems.slice(0, MAX_PROBLEMS);
      return {
        state: problems.length > 0,
        attributes: {
          problems: listed.map((notice) => notice.name),
          count: problems.length,
          messages: listed.map((notice) => noticeText(notice, noticeSubjectOf(view), language).message),
        },
      };
    },
  }),
];
