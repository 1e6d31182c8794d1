import { createHash } from "node:crypto";

export const UNNAMED_HOME = "Tibber Home";

const MAX_LENGTH = 48;
const SPELT_OUT: Readonly<Record<string, string>> = {
  ß: "ss",
  æ: "ae",
  œ: "oe",
  ø: "o",
  đ: "d",
  ð: "d",
  þ: "th",
  ł: "l",
};

/** A name as Home Assistant would put it in an entity id: `Hütte am See` gives `hutte_am_see`. */
export function slugOf(name: string, fallback: string): string {
  const slug = name
    .normalize("NFKD")
    .toLowerCase()
    .replace(/\p{M}/gu, "")
    .replace(/[ßæœøđðþł]/g, (letter) => SPELT_OUT[letter] ?? letter)
    .replace(/[^a-z0-9]+/g, "_")
    .slice(0, MAX_LENGTH)
    .replace(/^_|_$/g, "");
  return slug || fallback;
}

export function uniqueSlug(slug: string, taken: readonly string[]): string {
  let unique = slug;
  for (let count = 2; taken.includes(unique); count++) unique = `${slug}_${count}`;
  return unique;
}

/** A short stand-in for a text that cannot be turned back into it. */
export const fingerprint = (text: string): string => createHash("sha256").update(text).digest("hex").slice(0, 12);

/** An id as it may stand in a topic or file name. Tibber's ids pass unchanged. */
export const safeId = (id: string): string => (/^[\w-]+$/.test(id) ? id : `${slugOf(id, "home")}_${fingerprint(id)}`);
