import { mkdirSync, renameSync, writeFileSync } from "node:fs";
import { build } from "esbuild";
import { buildAssets } from "./assets.js";
import { BUNDLING } from "./bundling.js";
import { buildManual } from "./manual/build.js";

const { outputFiles } = await build({
  ...BUNDLING,
  entryPoints: ["src/main.ts"],
  define: { BUNDLED_ASSETS: JSON.stringify(await buildAssets()) },
  write: false,
});

// V8 keeps the source, at two bytes a character if one is not Latin-1. esbuild leaves such in regular expressions.
const ascii = outputFiles[0].text.replace(
  /[\u0080-\uffff]/g,
  (char) => `\\u${char.charCodeAt(0).toString(16).padStart(4, "0")}`,
);

mkdirSync("dist", { recursive: true });
buildManual("dist/manual");
writeFileSync("dist/main.js.tmp", ascii, { mode: 0o755 });
renameSync("dist/main.js.tmp", "dist/main.js");
