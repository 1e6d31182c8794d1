// Builds what the bundle carries beside its code: the web page, the blueprints and the words of the forms.
import { readdirSync, readFileSync } from "node:fs";
import { basename, join, sep } from "node:path";
import { fileURLToPath } from "node:url";
import { gzipSync } from "node:zlib";
import { build } from "esbuild";

const inRepository = (path) => fileURLToPath(new URL(`../${path}`, import.meta.url));
const PAGE = inRepository("src/web/page");
const ADDON = inRepository("addon");

const packed = (files) =>
  Object.fromEntries(files.map(([name, content]) => [name, gzipSync(content, { level: 9 }).toString("base64")]));

const blueprints = () =>
  readdirSync(ADDON, { recursive: true })
    .sort()
    .flatMap((file) => {
      const [, path] = /^blueprints\/automation\/(.+\.yaml)$/.exec(file.replaceAll(sep, "/")) ?? [];
      return path ? [[path, readFileSync(join(ADDON, file))]] : [];
    });

/** Node 20 cannot import TypeScript, so esbuild translates it first. */
async function formWords() {
  const entryPoints = [inRepository("scripts/form-words.ts")];
  const { outputFiles } = await build({ entryPoints, write: false, bundle: true, format: "esm" });
  const { FORM_WORDS } = await import(
    `data:text/javascript;base64,${Buffer.from(outputFiles[0].contents).toString("base64")}`
  );
  return FORM_WORDS.map(([language, words]) => [language, JSON.stringify(words)]);
}

/** The `Assets` of src/web/assets.ts. */
export async function buildAssets() {
  const { outputFiles } = await build({
    absWorkingDir: PAGE,
    entryPoints: { page: "main.ts", style: "styles/index.css", index: "index.html", icon: "icon.svg" },
    loader: { ".html": "copy", ".svg": "copy" },
    outdir: "out",
    write: false,
    bundle: true,
    minify: true,
    format: "esm",
    // Wall tablets are often old.
    target: ["chrome90", "safari15", "firefox90"],
  });
  return {
    page: packed(outputFiles.map(({ path, contents }) => [basename(path), contents])),
    blueprints: packed(blueprints()),
    forms: packed(await formWords()),
  };
}
