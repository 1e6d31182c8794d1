import type { Entity } from "./entity.ts";

export const CHART_ENTITIES: readonly Entity[] = [];
