// What all routes share: their shape, and the home, language and rights that a request comes with.
import type { Service } from "../app/service.ts";
import { type Language, languageFor } from "../base/language.ts";
import { shown } from "../base/text/faults.ts";
import type { Home } from "../home/home.ts";
import { permissionOf } from "./permission.ts";
import { type PageRequest, Refusal, type Reply } from "./reply.ts";

type Route = (request: PageRequest) => Reply | Promise<Reply>;

/** By method and path, such as `GET /health`. `GET /manual/*` takes each name in that folder. */
export type Routes = Readonly<Record<string, Route>>;

/** The browser's wish counts only where nobody else has one. */
export function languageOf({ parts, link, config }: Service, { query, headers }: PageRequest): Language {
  const browsers = !link.api && parts.options.language === "auto" && headers["accept-language"]?.split(/[,;]/)[0];
  const tag = query.get("lang") || browsers;
  return tag ? languageFor(tag) : config.language;
}

export function homeOf({ homes }: Service, { query }: PageRequest): Home {
  const slug = query.get("home");
  const home = homes.homes.find((each) => each.slug === slug);
  if (!home) throw new Refusal(404, `There is no home ${shown(slug)}`);
  return home;
}

/** For each route that changes a setting or writes to Home Assistant. */
export const forAdministrators =
  (service: Service, route: Route): Route =>
  async (request) => {
    const permission = await permissionOf(service, request.headers, languageOf(service, request));
    if (permission.verdict !== "granted") throw new Refusal(403, permission.message);
    return route(request);
  };
