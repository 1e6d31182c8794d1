import type { Entity, HomeTopic } from "./entity.ts";

export const TICKER_ENTITIES: readonly Entity[] = [];

export const TICKER_TOPICS: readonly HomeTopic[] = [];
