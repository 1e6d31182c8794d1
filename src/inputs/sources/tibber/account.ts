import * as z from "zod";
import { DAY_MS, MINUTE_MS } from "../../../core/time/time.ts";
import { Attempts } from "../../feeds/attempts.ts";
import type { Account, PollingParts } from "../../feeds/poller.ts";
import type { Urgency } from "../../feeds/request-budget.ts";
import { asSourceError, explained, SourceError } from "../../feeds/source-error.ts";
import type { Stored } from "../../store/store.ts";
import { type AccountData, type AccountHome, accountHomeSchema } from "../account-data.ts";
import type { TibberClient } from "./client.ts";
import { QUERIES } from "./queries.ts";

const MAX_HOMES = 200;
/** A few minutes over a day, so that no calendar day sees two. */
const REFRESH_MS = DAY_MS + 5 * MINUTE_MS;

export const storedAccountSchema = z.object({
  refreshedAt: z.number(),
  detailed: z.boolean(),
  homes: z.array(accountHomeSchema),
});
export type StoredAccount = z.output<typeof storedAccountSchema>;

const answerSchema = z
  .object({ viewer: z.object({ homes: z.array(accountHomeSchema.nullable().catch(null)).max(MAX_HOMES) }) })
  .nullable()
  .catch(null);

/** Where part of an answer failed, what is null or absent is not gone: the old values stand in. */
function patched(old: readonly AccountHome[], partial: readonly AccountHome[]): AccountHome[] {
  const homes = new Map(old.map((home) => [home.id, home]));
  for (const home of partial) {
    const filled = Object.fromEntries(Object.entries(home).filter(([, value]) => value !== null));
    homes.set(home.id, { ...home, ...homes.get(home.id), ...filled });
  }
  return [...homes.values()];
}

/** The homes of one token, read once a day. */
export class TibberAccount implements Account {
  readonly id: string;
  readonly label: string;
  readonly attempts: Attempts;
  readonly #client: TibberClient;
  readonly #stored: Stored<StoredAccount | undefined>;
  readonly #detailed: boolean;
  readonly #parts: PollingParts;
  #refreshing: Promise<AccountData> | undefined;

  /** `detailed` also asks for the personal home details. */
  constructor(
    client: TibberClient,
    stored: Stored<StoredAccount | undefined>,
    about: { id: string; label: string; detailed: boolean },
    parts: PollingParts,
  ) {
    this.attempts = new Attempts(parts.timers);
    this.#client = client;
    this.#stored = stored;
    this.#detailed = about.detailed;
    this.id = about.id;
    this.label = about.label;
    this.#parts = parts;
  }

  get data(): AccountData | undefined {
    return this.#stored.value;
  }

  get known(): boolean {
    return this.data !== undefined;
  }

  /** Whether the latest answer listed no home at all. The old list is kept then, since Tibber's faults look the same. */
  get empty(): boolean {
    return this.attempts.failure?.error.kind === "home_not_found";
  }

  dueAt(now: number): number {
    this.attempts.rewindTo(now);
    const { failure, finishedAt } = this.attempts;
    const stored = this.#stored.value;
    if (failure) return failure.retryAt;
    if (!stored || stored.detailed !== this.#detailed) return now;
    const refreshedAt = finishedAt ?? stored.refreshedAt;
    return refreshedAt > now ? now : refreshedAt + REFRESH_MS;
  }

  poll(now: number): number {
    if (this.#refreshing) return Number.POSITIVE_INFINITY;
    const due = Math.max(this.dueAt(now), this.#client.budget.closedUntil("poll") ?? 0);
    if (due > now) return due;
    this.refresh("poll").catch(() => {});
    return Number.POSITIVE_INFINITY;
  }

  /** Calls at the same time share one request. Logs a failure, and throws it as a `SourceError`. */
  refresh(urgency: Urgency): Promise<AccountData> {
    if (this.#refreshing) return this.#refreshing;
    const { timers, log, random } = this.#parts;
    const finish = (error?: SourceError) => {
      this.#refreshing = undefined;
      this.attempts.finish(error, random());
    };
    this.attempts.running = true;
    this.#refreshing = this.#fetch(urgency).then(
      (data) => {
        finish();
        return data;
      },
      (cause) => {
        const error = asSourceError(cause);
        finish(error);
        const seconds = Math.round((this.dueAt(timers.now()) - timers.now()) / 1000);
        if (error.kind !== "held_back") log.warn(`${this.label}: ${explained(error)}. Next try in ${seconds} s`);
        throw error;
      },
    );
    timers.run(this.#refreshing.catch(() => {}));
    timers.wake();
    return this.#refreshing;
  }

  async #fetch(urgency: Urgency): Promise<AccountData> {
    const { timers } = this.#parts;
    const count = (succeeded: boolean) => this.attempts.countRequest(succeeded);
    const query = this.#detailed ? QUERIES.accountWithDetails : QUERIES.account;
    const { data, fault } = await this.#client.query(query, {}, { now: timers.now(), urgency, count });
    const listed = answerSchema.parse(data)?.viewer.homes;
    const homes = listed?.filter((home) => home !== null) ?? [];
    if (homes.length === 0) {
      if (fault || listed?.length !== 0)
        throw fault ?? new SourceError("unavailable", "Tibber gave no usable answer: no list of homes");
      throw new SourceError("home_not_found", "Tibber lists no home for this token");
    }
    const old = this.#stored.value?.detailed === this.#detailed ? this.#stored.value.homes : [];
    const whole = !fault && homes.length === listed?.length;
    const account = { refreshedAt: timers.now(), detailed: this.#detailed, homes: whole ? homes : patched(old, homes) };
    this.#stored.save(account);
    return account;
  }
}
