import { build } from "esbuild";
import { buildAssets } from "./assets.js";
import { BUNDLING } from "./bundling.js";

await build({
  ...BUNDLING,
  entryPoints: ["src/main.ts"],
  outfile: "dist/main.js",
  define: { BUNDLED_ASSETS: JSON.stringify(await buildAssets()) },
});
