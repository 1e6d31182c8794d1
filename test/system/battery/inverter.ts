import { failing } from "../blueprints/devices.ts";
import { using } from "../blueprints/house.ts";

export const MODES = ["self_consumption", "hold", "charge", "delay_charge", "export"];

/** An inverter whose mode is a select that can fail. It notes each command that reaches it, across restarts too. */
export function inverter(id) {
  const notes = `input_text.${id}`;
  const initials = JSON.stringify(Object.fromEntries(MODES.map((mode) => [mode[0], mode])));
  const part = failing(
    "select",
    id,
    {
      options: `{{ ${JSON.stringify(MODES)} }}`,
      state: `{{ ${initials}.get(states('${notes}')[-1:], 'self_consumption') }}`,
      select_option: {
        action: "input_text.set_value",
        target: { entity_id: notes },
        data: { value: `{{ states('${notes}') | replace('unknown', '') ~ option[0] }}` },
      },
    },
    { input_text: { [id]: { max: 255 } } },
  );
  const set = (option) => ({ action: "select.select_option", target: { entity_id: part.entity }, data: { option } });
  const commands = async ({ ha }) =>
    [...(await ha.state(notes)).replace("unknown", "")].map((initial) => MODES.find((mode) => mode[0] === initial));

  return {
    ...part,
    set,
    commands,
    /** Its automation, with an action for each mode unless `input` says otherwise. */
    following: (sensor, input) =>
      using("follow_battery_plan", id, {
        sensor,
        ...Object.fromEntries(MODES.map((mode) => [mode, [set(mode)]])),
        ...input,
      }),
    /** Its automation's notifications. */
    told: async ({ ha }) =>
      (await ha.notifications())
        .filter(({ notification_id }) => notification_id.startsWith(`automation.${id}_`))
        .map(({ title, message }) => `${title}: ${message}`),
  };
}
