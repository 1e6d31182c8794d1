import * as z from "zod";
import type { Store, Stored } from "../inputs/store/store.ts";

const storedSchema = z.object({ instead_of: z.enum(["full", "lean"]) }).nullable();

/**
 * Whether a home's attributes are lean: as `display.attributes` says, unless the page has chosen otherwise. That choice
 * ends when the option is edited. It is no part of the settings, since new settings would find a running period anew.
 */
export class LeanChoice {
  readonly #configured: "full" | "lean";
  readonly #stored: Stored<z.output<typeof storedSchema>>;

  constructor(configured: "full" | "lean", store: Store, name: string) {
    this.#configured = configured;
    this.#stored = store.open(name, storedSchema, null);
    if (this.#stored.value && this.#stored.value.instead_of !== configured) this.#stored.save(null);
  }

  get lean(): boolean {
    return (this.#configured === "lean") === (this.#stored.value === null);
  }

  choose(lean: boolean): void {
    if (lean !== this.lean) this.#stored.save(this.#stored.value ? null : { instead_of: this.#configured });
  }
}
