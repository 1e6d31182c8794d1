import { readFileSync } from "node:fs";

/** Any look at the global `Headers` loads Node's own copy of undici beside ours, which costs 4 MiB. */
const oneUndici = {
  name: "one-undici",
  setup(build) {
    build.onLoad({ filter: /graphql-request.*\.js$/ }, ({ path }) => ({
      contents: `import { Headers } from "undici";${readFileSync(path, "utf8")}`,
    }));
    build.onLoad({ filter: /undici.lib.web.cookies.index\.js$/ }, ({ path }) => ({
      contents: readFileSync(path, "utf8").replace("globalThis.Headers", "undefined"),
    }));
  },
};

/** How esbuild turns an entry point into one file for Node. */
export const BUNDLING = {
  bundle: true,
  minify: true,
  platform: "node",
  target: "node20",
  format: "esm",
  legalComments: "eof",
  // Unlike its CommonJS build, this one lets the unused parts be left out.
  alias: { graphql: "graphql/index.mjs" },
  plugins: [oneUndici],
  // The bundled CommonJS packages call require() for Node's own modules.
  banner: {
    js: '#!/usr/bin/env node\nimport{createRequire as __createRequire}from"node:module";const require=__createRequire(import.meta.url);',
  },
};
