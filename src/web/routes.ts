import * as z from "zod";
import { readParameters } from "../api/action-error.ts";
import type { Service } from "../app/service.ts";
import { boolean, group, integer } from "../base/text/fields.ts";
import { ScheduleAutomations } from "../home-assistant/automations/automations.ts";
import { Installer } from "../home-assistant/install/installer.ts";
import { type Assets, fileReply } from "./assets.ts";
import { dashboardRoutes, dashboardYamlRoutes } from "./dashboard/routes.ts";
import { diagnosticsOf } from "./diagnostics.ts";
import { installablesOf } from "./installables.ts";
import { manualRoutes } from "./manual.ts";
import { permissionOf } from "./permission.ts";
import { previewOf } from "./preview.ts";
import type { Pulse } from "./pulse.ts";
import { json, type PageRequest } from "./reply.ts";
import { forAdministrators, homeOf, languageOf, type Routes } from "./routing.ts";
import { automationRoutes } from "./schedules/automation-routes.ts";
import { scheduleRoutes } from "./schedules/routes.ts";
import { pageState } from "./state.ts";
import { pageTariff } from "./tariff/tariff.ts";

const valuesSchema = z.object(
  { values: z.record(z.string(), z.unknown(), { error: "values by control key" }) },
  { error: "an object with values" },
);
const agreedSchema = z.object(
  { ids: z.array(z.string(), { error: "a list of the ids to write" }) },
  { error: "an object with ids" },
);

const weekSchema = group({ week: integer(-520, 520) });
const leanSchema = group({ lean: boolean() });

const valuesOf = ({ body }: PageRequest) => new Map(Object.entries(readParameters(valuesSchema, body).values));

function fileRoutes({ page }: Assets): Routes {
  return Object.fromEntries(
    Object.entries(page).map(([name, packed]) => [
      `GET /${name === "index.html" ? "" : name}`,
      (request: PageRequest) => fileReply(name, packed, request),
    ]),
  );
}

/** There are none without a link. One installer serves all, so that its writes take turns. */
function linkedRoutes(service: Service, assets: Assets): Routes {
  const { api } = service.link;
  if (!api) return {};
  const installer = new Installer({ api, store: service.parts.store, ...installablesOf(service, assets) });
  return {
    ...automationRoutes(service, api, new ScheduleAutomations({ api, installer, clock: service.scheduler })),
    ...dashboardRoutes(service, api, installer),
    "GET /api/install": async () => json(await installer.plan()),
    "GET /api/install/progress": () => json(installer.progress),
    "POST /api/install": forAdministrators(service, async ({ body }) =>
      json(await installer.install(readParameters(agreedSchema, body).ids)),
    ),
  };
}

export function routesOf(service: Service, pulse: Pulse, assets: Assets): Routes {
  const { scheduler } = service;
  return {
    ...fileRoutes(assets),
    ...manualRoutes(assets.manualFolder),
    ...linkedRoutes(service, assets),
    ...scheduleRoutes(service),
    ...dashboardYamlRoutes(service),

    "GET /health": () => (pulse.alive ? json({ status: "ok" }) : json({ status: "stalled" }, 503)),

    "GET /api/state": (request) =>
      request.query.get("since") === pulse.stamp
        ? { status: 204 }
        : json(pageState(service, pulse, request.query.get("home"), languageOf(service, request))),

    "GET /api/permission": async (request) =>
      json(await permissionOf(service, request.headers, languageOf(service, request))),

    "POST /api/preview": (request) => {
      const view = homeOf(service, request).view(scheduler.now());
      return json(previewOf({ ...view, language: languageOf(service, request) }, valuesOf(request)));
    },

    "POST /api/overrides": forAdministrators(service, (request) => {
      homeOf(service, request).overrides.apply(valuesOf(request), scheduler.now());
      scheduler.wake();
      return { status: 204 };
    }),

    "POST /api/attributes": forAdministrators(service, (request) => {
      homeOf(service, request).attributes.choose(readParameters(leanSchema, request.body).lean);
      scheduler.wake();
      return { status: 204 };
    }),

    "GET /api/tariff": (request) => {
      const view = homeOf(service, request).view(scheduler.now());
      const { week } = readParameters(weekSchema, { week: request.query.get("week") ?? 0 });
      return json(pageTariff({ ...view, language: languageOf(service, request) }, week));
    },

    "GET /api/card": async (request) => {
      const { query } = request;
      const { yaml } = await service.call("get_apexcharts_yaml", {
        entry_id: homeOf(service, request).id,
        day: query.get("day") ?? undefined,
        level_type: query.get("level_type") ?? undefined,
      });
      return json({ yaml });
    },

    "GET /api/diagnostics": (request) => {
      const home = request.query.get("home") ? homeOf(service, request) : service.homes.homes[0];
      const headers = { "content-disposition": 'attachment; filename="tibber-prices.json"' };
      return { headers, json: diagnosticsOf(service, home) };
    },
  };
}
