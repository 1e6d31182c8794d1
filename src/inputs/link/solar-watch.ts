import * as z from "zod";
import type { Timers } from "../../base/clock.ts";
import type { Log } from "../../base/log.ts";
import { messageOf } from "../../base/text/input-error.ts";
import { type SolarCurve, solarCurve } from "../../core/battery/solar.ts";
import { HOUR_MS, MINUTE_MS, QUARTER_MS, SECOND_MS } from "../../core/time/time.ts";
import type { HomeAssistantApi } from "./api.ts";
import { LinkError } from "./link-error.ts";

/** A forecast's integration may load late, reload or lose its server for a while. */
const KEPT_MS = 6 * HOUR_MS;
const PENDING_MS = 30 * SECOND_MS;
/** Home Assistant has no Energy dashboard, or nobody has set it up. */
const NO_DASHBOARD = ["unknown_command", "not_found"];

const prefsSchema = z.object({
  energy_sources: z.array(z.object({ type: z.string(), config_entry_solar_forecast: z.array(z.string()).nullish() })),
});

const entriesSchema = z.array(z.object({ entry_id: z.string(), disabled_by: z.string().nullish() }));

/** A provider's bad answer counts as none of its own. */
const forecastSchema = z.record(
  z.string(),
  z.object({ wh_hours: z.record(z.string(), z.unknown()) }).catch({ wh_hours: {} }),
);

/** What the Energy dashboard knows of the sun. */
export interface Solar {
  /** Whether it lists solar panels. */
  readonly panels: boolean;
  /** One for each forecast that is linked there. None while one is lacking, as half the sun would mislead a plan. */
  readonly curves: readonly SolarCurve[];
}

/** `pending`: the first answer may be a moment away. `down`: there has been none. */
export type SolarSighting = Solar | "pending" | "down";

const curveOf = (whHours: Record<string, unknown>) =>
  solarCurve(
    Object.entries(whHours).flatMap(([text, wh]) => {
      const time = /(Z|[+-]\d\d:?\d\d)$/.test(text) ? Date.parse(text) : Number.NaN;
      return typeof wh === "number" && Number.isFinite(time) ? { time, wh } : [];
    }),
  );

/** Asks Home Assistant for its solar forecasts each quarter-hour, and each minute while one is lacking. */
export class SolarWatch {
  readonly #api: HomeAssistantApi;
  readonly #timers: Timers;
  readonly #log: Log;
  #solar: Solar | undefined;
  #heard = new Map<string, { readonly curve: SolarCurve; readonly at: number }>();
  /** On the steady clock. */
  #firstWantedAt: number | undefined;
  #asked: { readonly at: number; pauseMs: number } | undefined;
  #asking = false;
  #wasWhole = false;

  constructor(api: HomeAssistantApi, timers: Timers, log: Log) {
    this.#api = api;
    this.#timers = timers;
    this.#log = log;
  }

  get current(): SolarSighting {
    const now = this.#timers.elapsed();
    return this.#solar ?? (now - (this.#firstWantedAt ?? now) < PENDING_MS ? "pending" : "down");
  }

  /** Call it in each cycle. A Home Assistant that is not `ready` would deny what it has yet to load. */
  poll(ready: boolean): void {
    const timers = this.#timers;
    if (this.#firstWantedAt === undefined) {
      this.#firstWantedAt = timers.elapsed();
      timers.after(PENDING_MS, () => this.#solar ?? timers.wake());
    }
    if (!ready) this.#asked = undefined;
    if (!ready || this.#asking) return;
    if (this.#asked && Math.abs(timers.now() - this.#asked.at) < this.#asked.pauseMs - SECOND_MS) return;
    const asked = { at: timers.now(), pauseMs: MINUTE_MS };
    [this.#asked, this.#asking] = [asked, true];
    const done = (whole: boolean) => {
      const news = !whole || !this.#wasWhole;
      [this.#asking, this.#wasWhole] = [false, whole];
      if (whole) asked.pauseMs = QUARTER_MS;
      if (news) timers.wake();
    };
    timers.watch(
      this.#ask().then(done, (error) => {
        this.#log.debug(`Cannot read the solar forecast: ${messageOf(error)}`);
        done(false);
      }),
    );
  }

  /** Tells whether nothing is lacking. */
  async #ask(): Promise<boolean> {
    const prefs = await this.#api.send({ type: "energy/get_prefs" }, prefsSchema).catch((error) => {
      if (error instanceof LinkError && NO_DASHBOARD.includes(error.code ?? "")) return { energy_sources: [] };
      throw error;
    });
    const sources = prefs.energy_sources.filter(({ type }) => type === "solar");
    const linked = new Set(sources.flatMap((source) => source.config_entry_solar_forecast ?? []));
    const answers = linked.size === 0 ? {} : await this.#forecasts();
    const now = this.#timers.elapsed();
    const heard = [...linked].flatMap((entry) => {
      const curve = curveOf(answers[entry]?.wh_hours ?? {});
      const latest = curve.size > 0 ? { curve, at: now } : this.#heard.get(entry);
      return latest && now - latest.at < KEPT_MS ? [[entry, latest] as const] : [];
    });
    this.#heard = new Map(heard);
    const silent = [...linked].filter((entry) => !this.#heard.has(entry));
    const whole = heard.length > 0 && (silent.length === 0 || (await this.#areGone(silent)));
    this.#solar = { panels: sources.length > 0, curves: whole ? heard.map(([, { curve }]) => curve) : [] };
    return sources.length === 0 || whole;
  }

  /** The dashboard keeps the link to an integration that was deleted or disabled. */
  async #areGone(ids: readonly string[]): Promise<boolean> {
    const entries = await this.#api.send({ type: "config_entries/get" }, entriesSchema).catch(() => undefined);
    return entries?.every(({ entry_id, disabled_by }) => disabled_by || !ids.includes(entry_id)) ?? false;
  }

  /** A provider that raises fails the whole command. */
  #forecasts(): Promise<z.output<typeof forecastSchema>> {
    return this.#api.send({ type: "energy/solar_forecast" }, forecastSchema).catch((error) => {
      this.#log.debug(`Cannot read the solar forecast: ${messageOf(error)}`);
      return {};
    });
  }
}
