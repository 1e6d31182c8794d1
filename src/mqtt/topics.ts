import type { Platform } from "../api/entities/entity.ts";
import { safeId } from "../base/slug.ts";

export const deviceId = (homeId: string): string => `tibber_prices_${safeId(homeId)}`;

/** Where an image's picture lies below its home. */
export const pictureKey = (key: string): string => `${key}/svg`;

/** Every topic of the MQTT contract. */
export class Topics {
  readonly base: string;
  readonly prefix: string;

  constructor(base: string, prefix: string) {
    this.base = base;
    this.prefix = prefix;
  }

  get status(): string {
    return `${this.base}/status`;
  }

  /** Each instance says here that it has connected, so that a second one on the same base topic is noticed. */
  get instance(): string {
    return `${this.base}/instance`;
  }

  /** Where Home Assistant says that it has started. It stays the same under another discovery prefix, unless changed there. */
  get births(): string[] {
    return [...new Set(["homeassistant/status", `${this.prefix}/status`])];
  }

  state(slug: string, key: string): string {
    return `${this.base}/homes/${slug}/${key}`;
  }

  command(slug: string, key: string): string {
    return `${this.state(slug, key)}/set`;
  }

  config(homeId: string, platform: Platform, key: string): string {
    return `${this.prefix}/${platform}/${deviceId(homeId)}/${key}/config`;
  }

  request(action: string): string {
    return `${this.base}/request/${action}`;
  }

  response(action: string, requestId?: string | number): string {
    return `${this.base}/response/${action}${requestId === undefined ? "" : `/${requestId}`}`;
  }
}

/** What stands for each `+` of `filter` in `topic`; null if it does not match. */
export function matchTopic(filter: string, topic: string): string[] | null {
  const wanted = filter.split("/");
  const parts = topic.split("/");
  const matches =
    parts.length === wanted.length && wanted.every((part, index) => part === "+" || part === parts[index]);
  return matches ? parts.filter((_, index) => wanted[index] === "+") : null;
}
