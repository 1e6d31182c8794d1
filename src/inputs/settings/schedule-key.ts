import { fingerprint, slugOf } from "../../base/slug.ts";

/** The key of a schedule's binary sensor. A name without Latin letters or digits gets a code that stays the same. */
export const scheduleKey = (name: string): string => `schedule_${slugOf(name, fingerprint(name))}`;

export const nextStartKey = (key: string): string => `${key}_next_start`;

/** Whether two schedules would share the topic of an entity. */
export const keysClash = (a: string, b: string): boolean => a === b || a === nextStartKey(b) || b === nextStartKey(a);
