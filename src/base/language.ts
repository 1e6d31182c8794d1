export const LANGUAGES = ["en", "de", "nb", "nl", "sv"] as const;
export type Language = (typeof LANGUAGES)[number];

export type Translated<T> = Readonly<Record<Language, T>>;

/** English sets the shape, so a text that another language lacks fails the type check. */
export const translated = <T>(en: T, others: Record<Exclude<Language, "en">, NoInfer<T>>): Translated<T> => ({
  en,
  ...others,
});

/** Our language for a tag such as `de-CH` or `nn`; English where we have none. */
export function languageFor(tag: string): Language {
  const [code] = tag.toLowerCase().split(/[-_]/);
  return code === "no" || code === "nn" ? "nb" : (LANGUAGES.find((language) => language === code) ?? "en");
}

/** A number for use in a sentence: all our languages but English write a decimal comma. */
export function decimal(value: number, decimals: number, language: Language): string {
  return language === "en" ? value.toFixed(decimals) : value.toFixed(decimals).replace(".", ",");
}
