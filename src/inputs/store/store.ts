import type * as z from "zod";

/** One stored value. It is always up to date in memory, also while it cannot be written. */
export interface Stored<T> {
  readonly value: T;
  save(value: T): void;
}

/** Why a file is not being kept up to date, or was not used. */
export interface StoreFault {
  readonly kind: "unwritable" | "newer_version" | "set_aside";
  readonly file: string;
  readonly detail: string;
}

export interface Store {
  /** `initial` stands in while nothing usable is stored under `name`. */
  open<T>(name: string, schema: z.ZodType<T>, initial: T): Stored<T>;
  /** Tries again to write what could not be written. */
  flush(): void;
  readonly faults: readonly StoreFault[];
}

/** Keeps nothing beyond the process: for `replay` and the demo. */
export function memoryStore(): Store {
  return {
    open(_name, _schema, initial) {
      const stored = {
        value: initial,
        save(value: typeof initial) {
          stored.value = value;
        },
      };
      return stored;
    },
    flush() {},
    faults: [],
  };
}
