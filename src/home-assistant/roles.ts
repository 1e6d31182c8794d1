/** What an entity can be to a schedule. */
export type EntityRole = "device" | "starter" | "condition" | "level" | "energy";

export interface Candidate {
  readonly id: string;
  readonly name: string;
  readonly state: string;
  readonly unit: string | null;
}

/** Each list is sorted by name. An entity may be in several. */
export type Candidates = Readonly<Record<EntityRole, readonly Candidate[]>>;

/** Those of `device` and `starter` are what the blueprints take. */
export const ROLES: Readonly<
  Record<EntityRole, { readonly domains: readonly string[]; readonly units?: readonly string[] }>
> = {
  device: { domains: ["switch", "input_boolean", "light", "fan", "humidifier"] },
  starter: { domains: ["button", "input_button", "script", "switch", "input_boolean"] },
  condition: { domains: ["binary_sensor", "input_boolean", "switch"] },
  level: { domains: ["sensor", "number", "input_number"], units: ["%"] },
  energy: { domains: ["sensor", "number", "input_number"], units: ["Wh", "kWh", "MWh"] },
};

export function fits(role: EntityRole, entityId: string, unit: string | null = null): boolean {
  const { domains, units } = ROLES[role];
  return domains.some((domain) => entityId.startsWith(`${domain}.`)) && (units?.includes(unit ?? "") ?? true);
}
