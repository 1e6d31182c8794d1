import type { Outcome } from "../api/actions/action.ts";
import { callAction } from "../api/actions/dispatch.ts";
import { atMost, type Clock } from "../base/clock.ts";
import type { Environment } from "../base/environment.ts";
import { Http } from "../base/http.ts";
import type { Log, Redact } from "../base/log.ts";
import { floorTo, QUARTER_MS } from "../core/time/time.ts";
import type { Home } from "../home/home.ts";
import type { Notice } from "../home/notices/notices.ts";
import type { HomeView } from "../home/view.ts";
import { Notifier } from "../home-assistant/notifier.ts";
import { HistoryCache } from "../inputs/feeds/history-cache.ts";
import { ConfigWatch } from "../inputs/link/config-watch.ts";
import { Link } from "../inputs/link/link.ts";
import { Supervisor } from "../inputs/link/supervisor.ts";
import type { Options } from "../inputs/options/options.ts";
import type { Store } from "../inputs/store/store.ts";
import { brokerFinder } from "../mqtt/broker-address.ts";
import { clientIdOf } from "../mqtt/client-id.ts";
import { listenForCommands } from "../mqtt/commands.ts";
import { Connection } from "../mqtt/connection.ts";
import { Ledger } from "../mqtt/ledger.ts";
import { Presence } from "../mqtt/presence.ts";
import { Publisher } from "../mqtt/publisher.ts";
import { Requests } from "../mqtt/requests.ts";
import { Topics } from "../mqtt/topics.ts";
import { AudienceWatch } from "./audience.ts";
import { Homes } from "./homes.ts";
import { notificationsFor, openNotices, unitChanges } from "./notifications.ts";
import { RestartWatch } from "./restart-watch.ts";
import { Scheduler } from "./scheduler.ts";
import { ServiceNotices } from "./service-notices.ts";
import { Sources } from "./sources.ts";

/** Each step of stopping gets this long, so that all of it takes under two seconds. */
const STOP_STEP_MS = 700;

export interface ServiceParts {
  readonly options: Options;
  readonly environment: Environment;
  readonly store: Store;
  readonly clock: Clock;
  readonly log: Log;
  readonly redact: Redact;
  readonly random: () => number;
}

/** Wires sources, homes, MQTT and Home Assistant together, and runs the cycle that drives them. */
export class Service {
  readonly parts: ServiceParts;
  readonly scheduler: Scheduler;
  readonly supervisor: Supervisor | undefined;
  readonly link: Link;
  readonly config: ConfigWatch;
  readonly sources: Sources;
  readonly homes: Homes;
  readonly connection: Connection;
  readonly presence: Presence;
  readonly notifier: Notifier;
  readonly notices: ServiceNotices;
  readonly #audience: AudienceWatch;
  readonly #restarts: RestartWatch;
  readonly #http: Http;
  readonly #publisher: Publisher;
  readonly #requests: Requests;
  readonly #unitChanges: ReturnType<typeof unitChanges>;
  readonly #listeners = new Set<(views: readonly HomeView[]) => void>();
  #quarter = 0;

