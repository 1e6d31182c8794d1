import { scriptsFor } from "../api/scripts/scripts.ts";
import type { Service } from "../app/service.ts";
import { type Assets, unpacked } from "./assets.ts";

/** The scripts and blueprints that this installation offers, worked out anew whenever they are asked for. */
export const installablesOf = (service: Service, assets: Assets) => ({
  scripts: () => scriptsFor(service.parts.options.mqtt.base_topic),
  blueprints: () => unpacked(assets.blueprints),
});
