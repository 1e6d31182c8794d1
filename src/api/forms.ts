// What the forms of scripts and blueprints in Home Assistant share.
import type { Language, Translated } from "../base/language.ts";

/** Without a description, English keeps the declared one, and the other languages have none. */
export type Label = readonly [name: string, description?: string];

export type Labels = Readonly<Record<string, Translated<Label>>>;

/** For what is declared with its English words. */
export type Translations = Readonly<Record<string, Omit<Translated<Label>, "en"> & { readonly en?: Label }>>;

export const inLanguage = <T>(
  table: Readonly<Record<string, Partial<Translated<T>>>>,
  language: Language,
): Record<string, T> =>
  Object.fromEntries(Object.entries(table).flatMap(([key, { [language]: text }]) => (text ? [[key, text]] : [])));

export interface FormHome {
  readonly slug: string;
  readonly name: string;
}

/** Sorted, so that another order of the same homes is no reason for an update. */
export function homeSelector(homes: readonly FormHome[]): object {
  const options = homes
    .toSorted((a, b) => (a.slug < b.slug ? -1 : 1))
    .map(({ slug, name }) => {
      const hasNamesake = homes.some((other) => other.name === name && other.slug !== slug);
      return { value: slug, label: hasNamesake ? `${name} (${slug})` : name };
    });
  // A form that the user has edited is never updated, and must still take a home that came later.
  return { select: { options, custom_value: true } };
}
