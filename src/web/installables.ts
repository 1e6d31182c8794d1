import { blueprintFor } from "../api/blueprints/blueprint.ts";
import { scriptsFor } from "../api/scripts/scripts.ts";
import type { Service } from "../app/service.ts";
import { type Assets, formWords, unpacked } from "./assets.ts";
import { HOMES_LOADING } from "./installables.texts.ts";
import { Refusal } from "./reply.ts";

/** Whether a first answer may soon bring a home. We wait neither after a failed one nor through a rate limit. */
const expectsHomes = ({ sources, homes, scheduler }: Service) =>
  sources.unread.some(({ account, rateLimitedCount }) => account.attempts.finishedAt === null && !rateLimitedCount) ||
  homes.waiting
    .map((feed) => feed.status(scheduler.now()))
    .some(({ attempted, rateLimitedCount }) => !attempted && !rateLimitedCount);

function formOf(service: Service, assets: Assets) {
  const { language } = service.config;
  if (expectsHomes(service)) throw new Refusal(409, HOMES_LOADING[language]);
  const homes = service.homes.homes.map(({ slug, profile }) => ({ slug, name: profile.name }));
  return { words: formWords(assets, language), homes };
}

/** The scripts and blueprints that this installation offers, worked out anew whenever they are asked for. */
export const installablesOf = (service: Service, assets: Assets) => ({
  scripts() {
    const { words, homes } = formOf(service, assets);
    return scriptsFor(service.parts.options.mqtt.base_topic, { words: words?.scripts, homes });
  },
  blueprints() {
    const { words, homes } = formOf(service, assets);
    return Object.fromEntries(
      Object.entries(unpacked(assets.blueprints)).map(([path, yaml]) => [
        path,
        blueprintFor(path, yaml, { words: words?.blueprints, homes }),
      ]),
    );
  },
});
