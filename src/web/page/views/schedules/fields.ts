import type { EntityRole } from "../../../../home-assistant/roles.ts";
import type { FormFault } from "../../../schedules/model.ts";
import { fill, h } from "../../dom.ts";
import type { Desk } from "./context.ts";
import { type Draft, FIELD_NAMES, type FieldName, fieldsOf } from "./draft.ts";
import { FORM_WORDS } from "./form.texts.ts";
import { entityOptions, labelled, numberInput, offer, QUARTER_HOURS, type SelectOption } from "./inputs.ts";

const ENTITY_ROLES: Partial<Record<FieldName, EntityRole>> = {
  device: "device",
  starter: "starter",
  only_while: "condition",
  level_sensor: "level",
  energy_sensor: "energy",
};

const RARE: readonly FieldName[] = ["energy_sensor", "days", "mode"];

/** The form's fields. They write into the draft, and nothing else changes what they hold. */
export function formFields(desk: Desk, draft: Draft, onInput: () => void) {
  const words = FORM_WORDS[desk.scene.language];
  const lists: Partial<Record<FieldName, readonly SelectOption[]>> = {
    from: QUARTER_HOURS,
    to: QUARTER_HOURS,
    days: [["", words.everyDay], ...Object.entries(words.days)],
    mode: Object.entries(words.modes),
  };

  function inputFor(name: FieldName): HTMLInputElement | HTMLSelectElement {
    if (lists[name] || ENTITY_ROLES[name]) return h("select");
    const input = name === "name" ? h("input", { type: "text", maxlength: 64, autocomplete: "off" }) : numberInput();
    input.value = draft.values[name];
    return input;
  }

  const fields = FIELD_NAMES.map((name) => {
    const input = inputFor(name);
    const [hint, error] = [h("p"), h("p", { class: "fault", role: "alert" })];
    input.oninput = () => {
      draft.values[name] = input.value;
      onInput();
    };
    const element = labelled(
      name === "device" && draft.kind === "car" ? words.charger : words.fields[name],
      input,
      hint,
      error,
    );
    element.classList.toggle("wide", name === "name" || name in ENTITY_ROLES);
    return { name, input, hint, error, element };
  });
  const grid = (rare: boolean) =>
    h("div", "fields", ...fields.filter(({ name }) => RARE.includes(name) === rare).map(({ element }) => element));
  const more = h("details", {}, h("summary", {}, words.more), grid(true));

  function hintFor(name: FieldName): string | false {
    const { device, level_sensor } = draft.values;
    if (name === "power_kw") return !level_sensor && words.powerHint;
    if (name === "level_sensor") return !level_sensor && words.levelHint;
    if (name !== "device") return false;
    const rival = desk.overview?.schedules.find(({ key, setup }) => key !== draft.key && setup?.row.device === device);
    return rival ? words.alsoSwitchedBy(rival.name) : !device && words.deviceHint;
  }

  /** Gives the input that the fault stands beside, if it has one. */
  function update(fault: FormFault | undefined): HTMLElement | undefined {
    const { candidates } = desk.household;
    const used = fieldsOf(draft);
    for (const { name, input, hint, error, element } of fields) {
      const [role, value] = [ENTITY_ROLES[name], draft.values[name]];
      element.hidden = !used.includes(name) || Boolean(role && !candidates && !value && !draft.base[name]);
      if (input instanceof HTMLSelectElement) {
        const options = role ? entityOptions(candidates?.[role] ?? [], words.none) : (lists[name] ?? []);
        offer(input, options, value, role && candidates ? words.notListed(value) : value);
      }
      input.setAttribute("aria-invalid", String(fault?.field === name));
      fill(error, fault?.field === name && fault.message);
      fill(hint, fault?.field !== name && hintFor(name));
    }
    const blamed = fields.find(({ name, element }) => name === fault?.field && !element.hidden);
    if (blamed && RARE.includes(blamed.name)) more.open = true;
    return blamed?.input;
  }

  return { elements: [grid(false), more], update };
}
