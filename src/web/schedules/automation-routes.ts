// The routes of the Schedules view that ask Home Assistant or write to it.
import * as z from "zod";
import { readParameters } from "../../api/action-error.ts";
import { entityId } from "../../api/entities/entity.ts";
import type { Service } from "../../app/service.ts";
import type { ScheduleAutomations } from "../../home-assistant/automations/automations.ts";
import type { AutomationWish } from "../../home-assistant/automations/model.ts";
import { listCandidates } from "../../home-assistant/candidates.ts";
import type { HomeAssistantApi } from "../../inputs/link/api.ts";
import { json, type PageRequest, Refusal } from "../reply.ts";
import { forAdministrators, homeOf, languageOf, type Routes } from "../routing.ts";
import { askedSchedule, askedToRemove } from "./asked.ts";
import { FAULT_WORDS } from "./faults.texts.ts";
import { automationRole } from "./overview.ts";
import { removeWithAutomation } from "./removal.ts";

const starterSchema = z.object({ starter: z.string({ error: "an entity id" }).optional() }, { error: "an object" });

export function automationRoutes(service: Service, api: HomeAssistantApi, automations: ScheduleAutomations): Routes {
  /** The device is the row's; only a starter comes with the request. Either may have vanished since it was picked. */
  async function wishOf(request: PageRequest): Promise<AutomationWish> {
    const { starter } = readParameters(starterSchema, request.body);
    const { view, schedule } = askedSchedule(service, request);
    const { key, name, setup } = schedule;
    const { id: homeId, language } = view;
    const role = setup && automationRole(setup.row);
    const target = setup?.row.device ?? starter;
    if (!role || !target) throw new Refusal(400, FAULT_WORDS[language].nothingToSwitch);
    const candidates = await listCandidates(api, language);
    if (!candidates[role].some(({ id }) => id === target))
      throw new Refusal(400, FAULT_WORDS[language].noSuchEntity(target));
    return { homeId, key, name, role, entityId: target, language };
  }

  const routes: Routes = {
    "GET /api/schedules/candidates": async (request) => json(await listCandidates(api, languageOf(service, request))),

    "GET /api/schedules/automation": async (request) => {
      const { home, schedule } = askedSchedule(service, request);
      return json(await automations.lookUp({ homeId: home.id, key: schedule.key }));
    },

    "POST /api/schedules/automation/preview": async (request) => {
      const wish = await wishOf(request);
      const sensor = entityId({ platform: "binary_sensor", key: wish.key }, homeOf(service, request).slug);
      return json(await automations.describe(wish, sensor));
    },

    "POST /api/schedules/automation": async (request) => json(await automations.create(await wishOf(request))),

    "POST /api/schedules/remove-with-automation": async (request) =>
      json(await removeWithAutomation(service, automations, askedToRemove(service, request))),
  };
  return Object.fromEntries(Object.entries(routes).map(([path, route]) => [path, forAdministrators(service, route)]));
}
