import * as z from "zod";
import { LANGUAGES } from "../../base/language.ts";
import { choice, group, integer, list, name, parsed, password, text } from "../../base/text/fields.ts";
import { shownAs } from "../../base/text/form.ts";
import { settingsSchema } from "../settings/settings.ts";
import { wholeSubsidies } from "../settings/tariff.ts";
import { SOURCE_OPTIONS } from "../sources/list.ts";

const token = (allowed: string) =>
  shownAs(
    { kind: "password", allowed },
    z
      .string({ error: allowed })
      .trim()
      .regex(/^[\x21-\x7e]{1,4096}$/, allowed),
  );

const accessToken = token("the token from developer.tibber.com, without spaces");

const OVERRIDES = "YAML text of at most 65536 characters";
/** The form takes only text. A file may hold the groups themselves. */
const overrides = shownAs(
  { kind: "text", allowed: OVERRIDES },
  z.union([text(65_536), z.looseObject({})], { error: OVERRIDES }),
);

const BROKER_PROTOCOLS = ["mqtt:", "mqtts:", "ws:", "wss:"];
const BROKER_URL =
  "an address such as mqtt://host:1883 or mqtts://host:8883; a password with / ? # goes in mqtt.password";
const brokerUrl = parsed(BROKER_URL, (typed) => {
  const url = typed.includes("://") ? typed : `mqtt://${typed}`;
  if (!URL.canParse(url)) return null;
  const { protocol, hostname, pathname, search, hash } = new URL(url);
  // With one of / ? # in it, a password is read as port and path, and would be logged as such.
  if (`${pathname}${search}${hash}`.includes("@")) return null;
  return hostname && BROKER_PROTOCOLS.includes(protocol) ? url : null;
});

const LINK = {
  url: "an address such as http://192.168.1.10:8123, without a path, user name or password",
  token: "a long-lived access token from your profile in Home Assistant, without spaces",
};
const homeAssistantUrl = parsed(LINK.url, (typed) => {
  if (!/^https?:\/\//i.test(typed) || !URL.canParse(typed)) return null;
  const { origin, href } = new URL(typed);
  return href === `${origin}/` ? origin : null;
});

const homeAssistant = group({ url: homeAssistantUrl.optional(), token: token(LINK.token).optional() }).superRefine(
  ({ url, token }, context) => {
    if ((url === undefined) === (token === undefined)) return;
    const [lacking, other] = url === undefined ? (["url", "token"] as const) : (["token", "url"] as const);
    const message = `${LINK[lacking]}; or leave out home_assistant.${other} too`;
    context.addIssue({ code: "custom", path: [lacking], message });
  },
);

const topic = parsed("a topic of letters, digits, _, - and ., with / between its parts", (typed) =>
  /^[\p{L}\p{N}_.-]+(\/[\p{L}\p{N}_.-]+)*$/u.test(typed) ? typed : null,
);

const DISCOVERY_PREFIX = "homeassistant";

const homeRow = group({
  id: name(100).optional(),
  name: name().optional(),
  access_token: accessToken.optional(),
  overrides: overrides.optional(),
});

export const generalOptions = {
  access_token: accessToken.optional(),
  language: choice(["auto", ...LANGUAGES]).default("auto"),
  log_level: choice(["trace", "debug", "info", "warn", "warning", "error", "fatal", "silent"]).default("info"),
  homes: list(homeRow, 100).default([]),
  mqtt: group({
    url: brokerUrl.optional(),
    username: name(256).optional(),
    password: password.optional(),
    ca_file: text(4096).optional(),
    base_topic: topic.default("tibber_prices"),
    discovery_prefix: topic.default(DISCOVERY_PREFIX),
  })
    // Our own `online` would pass for Home Assistant's start, which we answer with everything and `online` again.
    .superRefine(({ base_topic: value, discovery_prefix }, context) => {
      if (value !== DISCOVERY_PREFIX && value !== discovery_prefix) return;
      const message = `a topic other than ${DISCOVERY_PREFIX} and discovery_prefix`;
      context.addIssue({ code: "custom", path: ["base_topic"], message, params: { value } });
    })
    .prefault({}),
  home_assistant: homeAssistant.prefault({}),
  web: group({ port: integer(0, 65_535).default(8099), host: text(255).optional() }).prefault({}),
};

export const optionsSchema = group({ ...generalOptions, ...settingsSchema.shape, ...SOURCE_OPTIONS }).check(
  wholeSubsidies,
);
