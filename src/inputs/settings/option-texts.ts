import type * as z from "zod";
import type { Translated } from "../../base/language.ts";

/** A number's range and default are added to its description. */
export interface OptionText {
  readonly name: Translated<string>;
  readonly description: Translated<string>;
  /** Of a group, or of a list's rows. The form shows them in this order. */
  readonly fields?: Readonly<Record<string, OptionText>>;
}

/** The shape of a group or of a list's rows, whatever wraps it. */
type ShapeIn<Schema> =
  Schema extends z.ZodObject<infer Shape, z.core.$ZodObjectConfig>
    ? Shape
    : Schema extends { unwrap(): infer Inner }
      ? ShapeIn<Inner>
      : Schema extends { out: infer Inner }
        ? ShapeIn<Inner>
        : never;

type FieldTexts<Shape> = [Shape] extends [never]
  ? { readonly fields?: never }
  : { readonly fields: OptionTexts<Shape> };

/**
 * The texts for exactly the keys of a shape. `npm run generate` takes those of top-level options from every
 * `*.texts.ts` under src/inputs that exports `OPTION_TEXTS`. The service imports none, which keeps them out of memory.
 */
export type OptionTexts<Shape> = {
  readonly [Key in keyof Shape]: Omit<OptionText, "fields"> & FieldTexts<ShapeIn<Shape[Key]>>;
};
