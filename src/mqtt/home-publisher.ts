import { entitiesOf, HOME_TOPICS } from "../api/entities/catalogue.ts";
import type { Entity } from "../api/entities/entity.ts";
import { type Rendered, render } from "../api/entities/state.ts";
import { floorTo, MINUTE_MS, QUARTER_MS } from "../core/time/time.ts";
import { newsOf } from "../home/schedules/schedule.ts";
import type { HomeView } from "../home/view.ts";
import { discoveryOf } from "./discovery.ts";
import { pictureKey, type Topics } from "./topics.ts";

type Outgoing = [topic: string, payload: string];
type Send = (topic: string, payload: string) => void;

/** What a home should have on the broker. */
export interface Inventory {
  readonly entities: readonly Entity[];
  /** Further retained topics by key, with their payloads. */
  readonly extras: ReadonlyMap<string, string>;
}

/** What is compared between quarter-hours to tell whether an entity has to be sent. */
function gist({ cadence }: Entity, { message: { state, available, attributes } }: Rendered): string {
  return JSON.stringify([state, available, cadence === "live" && { ...attributes, timestamp: null }]);
}

const unavailable = (entity: Entity, view: HomeView) => render({ ...entity, read: () => "unavailable" }, view);

/** Remembers what one home has sent on this connection, and sends what differs. */
export class HomePublisher {
  readonly failing = new Set<string>();
  readonly #topics: Topics;
  readonly #send: Send;
  readonly #report: (what: string, error: unknown) => void;
  readonly #sent = new Map<string, { icon: string | undefined; look: string; state: string; gist: string }>();
  readonly #sentExtras = new Map<string, string>();
  #inventory: Inventory = { entities: [], extras: new Map() };
  #stamp = "";
  #revision = 0;
  #makeUp = "";
  #news = new Map<string, string>();
  /** Keys of schedules and of entities that are due beside the usual ones. */
  readonly #due = new Set<string>();
  #minute = 0;
  #everythingDue = true;

  constructor(topics: Topics, send: Send, report: (what: string, error: unknown) => void) {
    this.#topics = topics;
    this.#send = send;
    this.#report = (key, error) => {
      this.failing.add(key);
      report(key, error);
    };
  }

  /** Call it before `publish`, with the same view. The result is the same object until the quarter-hour or the home changes, or a request ends. */
  inventory(view: HomeView): Inventory {
    const stamp = `${floorTo(view.now, QUARTER_MS)} ${view.priceRevision} ${view.status.fetchedAt} ${view.status.successRate}`;
    const sameEntities = this.#noteSchedules(view);
    if (stamp === this.#stamp && sameEntities) return this.#inventory;
    this.failing.clear();
    const extras = new Map<string, string>();
    for (const { key, payload } of HOME_TOPICS) {
      try {
        const value = payload(view);
        if (value !== undefined) extras.set(key, JSON.stringify(value));
      } catch (error) {
        this.#report(key, error);
      }
    }
    const entities = entitiesOf(view);
    const keys = new Set([
      ...entities.flatMap(({ key, draw }) => (draw ? [key, pictureKey(key)] : key)),
      ...extras.keys(),
    ]);
    for (const sent of [this.#sent, this.#sentExtras]) {
      for (const key of sent.keys()) if (!keys.has(key)) sent.delete(key);
    }
    this.#stamp = stamp;
    this.#everythingDue = true;
    this.#inventory = { entities, extras };
    return this.#inventory;
  }

  /** Has an entity's state sent again although it is the same. */
  repeat(key: string): void {
    const sent = this.#sent.get(key);
    if (sent) sent.state = "";
    this.#due.add(key);
  }

  publish(view: HomeView): void {
    const everything = this.#everythingDue;
    const minute = floorTo(view.now, MINUTE_MS);
    const asked = new Set(this.#due);
    // A picture shows the schedules too.
    const pictures = everything || asked.size > 0 ? this.#pictures(view) : new Map<string, string>();
    const inFull = ({ key, schedule = key }: Entity) =>
      everything || asked.has(key) || asked.has(schedule) || pictures.has(pictureKey(key));
    const due = this.#inventory.entities.filter(
      (entity) =>
        inFull(entity) || entity.cadence === "live" || (entity.cadence === "minute" && minute !== this.#minute),
    );
    this.#due.clear();
    this.#everythingDue = false;
    this.#minute = minute;

    const announcements: Outgoing[] = [];
    const states: Outgoing[] = [];
    const newIcons: Outgoing[] = [];
    for (const entity of due) {
      const rendered =
        pictures.get(pictureKey(entity.key)) === "" ? unavailable(entity, view) : this.#render(entity, view);
      const before = this.#sent.get(entity.key);
      const itsGist = entity.cadence ? gist(entity, rendered) : "";
      if (itsGist === before?.gist && rendered.icon === before.icon && !inFull(entity)) continue;
      const now = {
        icon: rendered.icon,
        look: `${view.language} ${view.unit.label} ${view.name} ${entity.device?.name} ${entity.text(view.language).name}`,
        state: JSON.stringify(rendered.message),
        gist: itsGist,
      };
      const changed = inFull(entity) ? now.state !== before?.state : now.gist !== before?.gist;
      if (changed) states.push([this.#topics.state(view.slug, entity.key), now.state]);
      if (now.look !== before?.look || now.icon !== before.icon) {
        const config = JSON.stringify(discoveryOf(entity, rendered.icon, view, this.#topics));
        (before ? newIcons : announcements).push([this.#topics.config(view.id, entity.platform, entity.key), config]);
      }
      this.#sent.set(entity.key, changed || !before ? now : { ...before, icon: now.icon, look: now.look });
    }
    for (const [topic, payload] of [...announcements, ...states, ...newIcons]) this.#send(topic, payload);

    for (const [key, payload] of [...this.#inventory.extras, ...pictures]) {
      if (payload !== this.#sentExtras.get(key)) this.#send(this.#topics.state(view.slug, key), payload);
      this.#sentExtras.set(key, payload);
    }
  }

  /** By their topics' keys. One that cannot be drawn is empty. */
  #pictures(view: HomeView): Map<string, string> {
    const pictures = new Map<string, string>();
    for (const { key, draw } of this.#inventory.entities) {
      try {
        if (draw) pictures.set(pictureKey(key), draw(view));
      } catch (error) {
        this.#report(key, error);
        pictures.set(pictureKey(key), "");
      }
    }
    return pictures;
  }

  /** Makes those schedules due that have news. Tells whether they still have the same entities. */
  #noteSchedules({ revision, schedules }: HomeView): boolean {
    if (revision === this.#revision) return true;
    const before = this.#news;
    this.#revision = revision;
    this.#news = new Map(schedules.map((schedule) => [schedule.key, newsOf(schedule)]));
    for (const [key, news] of this.#news) if (news !== before.get(key)) this.#due.add(key);
    const makeUp = JSON.stringify(schedules.map(({ name, setup }) => [name, setup?.row]));
    const same = makeUp === this.#makeUp;
    this.#makeUp = makeUp;
    return same;
  }

  /** A fault in one entity makes that one unavailable, and never leaves an old state standing. */
  #render(entity: Entity, view: HomeView): Rendered {
    try {
      return render(entity, view);
    } catch (error) {
      this.#report(entity.key, error);
      return unavailable(entity, view);
    }
  }
}
