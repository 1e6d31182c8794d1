import { build } from "esbuild";
import { buildAssets } from "./assets.js";

await build({
  entryPoints: ["src/main.ts"],
  outfile: "dist/main.js",
  bundle: true,
  minify: true,
  platform: "node",
  target: "node20",
  format: "esm",
  define: { BUNDLED_ASSETS: JSON.stringify(await buildAssets()) },
  legalComments: "eof",
  // The bundled CommonJS packages call require() for Node's own modules.
  banner: {
    js: '#!/usr/bin/env node\nimport{createRequire as __createRequire}from"node:module";const require=__createRequire(import.meta.url);',
  },
});
