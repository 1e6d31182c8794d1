import { stringify } from "yaml";

/** YAML that Home Assistant's editor (version 1.2) and its core (1.1, where `on` and `7:00` are no texts) read alike. */
export const toYaml = (value: unknown): string =>
  stringify(value, { compat: "yaml-1.1", aliasDuplicateObjects: false, lineWidth: 0, blockQuote: "literal" });