  /** Throws an `InputError` if an option names a file that cannot be used. */
  constructor(parts: ServiceParts) {
    const { options, environment, store, clock, log, redact, random } = parts;
    const timers = new Scheduler(clock, log);
    const topics = new Topics(options.mqtt.base_topic, options.mqtt.discovery_prefix);
    const http = new Http(timers);
    const supervisor = Supervisor.from(environment, http);
    const findBroker = brokerFinder(options.mqtt, supervisor);
    const link = new Link(options.home_assistant, { supervisor, http, timers, log });
    const { api } = link;
    this.parts = parts;
    this.scheduler = timers;
    this.supervisor = supervisor;
    this.link = link;
    this.#http = http;
    this.config = new ConfigWatch(options.language, { api, store, timers, log });
    this.notifier = new Notifier({ api, store, timers, log });
    const onBack = () => {
      this.notifier.raiseAgain();
      timers.wake();
    };
    this.#restarts = new RestartWatch({ api, timers, onBack });
    this.#unitChanges = unitChanges(store);
    this.sources = new Sources(options, {
      environment,
      http,
      timers,
      store,
      log,
      random,
      history: new HistoryCache(timers),
    });
    const clientId = clientIdOf(store, topics.base);
    const connection = new Connection({ findBroker, clientId, statusTopic: topics.status, timers, log, random });
    const audience = new AudienceWatch({ connection, api, store, timers });
    const ledger = new Ledger(store);
    const homes = new Homes({
      options,
      sources: this.sources,
      store,
      log,
      language: () => this.config.language,
      currency: () => this.config.currency,
      states: link.states,
      solar: () => link.solar,
      audience: () => audience.current,
      sharedNotices: () => this.sharedNotices,
      announced: ledger.homes.map(({ id }) => id),
    });
    this.homes = homes;
    this.#audience = audience;

    const keeps = (id: string) => homes.mayReturn(id) || homes.homes.some((home) => home.id === id);
    const onDelivered = (time: number) => audience.delivered(time);
    const publisher = new Publisher({ connection, topics, ledger, timers, log, keeps, onDelivered });
    this.connection = connection;
    this.#publisher = publisher;
    this.presence = new Presence(connection, topics, log, () => publisher.startOver());
    this.notices = new ServiceNotices({
      connection,
      link,
      presence: this.presence,
      publisher,
      sources: this.sources,
      store,
      clock: timers,
    });
    this.#requests = new Requests({
      connection,
      topics,
      timers,
      log,
      redact,
      call: (name, input) => this.call(name, input),
    });
    listenForCommands({ connection, topics, directory: homes, publisher, timers, log });
    for (const birth of topics.births) {
      connection.on(birth, ({ payload, retained }) => {
        if (!retained) this.#hearHomeAssistant(payload.toString());
      });
    }
  }

  /** The notices that belong to no single home. */
  get sharedNotices(): Notice[] {
    return [...this.notices.current, ...this.homes.notices];
  }

  start(): void {
    let first = true;
    this.connection.open(() => {
      this.#audience.connected();
      this.presence.greet();
      // While we were away, Home Assistant may have restarted unheard. An unsteady broker would make that a nuisance.
      if (first || this.notices.unsteady) this.#publisher.startOver();
      else this.#sendEverything();
      first = false;
    });
    this.scheduler.start((now) => this.#cycle(now));
  }

  /** Runs an action. Throws an `ActionError`. */
  call(action: string, parameters: unknown): Promise<Outcome> {
    return callAction(action, parameters, this.homes, this.scheduler.now());
  }

  /** Calls `listener` after each cycle, until the returned function is called. */
  onCycle(listener: (views: readonly HomeView[]) => void): () => void {
    this.#listeners.add(listener);
    return () => this.#listeners.delete(listener);
  }

  async stop({ removeEntities = false } = {}): Promise<void> {
    const { scheduler } = this;
    scheduler.stop();
    this.#requests.stop();
    this.#audience.stop();
    this.sources.stop();
    this.link.stop();
    await Promise.all([
      this.#publisher.stop(removeEntities ? STOP_STEP_MS : undefined).then(() => this.connection.close(STOP_STEP_MS)),
      atMost(scheduler, STOP_STEP_MS, this.notifier.dismissAll()),
    ]);
    await this.#http.close();
    this.parts.store.flush();
    scheduler.stop();
  }

  #hearHomeAssistant(status: string): void {
    if (status === "offline") this.#audience.homeAssistantLeft();
    if (status !== "online") return;
    this.#audience.homeAssistantCame();
    this.#sendEverything();
  }

  #sendEverything(): void {
    this.config.checkSoon();
    this.notifier.raiseAgain();
    this.#publisher.startOver();
  }

  #cycle(now: number): number {
    const { scheduler } = this;
    // No fault of ours may leave old states standing. One in a home makes that home unavailable, and no other.
    scheduler.guarded(() => this.homes.update(now));
    scheduler.guarded(() => this.link.watch(this.homes.homes.flatMap(({ entityIds }) => entityIds)));
    if (this.homes.homes.some(({ battery }) => battery?.needsSolar)) scheduler.guarded(() => this.link.pollSolar());
    const nextPoll = scheduler.guarded(() => this.sources.poll(now)) ?? Number.POSITIVE_INFINITY;
    this.notices.follow();
    this.#restarts.follow(this.notices.brokerLost);
    const advanced = (home: Home) => {
      home.advance(now);
      return home.view(now);
    };
    const views = this.homes.homes.flatMap((home) => scheduler.guarded(() => advanced(home)) ?? []);
    if (!this.#audience.asking) this.#publisher.publish(views);
    const failed = this.homes.homes.filter(({ id }) => !views.some((view) => view.id === id));
    this.notices.failedHomes = failed.map(({ profile }) => profile.name);

    this.config.poll();
    for (const change of this.#unitChanges(views)) this.notifier.tellOnce(change);
    this.notifier.show(notificationsFor(openNotices(this, views, now), this.config.language));
    if (floorTo(now, QUARTER_MS) !== this.#quarter) this.parts.store.flush();
    this.#quarter = floorTo(now, QUARTER_MS);
    for (const listener of this.#listeners) listener(views);
    return nextPoll;
  }
}
