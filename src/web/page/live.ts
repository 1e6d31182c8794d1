import type { PageState } from "../model.ts";
import { call } from "./api.ts";

const POLL_MS = 3000;
const TIMEOUT_MS = 10_000;

/** Keeps the state fresh by asking for news: unlike a stream, that passes any proxy and needs no reconnecting. */
export class Live {
  state: PageState | undefined;
  reachable = true;
  readonly #home: () => string | undefined;
  readonly #onChange: () => void;
  #receivedAt = 0;
  #round = 0;
  #timer: number | undefined;

  constructor(home: () => string | undefined, onChange: () => void) {
    this.#home = home;
    this.#onChange = onChange;
    document.addEventListener("visibilitychange", () => this.#poll(this.state?.stamp));
  }

  /** The service's time, which need not be the browser's. */
  get now(): number {
    return (this.state?.now ?? 0) + Date.now() - this.#receivedAt;
  }

  refresh(): Promise<void> {
    return this.#poll(undefined);
  }

  async #poll(since: string | undefined): Promise<void> {
    const round = ++this.#round;
    clearTimeout(this.#timer);
    if (document.hidden && since) return;
    const news = await call<PageState>("state", { query: { home: this.#home(), since }, timeoutMs: TIMEOUT_MS }).catch(
      () => null,
    );
    if (round !== this.#round) return;
    // After an update of the add-on, this script is out of date.
    if (news && this.state && news.version !== this.state.version) return location.reload();
    if (news) {
      this.state = news;
      this.#receivedAt = Date.now();
    }
    this.reachable = news !== null;
    this.#timer = setTimeout(() => this.#poll(this.reachable ? this.state?.stamp : undefined), POLL_MS);
    this.#onChange();
  }
}
