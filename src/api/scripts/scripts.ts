// One Home Assistant script per action. A reply comes sooner than a script can subscribe to it, so it is asked for
// as a retained message, which the script clears once it has read it.
import type { Action } from "../actions/action.ts";
import { ACTIONS } from "../actions/catalogue.ts";
import { fieldsOf, type ScriptForm } from "./fields.ts";

const ANSWER_SECONDS = 8;
const STATUS_SECONDS = 1;
const FETCH_SECONDS = 32;
const MAX_RUNS = 100;
/** Home Assistant renders no longer template, and only a template can set a script's response. */
const MAX_TEMPLATE_OUTPUT = 262_144;

/** Runs that one automation starts side by side share its context. */
const REQUEST_ID = "{{ context.id }}-{{ range(100000) | random }}-{{ range(100000) | random }}";

/**
 * Written in one template, since a value that passes through a variable may change its type. `to_json` alone refuses
 * the dates that YAML makes of unquoted times. A name that is not given may still be one of Home Assistant's functions.
 */
const payloadOf = (names: readonly string[]) => `\
{%- macro json(value) -%}
  {%- if value is mapping -%}
    { {%- for key in value %}{{ key | string | to_json }}:{{ json(value[key]) }}{{ '' if loop.last else ',' }}{% endfor -%} }
  {%- elif value is iterable and value is not string -%}
    [{% for item in value %}{{ json(item) }}{{ '' if loop.last else ',' }}{% endfor %}]
  {%- else -%}
    {{ (value if value is number or value is none else value | string) | to_json }}
  {%- endif -%}
{%- endmacro -%}
{ {%- for name, value in [
${names.map((name) => `  ('${name}', ${name}),`).join("\n")}
] if value is defined and value is not none and value is not callable -%}
  "{{ name }}":{{ json(value) }},
{%- endfor -%}
"request_id":"{{ request_id }}","retain_response":true}`;

const failure = (code: string, message: string) =>
  `{{ {'success': false, 'error': {'code': '${code}', 'message': '${message}'} } }}`;

const responseOf = (baseTopic: string) => `\
{%- set heard = wait.trigger if wait is defined else none -%}
{%- set reply = heard.payload_json if heard and heard.id == 'reply' else none -%}
{%- if not heard and not published -%}
  ${failure("no_broker", "Home Assistant is not connected to the MQTT broker.")}
{%- elif not heard -%}
  ${failure("no_answer", `The Tibber Prices add-on did not answer. Check that it runs and that its base topic is ${baseTopic}.`)}
{%- elif reply is none -%}
  ${failure("not_running", "The Tibber Prices add-on is not running.")}
{%- elif not reply.ok -%}
  {{ {'success': false, 'error': reply.error} }}
{%- elif reply.result | string | length > ${MAX_TEMPLATE_OUTPUT} -%}
  ${failure("reply_too_large", "The result is too large for a script. Ask for a shorter range.")}
{%- else -%}
  {{ reply.result }}
{%- endif -%}`;

/**
 * Sets `published`, since `mqtt.publish` raises while the broker is away. At QoS 1 Home Assistant would also keep the
 * message, and a request that was reported as failed would be carried out hours later.
 */
const publish = (alias: string, data: object) => ({
  alias,
  sequence: [
    { variables: { published: false } },
    { action: "mqtt.publish", data: { ...data, qos: 0 } },
    { variables: { published: true } },
  ],
  continue_on_error: true,
});

function scriptOf(action: Action, baseTopic: string, form: ScriptForm) {
  const [title, description] = form.words?.actions[action.name] ?? [action.title, action.description];
  const replyTopic = `${baseTopic}/response/${action.name}/{{ request_id }}`;
  const status = (payload: string) => ({ trigger: "mqtt", topic: `${baseTopic}/status`, payload, id: payload });
  const waitForReply = (seconds: number) => ({
    wait_for_trigger: [{ trigger: "mqtt", topic: replyTopic, id: "reply" }, status("offline")],
    timeout: { seconds },
  });
  const when = (condition: string, ...steps: object[]) => ({
    if: [{ condition: "template", value_template: `{{ ${condition} }}` }],
    // biome-ignore lint/suspicious/noThenProperty: Home Assistant's syntax
    then: steps,
  });
  const waitForSource = {
    alias: "Wait on for the price source, if the add-on is online",
    ...when(
      "not wait.completed",
      { wait_for_trigger: [status("online")], timeout: { seconds: STATUS_SECONDS } },
      when("wait.completed", waitForReply(FETCH_SECONDS)),
    ),
  };
  return {
    alias: `Tibber Prices: ${title}`,
    description,
    mode: "parallel",
    max: MAX_RUNS,
    fields: fieldsOf(action, form),
    sequence: [
      { variables: { request_id: REQUEST_ID, published: false } },
      publish("Send the fields that were given", {
        topic: `${baseTopic}/request/${action.name}`,
        // Also the parameters that the form does not show.
        payload: payloadOf(Object.keys(action.parameters.shape)),
      }),
      when(
        "published",
        { alias: "Wait for the reply", ...waitForReply(ANSWER_SECONDS) },
        ...(action.fetches ? [waitForSource] : []),
        publish("Clear the retained reply", { topic: replyTopic, retain: true, payload: "" }),
      ),
      { variables: { response: responseOf(baseTopic) } },
      { stop: "Done", response_variable: "response" },
    ],
  };
}

export const scriptId = ({ name }: Pick<Action, "name">): string => `tibber_prices_${name}`;

/** Script configurations by script id. `baseTopic` is the checked option, which holds no quotes or braces. */
export const scriptsFor = (baseTopic: string, form: ScriptForm = {}): Record<string, object> =>
  Object.fromEntries(ACTIONS.map((action) => [scriptId(action), scriptOf(action, baseTopic, form)]));
