// Personal data. A disabled entity would still leave its value on the broker, so these exist only on request.

import type { AccountHome } from "../../inputs/sources/account-data.ts";
import { HOME_TYPE_LABELS } from "../labels.texts.ts";
import type { Entity, UnitKind } from "./entity.ts";
import { type DetailName, detailText } from "./home-details.texts.ts";
import { KEEPS_ALL } from "./lean.ts";

/** Home Assistant refuses a longer state. */
const MAX_STATE_LENGTH = 255;

type DetailReader = (home: AccountHome) => string | number | boolean | null | undefined;

const detail = (
  key: DetailName,
  kind: UnitKind,
  icon: string,
  field: DetailReader,
  labels?: Entity["labels"],
): Entity => ({
  key,
  platform: kind === "boolean" ? "binary_sensor" : "sensor",
  kind,
  text: detailText(key),
  labels,
  icon,
  disabled: true,
  category: "diagnostic",
  needs: "nothing",
  lean: KEEPS_ALL,
  only: {
    when: "`display.expose_home_details` is on and the home is a Tibber home",
    holds: ({ settings, source }) => settings.display.expose_home_details && source.describesHomes === true,
  },
  read({ details }) {
    const value = (details && field(details.home)) ?? "";
    if (!details || value === "") return "unavailable";
    const timestamp = details.refreshedAt;
    if (typeof value !== "string") return { state: value, timestamp };
    const isListed = !labels || Object.hasOwn(labels.en, value);
    return { state: isListed ? value.slice(0, MAX_STATE_LENGTH) : null, timestamp };
  },
});

export const HOME_DETAIL_ENTITIES: readonly Entity[] = [
  detail("home_type", "enum", "home-variant", (home) => home.type?.toLowerCase(), HOME_TYPE_LABELS),
  detail("home_size", "area", "ruler-square", (home) => home.size),
  detail("main_fuse_size", "current", "fuse", (home) => home.mainFuseSize),
  detail("number_of_residents", "count", "account-group", (home) => home.numberOfResidents),
  detail("primary_heating_source", "text", "heating-coil", (home) => home.primaryHeatingSource?.toLowerCase()),
  detail("has_ventilation_system", "boolean", "air-filter", (home) => home.hasVentilationSystem),
  detail("grid_company", "text", "transmission-tower", (home) => home.meteringPointData?.gridCompany),
  detail("grid_area_code", "text", "map-marker", (home) => home.meteringPointData?.gridAreaCode),
  detail("price_area_code", "text", "currency-eur", (home) => home.meteringPointData?.priceAreaCode),
  detail("consumption_ean", "text", "barcode", (home) => home.meteringPointData?.consumptionEan),
  detail("production_ean", "text", "solar-power", (home) => home.meteringPointData?.productionEan),
  detail("energy_tax_type", "text", "cash", (home) => home.meteringPointData?.energyTaxType),
  detail("vat_type", "text", "percent", (home) => home.meteringPointData?.vatType),
  detail(
    "estimated_annual_consumption",
    "energy",
    "lightning-bolt",
    (home) => home.meteringPointData?.estimatedAnnualConsumption,
  ),
  detail("subscription_status", "text", "file-document-check", (home) =>
    home.currentSubscription?.status?.toLowerCase(),
  ),
  detail("realtime_consumption_enabled", "boolean", "speedometer", (home) => home.features?.realTimeConsumptionEnabled),
];
