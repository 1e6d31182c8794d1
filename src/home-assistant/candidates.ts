import * as z from "zod";
import type { Language } from "../base/language.ts";
import type { HomeAssistantApi } from "../inputs/link/api.ts";
import { isOurs, readRegistry } from "./registry.ts";
import { type Candidate, type Candidates, type EntityRole, fits } from "./roles.ts";

const textOrNull = z.string().nullable().catch(null);

const statesSchema = z.array(
  z.object({
    entity_id: z.string(),
    state: z.string(),
    attributes: z.object({ friendly_name: textOrNull, unit_of_measurement: textOrNull }),
  }),
);

/** The entities that a person may pick for a schedule, in the alphabet of `language`. Throws a `LinkError`. */
export async function listCandidates(api: HomeAssistantApi, language: Language): Promise<Candidates> {
  const states = await api.send({ type: "get_states" }, statesSchema);
  const ours = new Set((await readRegistry(api)).filter(isOurs).map(({ entity_id }) => entity_id));
  const { compare } = new Intl.Collator(language, { numeric: true });
  const all = states
    .filter(({ entity_id }) => !ours.has(entity_id))
    .map(
      ({ entity_id: id, state, attributes }): Candidate => ({
        id,
        name: attributes.friendly_name || id,
        state,
        unit: attributes.unit_of_measurement,
      }),
    )
    .sort((a, b) => compare(a.name, b.name) || compare(a.id, b.id));
  const those = (role: EntityRole) => all.filter(({ id, unit }) => fits(role, id, unit));
  return {
    device: those("device"),
    starter: those("starter"),
    condition: those("condition"),
    level: those("level"),
    energy: those("energy"),
  };
}
