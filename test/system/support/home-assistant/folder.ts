import { stringify } from "yaml";

const stored = (key, [version, minor_version], data) => ({
  [`.storage/${key}`]: { key, version, minor_version, data },
});

/** A configuration folder that is past onboarding. Settings are stored as the UI would, so tests can change them. */
export const configurationFiles = ({ port, language, timeZone, currency, auth, banAfter }) => ({
  "configuration.yaml": [
    "homeassistant: { packages: !include_dir_named packages }",
    "automation: !include automations.yaml",
    "script: !include scripts.yaml",
    stringify({ api: {}, config: {}, energy: {}, history: {}, recorder: { commit_interval: 1 } }),
  ].join("\n"),
  "automations.yaml": "[]\n",
  "scripts.yaml": "{}\n",
  "packages/empty.yaml": "{}\n",
  ...stored("auth", [1, 1], auth),
  ...stored("onboarding", [4, 1], { done: ["user", "core_config", "analytics", "integration"] }),
  ...stored("core.config", [1, 4], {
    location_name: "Home",
    latitude: 53.55,
    longitude: 10,
    elevation: 10,
    radius: 100,
    unit_system_v2: "metric",
    country: "DE",
    language,
    time_zone: timeZone,
    currency,
  }),
  ...stored("http", [3, 1], {
    yaml_migration_done: true,
    pending: null,
    stable: {
      server_host: ["127.0.0.1"],
      server_port: port,
      ssl_profile: "modern_v6",
      cors_allowed_origins: [],
      use_x_frame_options: true,
      ip_ban_enabled: banAfter !== undefined,
      login_attempts_threshold: banAfter ?? -1,
      created_at: "2020-01-01T00:00:00+00:00",
      error: null,
      error_message: null,
    },
  }),
});

/** `{ name: content }` as package files; the content is YAML text or an object. */
export const packageFiles = (packages) =>
  Object.fromEntries(
    Object.entries(packages).map(([name, content]) => [
      `packages/${name}.yaml`,
      typeof content === "string" ? content : stringify(content, { version: "1.1" }),
    ]),
  );
