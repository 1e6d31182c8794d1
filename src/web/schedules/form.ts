// Checks the form as `save_schedule` would, and says what is wrong in the page's language.
import { ActionError } from "../../api/action-error.ts";
import { rowToSave } from "../../api/actions/schedules/save-schedule.ts";
import { group } from "../../base/text/fields.ts";
import { fieldsIn } from "../../base/text/form.ts";
import { usualMinutes } from "../../core/schedules/windows.ts";
import type { HomeView } from "../../home/view.ts";
import { scheduleKey } from "../../inputs/settings/schedule-key.ts";
import { conflictInRow, rowFields, type ScheduleRow, savedRow, timesOf } from "../../inputs/settings/schedule-row.ts";
import { MAX_SCHEDULES } from "../../inputs/settings/schedules.ts";
import { FAULT_WORDS } from "./faults.texts.ts";
import type { FormFault } from "./model.ts";

const eachField = group(rowFields);

export interface SentForm {
  readonly row: Readonly<Record<string, unknown>>;
  /** Of the saved schedule that is being edited. Without it, one is being added. */
  readonly key?: string | undefined;
}

type Checked = { row: ScheduleRow; key: string; fault?: undefined } | { fault: FormFault };

const refused = (field: string | null, message: string): Checked => ({ fault: { field, message } });

function fieldFault(key: PropertyKey | undefined, { language }: HomeView): Checked {
  const words = FAULT_WORDS[language];
  const field = fieldsIn(eachField).find((each) => each.key === key);
  if (field?.control.kind !== "number") return refused(field?.key ?? null, key === "name" ? words.name : words.invalid);
  const { min, max, whole } = field.control;
  const range = [min.toLocaleString(language), max.toLocaleString(language)] as const;
  return refused(field.key, whole ? words.wholeNumber(...range) : words.number(...range));
}

function rowFault(row: ScheduleRow, key: PropertyKey | undefined, view: HomeView): Checked {
  const words = FAULT_WORDS[view.language];
  const rule = conflictInRow(row)?.rule;
  if (!rule || rule !== key) return fieldFault(key, view);
  return rule === "minutes"
    ? refused(rule, words.doesNotFit(usualMinutes(timesOf(row))))
    : refused(null, words.conflict(rule));
}

function homeFault({ code }: ActionError, { language, settings }: HomeView): Checked {
  const words = FAULT_WORDS[language];
  if (code === "too_many_schedules") return refused(null, words.tooMany(MAX_SCHEDULES));
  if (code !== "power_exceeds_limit") return refused("name", words.taken);
  return refused("power_kw", words.overLimit((settings.scheduling.max_power_kw ?? 0).toLocaleString(language)));
}

/** An edit keeps its name, and adding replaces nothing. `unused` names the saved rows that the view does not have. */
export function checkForm(form: SentForm, view: HomeView, unused: readonly string[]): Checked {
  const words = FAULT_WORDS[view.language];
  const edited = view.schedules.find(({ key }) => key === form.key);
  if (form.key !== undefined && !edited?.setup) return refused(null, words.gone);
  if (edited?.setup?.origin === "options") return refused(null, words.ownedByOptions);

  const typed = edited ? { ...form.row, name: edited.name } : form.row;
  const fields = eachField.safeParse(typed);
  if (!fields.success) return fieldFault(fields.error.issues[0]?.path[0], view);
  const whole = savedRow.safeParse(typed);
  if (!whole.success) return rowFault(fields.data, whole.error.issues[0]?.path[0], view);

  const taken = [...view.schedules.map(({ key }) => key), ...unused.map(scheduleKey)];
  if (!edited && taken.includes(scheduleKey(fields.data.name))) return refused("name", words.taken);
  try {
    return rowToSave(typed, view);
  } catch (error) {
    if (error instanceof ActionError) return homeFault(error, view);
    throw error;
  }
}
