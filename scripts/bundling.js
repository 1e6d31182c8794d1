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
  // The bundled CommonJS packages call require() for Node's own modules.
  banner: {
    js: '#!/usr/bin/env node\nimport{createRequire as __createRequire}from"node:module";const require=__createRequire(import.meta.url);',
  },
};
