import type { Entity, HomeTopic } from "./entity.ts";

export const CURVE_ENTITIES: readonly Entity[] = [];

export const CURVE_TOPICS: readonly HomeTopic[] = [];
