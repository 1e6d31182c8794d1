import { fileURLToPath } from "node:url";
import { gunzipSync } from "node:zlib";
import type { BlueprintWords } from "../api/blueprints/blueprint.ts";
import type { ScriptWords } from "../api/scripts/fields.ts";
import type { Language } from "../base/language.ts";
import type { PageRequest, Reply } from "./reply.ts";

/** Files by name, gzipped and in base64. They stay like that until somebody asks for one. */
export type Packed = Readonly<Record<string, string>>;

export interface Assets {
  readonly page: Packed;
  /** By path below blueprints/automation. */
  readonly blueprints: Packed;
  /** By language, `FormWords` as JSON. */
  readonly forms?: Packed;
  /** The manual is too large to stay in memory, so it lies beside the bundle. */
  readonly manualFolder?: string;
}

export interface FormWords {
  readonly scripts: ScriptWords;
  readonly blueprints: BlueprintWords;
}

/** The build defines it, from `scripts/assets.js`. */
declare const BUNDLED_ASSETS: Assets | undefined;

/** Empty unless this runs from the bundle. */
export const bundledAssets = (): Assets =>
  typeof BUNDLED_ASSETS === "undefined"
    ? { page: {}, blueprints: {} }
    : { ...BUNDLED_ASSETS, manualFolder: fileURLToPath(new URL("manual", import.meta.url)) };

const TYPES: Readonly<Record<string, string>> = {
  html: "text/html; charset=utf-8",
  js: "text/javascript; charset=utf-8",
  css: "text/css; charset=utf-8",
  svg: "image/svg+xml",
  png: "image/png",
  jpg: "image/jpeg",
  jpeg: "image/jpeg",
  gif: "image/gif",
  webp: "image/webp",
};

export const typeOf = (name: string): string => TYPES[name.split(".").at(-1) ?? ""] ?? "application/octet-stream";

const textOf = (packed: string) => gunzipSync(Buffer.from(packed, "base64")).toString();

export const unpacked = (files: Packed): Record<string, string> =>
  Object.fromEntries(Object.entries(files).map(([name, packed]) => [name, textOf(packed)]));

export function formWords({ forms }: Assets, language: Language): FormWords | undefined {
  const packed = forms?.[language];
  return packed === undefined ? undefined : JSON.parse(textOf(packed));
}

export function fileReply(name: string, packed: string, { headers }: PageRequest): Reply {
  const gzipped = Buffer.from(packed, "base64");
  const type = { "content-type": typeOf(name) };
  return /\bgzip\b/.test(headers["accept-encoding"] ?? "")
    ? { headers: { ...type, "content-encoding": "gzip" }, file: gzipped }
    : { headers: type, file: gunzipSync(gzipped) };
}
