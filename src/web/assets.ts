import { gunzipSync } from "node:zlib";
import type { PageRequest, Reply } from "./reply.ts";

/** Files by name, gzipped and in base64. They stay like that until somebody asks for one. */
export type Packed = Readonly<Record<string, string>>;

export interface Assets {
  readonly page: Packed;
  /** By path below blueprints/automation. */
  readonly blueprints: Packed;
}

/** The build defines it, from `scripts/assets.js`. */
declare const BUNDLED_ASSETS: Assets | undefined;

/** Empty unless this runs from the bundle. */
export const bundledAssets = (): Assets =>
  typeof BUNDLED_ASSETS === "undefined" ? { page: {}, blueprints: {} } : BUNDLED_ASSETS;

const TYPES: Readonly<Record<string, string>> = {
  html: "text/html; charset=utf-8",
  js: "text/javascript; charset=utf-8",
  css: "text/css; charset=utf-8",
  svg: "image/svg+xml",
};

export const unpacked = (files: Packed): Record<string, string> =>
  Object.fromEntries(
    Object.entries(files).map(([name, packed]) => [name, gunzipSync(Buffer.from(packed, "base64")).toString()]),
  );

export function fileReply(name: string, packed: string, { headers }: PageRequest): Reply {
  const gzipped = Buffer.from(packed, "base64");
  const type = { "content-type": TYPES[name.split(".").at(-1) ?? ""] ?? "application/octet-stream" };
  return /\bgzip\b/.test(headers["accept-encoding"] ?? "")
    ? { headers: { ...type, "content-encoding": "gzip" }, file: gzipped }
    : { headers: type, file: gunzipSync(gzipped) };
}
