import { type Dashboard, dashboardOf, shownSchedules } from "../../api/dashboard/dashboard.ts";
import { entityId } from "../../api/entities/entity.ts";
import type { Service } from "../../app/service.ts";
import { toYaml } from "../../base/text/to-yaml.ts";
import type { HomeView } from "../../home/view.ts";
import { DASHBOARD_PATH } from "../../home-assistant/install/dashboard.ts";
import type { Installer } from "../../home-assistant/install/installer.ts";
import type { InstallState } from "../../home-assistant/install/plan.ts";
import { type RegistryEntry, readRegistry, uniqueIdOf, usableIdIn } from "../../home-assistant/registry.ts";
import type { HomeAssistantApi } from "../../inputs/link/api.ts";
import { LinkError } from "../../inputs/link/link-error.ts";
import { json, Refusal } from "../reply.ts";
import { forAdministrators, type Routes } from "../routing.ts";
import type { DashboardOffer } from "./model.ts";

function viewsOf({ homes, scheduler }: Service): HomeView[] {
  if (homes.homes.length === 0) throw new Refusal(409, "There is no home to show yet");
  return homes.homes.map((home) => home.view(scheduler.now()));
}

/** In the entities' language, whatever the page's is, since it shows their words. */
const wantedOf = ({ config }: Service, views: readonly HomeView[], registry: readonly RegistryEntry[]): Dashboard =>
  dashboardOf(views, config.language, (entity, { id, slug }) =>
    usableIdIn(registry, uniqueIdOf(id, entity.key), entityId(entity, slug)),
  );

/** The dashboard to copy. Without a working link it has the default entity ids. */
export const dashboardYamlRoutes = (service: Service): Routes => ({
  "GET /api/dashboard/yaml": async () => {
    const { api } = service.link;
    const registry = api
      ? await readRegistry(api).catch((error) => (error instanceof LinkError ? [] : Promise.reject(error)))
      : [];
    return json({ yaml: toYaml(wantedOf(service, viewsOf(service), registry).config) });
  },
});

export function dashboardRoutes(service: Service, api: HomeAssistantApi, installer: Installer): Routes {
  async function offer(settle: (wanted: Dashboard) => Promise<InstallState>): Promise<DashboardOffer> {
    const registry = await readRegistry(api);
    const views = viewsOf(service);
    const wanted = wantedOf(service, views, registry);
    return {
      state: await settle(wanted),
      title: wanted.title,
      url: `${api.route.direct ? api.route.url : ""}/${DASHBOARD_PATH}`,
      homes: views.map((view) => ({ name: view.name, schedules: shownSchedules(view).map(({ name }) => name) })),
    };
  }
  return {
    "GET /api/dashboard": async () => json(await offer((wanted) => installer.dashboardState(wanted))),
    "POST /api/dashboard": forAdministrators(service, async () =>
      json(await offer((wanted) => installer.writeDashboard(wanted))),
    ),
  };
}
