import type { Timers } from "../../base/clock.ts";
import type { Http } from "../../base/http.ts";
import type { Log } from "../../base/log.ts";
import { HomeAssistantApi } from "./api.ts";
import { EntityWatch } from "./entity-watch.ts";
import { routeThrough, routeTo } from "./route.ts";
import { type SolarSighting, SolarWatch } from "./solar-watch.ts";
import { type States, UNLINKED } from "./states.ts";
import type { Supervisor } from "./supervisor.ts";

interface Parts {
  readonly supervisor: Supervisor | undefined;
  readonly http: Http;
  readonly timers: Timers;
  readonly log: Log;
}

export interface LinkStatus {
  readonly condition: "connecting" | "connected" | "link_rejected" | "link_down";
  /** The address or the cause, in English. */
  readonly detail?: string;
  /** Whether it has been down for longer than a restart takes. */
  readonly lasting?: boolean;
}

/** The link to Home Assistant: by the options if they name one, else through the Supervisor, else none. */
export class Link {
  /** Undefined if there is none. */
  readonly api: HomeAssistantApi | undefined;
  /** The Supervisor's own Home Assistant, whose users ingress names, whatever the options say. */
  readonly ingressApi: HomeAssistantApi | undefined;
  readonly states: States;
  readonly #entities: EntityWatch | undefined;
  readonly #solar: SolarWatch | undefined;

  constructor({ url, token }: { url?: string; token?: string }, { supervisor, http, timers, log }: Parts) {
    this.ingressApi = supervisor && new HomeAssistantApi(routeThrough(supervisor), http, timers);
    this.api = url && token ? new HomeAssistantApi(routeTo(url, token), http, timers) : this.ingressApi;
    this.#entities = this.api && new EntityWatch(this.api, timers, log);
    this.#solar = this.api && new SolarWatch(this.api, timers, log);
    this.states = this.#entities ?? UNLINKED;
  }

  /** Undefined unless the options name a Home Assistant or entities are watched. */
  get status(): LinkStatus | undefined {
    const [api, entities] = [this.api, this.#entities];
    if (!api || !entities || !(api.route.direct || entities.active)) return undefined;
    const detail = api.route.direct ? api.route.url : undefined;
    if (api.guard?.verdict === "rejected") return { condition: "link_rejected", detail };
    const { cause, lasting } = entities.active ? entities.outage : api.outage;
    if (cause !== undefined) return { condition: "link_down", detail: detail ? `${detail}: ${cause}` : cause, lasting };
    const connected = entities.active ? entities.connected : api.guard?.verdict === "accepted";
    return { condition: connected ? "connected" : "connecting", detail };
  }

  /** These entities are watched from now on, and no others. It costs next to nothing while they stay the same. */
  watch(entityIds: readonly string[]): void {
    this.#entities?.watch(entityIds);
  }

  get solar(): SolarSighting {
    return this.#solar?.current ?? "down";
  }

  /** Keeps `solar` up to date over the connection of the watched entities. Call it in each cycle that needs it. */
  pollSolar(): void {
    this.#solar?.poll(this.#entities?.running ?? false);
  }

  /** Ends the WebSocket. REST requests still work. */
  stop(): void {
    this.watch([]);
    this.api?.close();
    this.ingressApi?.close();
  }
}
