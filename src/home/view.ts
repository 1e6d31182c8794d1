import type { Language } from "../base/language.ts";
import type { PriceUnit } from "../core/prices/currency.ts";
import type { Snapshot } from "../core/snapshot.ts";
import type { FeedStatus, SourceInfo } from "../inputs/feeds/feed.ts";
import type { Rows } from "../inputs/settings/row-checks.ts";
import type { Settings } from "../inputs/settings/settings.ts";
import type { Profile } from "../inputs/sources/provider.ts";
import type { BatteryStatus } from "./battery/status.ts";
import type { NoticeSubject } from "./notices/notices.texts.ts";
import type { Notice } from "./notices/notices.ts";
import type { Control } from "./overrides.ts";
import type { Schedule } from "./schedules/schedule.ts";

/** All that entities, actions and the web page may know of a home at one instant. They are pure functions of it. */
export interface HomeView {
  readonly now: number;
  /** Grows whenever something changed that is not just the time or the state of requests. */
  readonly revision: number;
  /** The same, but not for its schedules and its battery. */
  readonly priceRevision: number;
  readonly id: string;
  readonly slug: string;
  readonly name: string;
  readonly language: Language;
  /** With the home's own and the runtime overrides applied. */
  readonly settings: Settings;
  /** Whether its entities have lean attributes, by the options or by a choice on the page. */
  readonly lean: boolean;
  /** Its rows with their places in the options, and what they are checked against. */
  readonly rows: Rows;
  readonly controls: readonly Control[];
  readonly snapshot: Snapshot;
  /** The display unit. Its `code` is the home's currency. */
  readonly unit: PriceUnit;
  readonly source: SourceInfo;
  readonly credit: string | null;
  readonly status: FeedStatus;
  /** Whether a price of today or tomorrow came by the hour. */
  readonly hourly: boolean;
  /** The last change of day that was seen while running. */
  readonly lastTurnover: number | null;
  /** What its account says of it. */
  readonly details: Profile["details"];
  /** Those of the options, in their order, then the saved ones and the one-offs. */
  readonly schedules: readonly Schedule[];
  /** Undefined unless the options give it one. */
  readonly battery: BatteryStatus | undefined;
  readonly notices: readonly Notice[];
  /** Those that are the same for every home. */
  readonly sharedNotices: readonly Notice[];
}

export const noticeSubjectOf = ({ name, source, snapshot }: HomeView): NoticeSubject => ({
  name,
  source: source.name,
  timeZone: snapshot.timeZone,
});
