// The routes of the Schedules view that work without Home Assistant.
import * as z from "zod";
import { readParameters } from "../../api/action-error.ts";
import type { Service } from "../../app/service.ts";
import { choice } from "../../base/text/fields.ts";
import { ROLES, rolesOf } from "../../home/schedules/controls.ts";
import type { States } from "../../inputs/link/states.ts";
import type { ScheduleRow } from "../../inputs/settings/schedule-row.ts";
import { json, type PageRequest, Refusal } from "../reply.ts";
import { forAdministrators, homeOf, type Routes } from "../routing.ts";
import { askedSchedule, askedToRemove, clear, command, viewFor } from "./asked.ts";
import { FAULT_WORDS } from "./faults.texts.ts";
import { checkForm } from "./form.ts";
import type { FormAnswer } from "./model.ts";
import { pageSchedules } from "./overview.ts";

const pickedSchema = z.array(z.object({ id: z.string(), state: z.string(), unit: z.string().nullable() }));

const formSchema = z.object(
  {
    row: z.record(z.string(), z.unknown(), { error: "a row as save_schedule takes it" }),
    key: z.string({ error: "a schedule's key" }).optional(),
    picked: pickedSchema.default([]),
  },
  { error: "an object with a row" },
);

const commandSchema = z.object({ role: choice(ROLES), value: z.unknown() }, { error: "an object with role and value" });

/** What is not watched yet is as the page's list had it. The condition counts as met, or there would be no plan to see. */
function statesToTry(row: ScheduleRow, picked: z.output<typeof pickedSchema>, watched: States, now: number): States {
  return {
    get(id) {
      const seen = watched.get(id);
      if (id === row.only_while && seen !== "missing") return { state: "on", unit: null, since: now };
      if (seen !== "pending" && seen !== "down") return seen;
      const listed = picked.find((each) => each.id === id);
      return listed ? { state: listed.state, unit: listed.unit, since: now } : "down";
    },
  };
}

export function scheduleRoutes(service: Service): Routes {
  const { scheduler, link } = service;
  const overview = (request: PageRequest) => pageSchedules(viewFor(service, request));
  const answer = (value: FormAnswer) => json(value);

  function readForm(request: PageRequest) {
    const form = readParameters(formSchema, request.body);
    const [home, view] = [homeOf(service, request), viewFor(service, request)];
    return { home, view, picked: form.picked, checked: checkForm(form, view, home.schedules.shadowed) };
  }

  return {
    "GET /api/schedules": (request) => json(overview(request)),

    "POST /api/schedules/preview": (request) => {
      const { home, view, picked, checked } = readForm(request);
      if (checked.fault) return answer(checked);
      const { now, language } = view;
      const tried = home.preview(checked.row, now, statesToTry(checked.row, picked, link.states, now));
      return answer({ key: checked.key, ...pageSchedules({ ...tried, language }) });
    },

    "POST /api/schedules/save": forAdministrators(service, (request) => {
      const { home, checked } = readForm(request);
      if (checked.fault) return answer(checked);
      // The form has shown the controls' values, so what it sends replaces them.
      home.advance(scheduler.now());
      home.schedules.save(checked.row, { keepsValues: false });
      home.advance(scheduler.now());
      scheduler.wake();
      return answer({ key: checked.key, ...overview(request) });
    }),

    "POST /api/schedules/command": forAdministrators(service, (request) => {
      const { role, value } = readParameters(commandSchema, request.body);
      const asked = askedSchedule(service, request);
      const { setup } = asked.schedule;
      if (!setup || !rolesOf(setup.row).includes(role))
        throw new Refusal(400, FAULT_WORDS[asked.view.language].invalid);
      command(service, asked, role, value);
      return json(overview(request));
    }),

    "POST /api/schedules/remove": forAdministrators(service, async (request) => {
      await clear(service, askedToRemove(service, request));
      return { status: 204 };
    }),
  };
}
