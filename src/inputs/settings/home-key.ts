// The key `home` of a row, which is a home's id or its slug.

/** Whether a row is for this home. */
export const appliesTo = (
  row: { readonly home?: string },
  home: { readonly id: string; readonly slug: string },
): boolean => row.home === undefined || row.home === home.id || row.home.toLowerCase() === home.slug;

/** Tibber's ids have hyphens, which no slug has, and those of spot homes have a prefix. */
export const isId = (home: string): boolean => /-|^spot_/.test(home);

/** Which slug goes with which id is not known until the homes are loaded. */
export const mayBeOneHome = (a: string, b: string): boolean =>
  a.toLowerCase() === b.toLowerCase() || isId(a) !== isId(b);
