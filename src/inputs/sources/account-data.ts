import * as z from "zod";

// A field of an unexpected type is missing, and costs nothing else.
const text = z.string().nullish().catch(null);
const count = z.number().nullish().catch(null);
const flag = z.boolean().nullish().catch(null);

/** A home as the account query returns it. All but the first three fields are asked for only with `expose_home_details`. */
export const accountHomeSchema = z.object({
  id: z.string().min(1).max(100),
  timeZone: text,
  appNickname: text,
  type: text,
  size: count,
  mainFuseSize: count,
  numberOfResidents: count,
  primaryHeatingSource: text,
  hasVentilationSystem: flag,
  meteringPointData: z
    .object({
      gridCompany: text,
      gridAreaCode: text,
      priceAreaCode: text,
      consumptionEan: text,
      productionEan: text,
      energyTaxType: text,
      vatType: text,
      estimatedAnnualConsumption: count,
    })
    .nullish()
    .catch(null),
  currentSubscription: z.object({ status: text }).nullish().catch(null),
  features: z.object({ realTimeConsumptionEnabled: flag }).nullish().catch(null),
});

export type AccountHome = z.output<typeof accountHomeSchema>;

export interface AccountData {
  readonly refreshedAt: number;
  readonly homes: readonly AccountHome[];
}
