import { randomUUID } from "node:crypto";
import type { Service } from "../app/service.ts";
import { floorTo, MINUTE_MS } from "../core/time/time.ts";

/** A cycle runs at least once a minute. */
const STALLED_MS = 3 * MINUTE_MS;

/** Follows the service's cycles. Whatever changes in the service is followed by one. */
export class Pulse {
  readonly stop: () => void;
  readonly #service: Service;
  readonly #run: string;
  readonly #startedAt: number;
  #lastAt: number;
  #count = 0;

  constructor(service: Service) {
    const { scheduler } = service;
    this.#service = service;
    this.#run = randomUUID().slice(0, 8);
    this.#startedAt = scheduler.elapsed();
    this.#lastAt = this.#startedAt;
    this.stop = service.onCycle(() => {
      this.#lastAt = scheduler.elapsed();
      this.#count++;
    });
  }

  get alive(): boolean {
    return this.#service.scheduler.elapsed() - this.#lastAt < STALLED_MS;
  }

  get uptimeMs(): number {
    return this.#service.scheduler.elapsed() - this.#startedAt;
  }

  /** Differs whenever the page may have something new to show, also after a restart. */
  get stamp(): string {
    return `${this.#run}-${this.#count}-${floorTo(this.#service.scheduler.now(), MINUTE_MS) / MINUTE_MS}`;
  }
}
